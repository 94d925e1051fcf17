package weka.filters.unsupervised.attribute;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, with sampling. */
public class CoresetPCATest extends AbstractFilterTest {
  public CoresetPCATest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    CoresetPCA filter = new CoresetPCA();
    filter.setMaximumAttributes(2);
    filter.setSize(12);
    return filter;
  }
}
