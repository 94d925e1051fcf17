package org.coresets.benchmarks.subset;

import java.util.Arrays;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.CoresetLearner;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;
import weka.core.Randomizable;

/** One of Weka's classifiers. The threads are those of the meta-learner. */
record WekaContender(Split split, Classifier template, int threads) implements Contender {
  static RandomForest forest(int trees, int threads) {
    RandomForest forest = new RandomForest();
    forest.setNumIterations(trees);
    forest.setNumExecutionSlots(threads);
    return forest;
  }

  @Override
  public Trained onRows(int[] rows, int seed) throws Exception {
    Instances sample = new Instances(split.train(), rows.length);
    Arrays.stream(rows).mapToObj(split.train()::get).forEach(sample::add);
    return trained(AbstractClassifier.makeCopy(template), sample, seed);
  }

  @Override
  public Trained onSubset(int size, int seed) throws Exception {
    CoresetLearner scheme = new CoresetLearner();
    scheme.setClassifier(template);
    scheme.setSize(size);
    scheme.setNumExecutionSlots(threads);
    return trained(scheme, split.train(), seed);
  }

  private Trained trained(Classifier model, Instances data, int seed) throws Exception {
    if (model instanceof Randomizable randomizable) {
      randomizable.setSeed(seed);
    }
    model.buildClassifier(data);
    return () -> ((AbstractClassifier) model).distributionsForInstances(split.test());
  }
}
