package weka.filters.unsupervised.instance;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, with sampling. */
public class SubspaceCoresetTest extends AbstractFilterTest {
  public SubspaceCoresetTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    SubspaceCoreset filter = new SubspaceCoreset();
    filter.setDimensions(2);
    filter.setSize(12);
    return filter;
  }
}
