package weka.classifiers.functions;

import weka.classifiers.Classifier;
import weka.classifiers.ClassifierConformance;

/** Weka's conformance tests. */
public class WeightedLogisticTest extends ClassifierConformance {
  public WeightedLogisticTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new WeightedLogistic();
  }
}
