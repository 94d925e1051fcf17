package weka.classifiers.functions;

import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;

/** Weka's conformance tests. */
public class CoreVectorMachineTest extends AbstractClassifierTest {
  public CoreVectorMachineTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new CoreVectorMachine();
  }
}
