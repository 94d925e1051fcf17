package org.coresets.weka.internal.classification;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.coresets.run.Run;
import org.coresets.subset.Passes;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.coresets.subset.SubsetLearner;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.Subsets;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.BatchPredictor;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.WeightedInstancesHandler;
import weka.filters.unsupervised.attribute.RemoveType;

/** Trains and asks copies of one of Weka's classifiers, on rows of the given data. */
public record WekaLearner(Candidate candidate, Instances data, int seed)
    implements SubsetLearner<Classifier> {

  /** Carries the classifier's checked exception through the core. */
  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Exception carried;

    Failure(Exception carried) {
      super(carried);
      this.carried = carried;
    }
  }

  /** Trains the best of the candidates on the subset that suits it. */
  public static SubsetFit<Classifier> fit(
      SubsetGrower grower, List<Candidate> candidates, Instances data, int seed, Run run)
      throws Exception {
    List<WekaLearner> learners =
        candidates.stream().map(candidate -> new WekaLearner(candidate, data, seed)).toList();
    try {
      return grower.fit(Passes.over(InstanceRows.of(data)), learners, run);
    } catch (Failure failure) {
      throw failure.carried;
    }
  }

  @Override
  public Classifier train(Subset rows) {
    try {
      Classifier model = AbstractClassifier.makeCopy(candidate.classifier());
      if (model instanceof Randomizable randomizable) {
        randomizable.setSeed(seed);
      }
      Instances kept = Subsets.instances(data, rows);
      boolean weighted = kept.stream().anyMatch(row -> row.weight() != 1);
      boolean resamples = weighted && !(model instanceof WeightedInstancesHandler);
      if (kept.checkForStringAttributes()
          && !model.getCapabilities().handles(Capability.STRING_ATTRIBUTES)) {
        model = withoutText(model);
      }
      model.buildClassifier(resamples ? unweighted(kept) : kept);
      return model;
    } catch (Exception e) {
      throw new Failure(e);
    }
  }

  /** Ids and remarks are left out, as by the other schemes. */
  private Classifier withoutText(Classifier model) {
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(new RemoveType());
    filtered.setClassifier(model);
    filtered.setSeed(seed);
    return filtered;
  }

  /** Repeats or drops rows in proportion to their weights, but keeps a row of each class. */
  private Instances unweighted(Instances rows) {
    Instances drawn = rows.resampleWithWeights(new Random(seed));
    if (rows.classAttribute().isNominal()) {
      Set<Double> classes =
          drawn.stream().map(Instance::classValue).collect(Collectors.toCollection(HashSet::new));
      rows.stream().filter(row -> classes.add(row.classValue())).forEach(drawn::add);
    }
    drawn.forEach(row -> row.setWeight(1));
    return drawn;
  }

  @Override
  public double[][] predict(Classifier model, Subset rows) {
    Instances asked = Subsets.instances(data, rows);
    asked.forEach(Instance::setClassMissing);
    try {
      if (model instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
        return batch.distributionsForInstances(asked);
      }
      double[][] answers = new double[asked.size()][];
      for (int i = 0; i < answers.length; i++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedException("Interrupted");
        }
        // Some classifiers answer with an array that they fill again.
        answers[i] = model.distributionForInstance(asked.instance(i)).clone();
      }
      return answers;
    } catch (Exception e) {
      throw new Failure(e);
    }
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  @Override
  public String toString() {
    return candidate.name();
  }
}
