package weka.filters.supervised.instance;

import org.coresets.weka.internal.linear.HostRegressor;
import weka.classifiers.meta.FilteredClassifier;
import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, with sampling. */
public class RegressionCoresetTest extends AbstractFilterTest {
  public RegressionCoresetTest(String name) {
    super(name);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances.setClassIndex(2);
  }

  @Override
  public Filter getFilter() {
    RegressionCoreset filter = new RegressionCoreset();
    filter.setSize(12);
    return filter;
  }

  @Override
  protected FilteredClassifier getFilteredClassifier() {
    FilteredClassifier classifier = super.getFilteredClassifier();
    classifier.setClassifier(HostRegressor.linearRegression());
    return classifier;
  }
}
