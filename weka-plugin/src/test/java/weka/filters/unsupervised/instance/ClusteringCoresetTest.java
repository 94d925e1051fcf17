package weka.filters.unsupervised.instance;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, at a size below their number of rows. */
public class ClusteringCoresetTest extends AbstractFilterTest {
  public ClusteringCoresetTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setSize(10);
    return filter;
  }

  public void testSamplingHappens() {
    assertTrue(m_Instances.numInstances() > 10);
    assertEquals(10, useFilter().numInstances());
  }
}
