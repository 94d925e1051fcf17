package weka.filters.unsupervised.attribute;

import weka.core.Instance;
import weka.core.Instances;
import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests, with sampling. */
public class CoresetNMFTest extends AbstractFilterTest {
  public CoresetNMFTest(String name) {
    super(name);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    withoutSigns(m_Instances);
  }

  static Instances withoutSigns(Instances data) {
    for (Instance row : data) {
      for (int c = 0; c < row.numAttributes(); c++) {
        row.setValue(c, row.attribute(c).isNumeric() ? Math.abs(row.value(c)) : row.value(c));
      }
    }
    return data;
  }

  @Override
  public Filter getFilter() {
    CoresetNMF filter = new CoresetNMF();
    filter.setParts(2);
    filter.setNormalize(true);
    filter.setSize(12);
    return filter;
  }
}
