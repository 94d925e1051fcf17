package weka.classifiers.meta;

import weka.classifiers.Classifier;
import weka.classifiers.ClassifierConformance;
import weka.classifiers.trees.RandomTree;

/** Weka's conformance tests, at a size below their number of rows. */
public class CoresetLearnerTest extends ClassifierConformance {
  public CoresetLearnerTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    CoresetLearner scheme = new CoresetLearner();
    scheme.setSize(15);
    scheme.setClassifier(new RandomTree());
    return scheme;
  }
}
