package org.coresets.weka.internal.options;

import org.coresets.Solution;
import org.coresets.data.Row;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Randomizable;
import weka.core.WeightedInstancesHandler;

/** What every meta-learner asks of the learner that {@code -W} names. */
public final class HostLearners {
  private HostLearners() {}

  /** A {@linkplain #prepare prepared} copy of the user's classifier. */
  public static Classifier seededCopy(Classifier template, int seed, String alternative)
      throws Exception {
    Classifier copy = AbstractClassifier.makeCopy(template);
    prepare(copy, seed, alternative);
    return copy;
  }

  /** Gives the learner our seed, or refuses it if it does not declare that it honours weights. */
  public static void prepare(Object learner, int seed, String alternative) {
    if (!(learner instanceof WeightedInstancesHandler)) {
      throw refusal(learner, "it is not a WeightedInstancesHandler", alternative);
    }
    if (learner instanceof Randomizable randomizable) {
      randomizable.setSeed(seed);
    }
  }

  /** The error for a learner that would ignore weights. The alternative names one that does not. */
  public static IllegalArgumentException refusal(
      Object learner, String reason, String alternative) {
    return new IllegalArgumentException(
        "Option -W: %s would ignore the summary's weights (%s). Leave -W out, or use %s."
            .formatted(learner.getClass().getName(), reason, alternative));
  }

  /** What a trained learner's answer for a point costs. */
  @FunctionalInterface
  public interface RowCost {
    double of(Row point, double label) throws Exception;
  }

  /** A trained learner as a solution, so that the report can state its cost. */
  public static Solution solution(RowCost cost) {
    return (rows, run) -> {
      double[] costs = new double[rows.size()];
      Row point = new Row();
      for (int i = 0; i < costs.length; i++) {
        rows.read(i, point);
        try {
          double rowCost = cost.of(point, rows.label(i));
          // A learner may decline to answer.
          costs[i] = Double.isNaN(rowCost) ? Double.POSITIVE_INFINITY : rowCost;
        } catch (Exception e) {
          throw new IllegalStateException(
              "The learner fails on " + rows.describeRow(i) + ": " + e.getMessage(), e);
        }
      }
      return costs;
    };
  }
}
