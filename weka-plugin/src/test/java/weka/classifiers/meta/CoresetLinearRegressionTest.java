package weka.classifiers.meta;

import weka.classifiers.Classifier;
import weka.classifiers.ClassifierConformance;

/** Weka's conformance tests, with sampling. */
public class CoresetLinearRegressionTest extends ClassifierConformance {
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
