package weka.classifiers.functions;

import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;

/** Weka's conformance tests. */
public class WeightedLogisticTest extends AbstractClassifierTest {
  public WeightedLogisticTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new WeightedLogistic();
  }
}
