package weka.filters.unsupervised.attribute;

import weka.core.Instances;
import weka.filters.Filter;

/** Weka's conformance tests, with sampling, on the same non-negative rows as NMF. */
public class CoresetTopicsTest extends CoresetNMFTest {
  public CoresetTopicsTest(String name) {
    super(name);
  }

  @Override
  protected Instances getFilteredClassifierData() throws Exception {
    return withoutSigns(super.getFilteredClassifierData());
  }

  @Override
  public Filter getFilter() {
    CoresetTopics filter = new CoresetTopics();
    filter.setTopics(2);
    filter.setSize(12);
    return filter;
  }
}
