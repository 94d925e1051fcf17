package org.coresets.subset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.internal.dense.Vectors;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** A learner on a subset, with its model and its losses on the held-out rows seen so far. */
final class Entrant<M> {
  /** In standard errors. The calibrator has seen the rows on which it is judged. */
  private static final double LEAD_TO_OVERRULE = 2;

  final int learnerIndex;
  final SubsetKind kind;
  final Subset subset;
  private final SubsetLearner<M> learner;
  private final List<double[]> answers = new ArrayList<>();
  private @Nullable M model;
  private Calibrator calibrator = Calibrator.NONE;
  private double[] weights = {};
  private double[] losses = {};
  private double error = Double.NaN;

  Entrant(int learnerIndex, SubsetLearner<M> learner, SubsetKind kind, Subset subset) {
    this.learnerIndex = learnerIndex;
    this.learner = learner;
    this.kind = kind;
    this.subset = subset;
  }

  /** Trains the model at the first call. */
  M model() {
    if (model == null) {
      model = learner.train(subset);
    }
    return model;
  }

  /** Tests on the first so many held-out rows, which are no fewer than the last time. */
  void test(HeldOut heldOut, int count, boolean classifies, boolean calibrates, Run run) {
    if (count == answers.size()) {
      return;
    }
    answers.addAll(heldOut.ask(learner, model(), answers.size(), count));
    double[] labels = heldOut.labels(count);
    weights = heldOut.weights(count);
    losses = losses(Calibrator.NONE, labels, classifies);
    if (classifies && calibrates) {
      calibrator = CalibratorFit.of(answers, labels, weights, run);
      // The least log loss can come with more errors, above all for an overconfident learner.
      double[] overruled = losses(calibrator.overruling(), labels, true);
      if (lead(overruled, losses) > LEAD_TO_OVERRULE) {
        calibrator = calibrator.overruling();
        losses = overruled;
      }
    }
    double mean = Vectors.dot(weights, losses) / Arrays.stream(weights).sum();
    error = classifies ? mean : Math.sqrt(mean);
  }

  private double[] losses(Calibrator correction, double[] labels, boolean classifies) {
    return IntStream.range(0, labels.length)
        .mapToDouble(i -> loss(correction.apply(answers.get(i)), labels[i], classifies))
        .toArray();
  }

  private static double loss(double[] answer, double label, boolean classifies) {
    if (classifies) {
      return Calibrator.isDistribution(answer) && Calibrator.greatest(answer) == label ? 0 : 1;
    }
    double residual = answer[0] - label;
    return Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual * residual;
  }

  /** By how many standard errors this one's loss is below the other's, on the same rows. */
  double leadOver(Entrant<M> other) {
    if (Double.isInfinite(error) || Double.isInfinite(other.error)) {
      return error == other.error ? 0 : other.error - error;
    }
    return lead(losses, other.losses);
  }

  private double lead(double[] own, double[] others) {
    double[] gains = new double[own.length];
    Arrays.setAll(gains, i -> weights[i] * (others[i] - own[i]));
    double largest = Arrays.stream(gains).map(Math::abs).max().orElse(0);
    Arrays.setAll(gains, i -> gains[i] / largest);
    // The spread is taken about 0, as is right if neither is better.
    return largest == 0 ? 0 : Arrays.stream(gains).sum() / Math.sqrt(Vectors.dot(gains, gains));
  }

  double error() {
    return error;
  }

  Calibrator calibrator() {
    return calibrator;
  }

  Trial trial() {
    return new Trial(learnerIndex, kind, subset.size(), error);
  }
}
