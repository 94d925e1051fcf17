package weka.classifiers.meta;

import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;

/** Weka's conformance tests, with sampling. */
public class CoresetLinearRegressionTest extends AbstractClassifierTest {
  public CoresetLinearRegressionTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    CoresetLinearRegression scheme = new CoresetLinearRegression();
    scheme.setSize(15);
    return scheme;
  }
}
