package weka.classifiers.meta;

import weka.classifiers.Classifier;
import weka.classifiers.ClassifierConformance;

/** Weka's conformance tests, at a size below their number of rows. */
public class CoresetLogisticRegressionTest extends ClassifierConformance {
  public CoresetLogisticRegressionTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    CoresetLogisticRegression scheme = new CoresetLogisticRegression();
    scheme.setSize(15);
    return scheme;
  }
}
