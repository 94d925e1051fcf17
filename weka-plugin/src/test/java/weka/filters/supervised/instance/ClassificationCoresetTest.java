package weka.filters.supervised.instance;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, at a size below their number of rows. */
public class ClassificationCoresetTest extends AbstractFilterTest {
  public ClassificationCoresetTest(String name) {
    super(name);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances.setClassIndex(1);
  }

  @Override
  public Filter getFilter() {
    ClassificationCoreset filter = new ClassificationCoreset();
    filter.setSize(10);
    return filter;
  }

  public void testSamplingHappens() {
    assertEquals(10, useFilter().numInstances());
  }
}
