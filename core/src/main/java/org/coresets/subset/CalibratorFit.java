package org.coresets.subset;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Calibrator} of least log loss on held-out rows, by Newton's method. */
final class CalibratorFit {
  private static final int FEWEST_ROWS = 100;

  /** The most frequent classes get a shift of their own, and the others share one. */
  private static final int MOST_SHIFTS = 32;

  // A vote of 0 out of 100 does not mean "never", but a smooth model's small numbers mean much.
  private static final double FLOOR_OF_VOTES = 0.01;
  private static final double FLOOR_OF_SMOOTH_MODELS = 1e-6;

  /** Pulls towards no correction, as a normal prior of this precision does. */
  private static final double PRIOR = 1;

  private static final int MOST_STEPS = 30;
  private static final double NEGLIGIBLE_GAIN = 0.01;

  /** Rows with the same answer and label count as one. */
  private record Case(DoubleBuffer answer, int label) {}

  private final double floor;
  private final double[][] logs;
  private final int[] labels;
  private final double[] weights;

  /** Where each class's shift is among the unknowns, after the power. */
  private final int[] unknownOf;

  private final int unknowns;

  private CalibratorFit(Map<Case, Double> cases, int classes) {
    List<double[]> answers = cases.keySet().stream().map(one -> one.answer.array()).toList();
    boolean votes = answers.stream().flatMapToDouble(Arrays::stream).anyMatch(p -> p == 0);
    floor = votes ? FLOOR_OF_VOTES : FLOOR_OF_SMOOTH_MODELS;
    logs = new double[answers.size()][classes];
    for (int i = 0; i < logs.length; i++) {
      double[] answer = answers.get(i);
      Arrays.setAll(logs[i], label -> Math.log(answer[label] + floor));
    }
    labels = cases.keySet().stream().mapToInt(Case::label).toArray();
    weights = cases.values().stream().mapToDouble(weight -> weight).toArray();
    double[] shares = new double[classes];
    cases.forEach((one, weight) -> shares[one.label] += weight);
    List<Integer> byShare =
        IntStream.range(0, classes)
            .boxed()
            .sorted(Comparator.comparingDouble(label -> -shares[label]))
            .toList();
    unknownOf = new int[classes];
    for (int rank = 0; rank < classes; rank++) {
      unknownOf[byShare.get(rank)] = Math.min(1 + rank, MOST_SHIFTS);
    }
    unknowns = 1 + Math.min(classes, MOST_SHIFTS);
  }

  static Calibrator of(List<double[]> answers, double[] labels, double[] weights, Run run) {
    if (labels.length < FEWEST_ROWS) {
      return Calibrator.NONE;
    }
    int classes = answers.get(0).length;
    Map<Case, Double> cases = new LinkedHashMap<>();
    for (int i = 0; i < labels.length; i++) {
      double[] answer = answers.get(i);
      Require.columns(classes, answer.length, "An answer of the learner");
      if (labels[i] < classes && Calibrator.isDistribution(answer)) {
        cases.merge(new Case(DoubleBuffer.wrap(answer), (int) labels[i]), weights[i], Double::sum);
      }
    }
    return cases.isEmpty() ? Calibrator.NONE : new CalibratorFit(cases, classes).solve(run);
  }

  private Calibrator solve(Run run) {
    double[] point = new double[unknowns];
    point[0] = 1;
    Expansion here = new Expansion(point);
    for (int step = 0; step < MOST_STEPS; step++) {
      run.stopIfInterrupted();
      Expansion next = descend(here);
      if (next == null) {
        break;
      }
      here = next;
    }
    double[] parameters = new double[Calibrator.SHIFTS + unknownOf.length];
    parameters[Calibrator.FLOOR] = floor;
    parameters[Calibrator.POWER] = here.point[0];
    for (int label = 0; label < unknownOf.length; label++) {
      parameters[Calibrator.SHIFTS + label] = here.point[unknownOf[label]];
    }
    return Calibrator.of(parameters);
  }

  /** A better point whose power is above 0, which keeps the learner's order; or null. */
  private @Nullable Expansion descend(Expansion here) {
    DMatrixRMaj newton = new DMatrixRMaj(unknowns, 1);
    if (!CommonOps_DDRM.solveSPD(here.curvature, new DMatrixRMaj(here.gradient), newton)) {
      return null;
    }
    double slope = Vectors.dot(here.gradient, newton.data);
    for (double length = 1; length * slope > NEGLIGIBLE_GAIN; length /= 2) {
      double[] point = here.point.clone();
      Vectors.addTo(point, newton.data, -length);
      Expansion there = point[0] > 0 ? new Expansion(point) : null;
      if (there != null && there.loss < here.loss - 0.1 * length * slope) {
        return there;
      }
    }
    return null;
  }

  /** The penalised log loss at a point, with its first two derivatives. */
  private final class Expansion {
    final double[] point;
    final double[] gradient = new double[unknowns];
    final DMatrixRMaj curvature = new DMatrixRMaj(unknowns, unknowns);
    double loss;

    Expansion(double[] point) {
      this.point = point;
      for (int unknown = 0; unknown < unknowns; unknown++) {
        double change = point[unknown] - (unknown == 0 ? 1 : 0);
        loss += PRIOR * change * change / 2;
        gradient[unknown] = PRIOR * change;
        curvature.set(unknown, unknown, PRIOR);
      }
      double[] probabilities = new double[unknownOf.length];
      double[] means = new double[unknowns];
      for (int i = 0; i < logs.length; i++) {
        add(logs[i], labels[i], weights[i], probabilities, means);
      }
    }

    private void add(double[] log, int truth, double weight, double[] p, double[] means) {
      for (int label = 0; label < p.length; label++) {
        p[label] = point[0] * log[label] + point[unknownOf[label]];
      }
      Calibrator.normalize(p);
      loss -= weight * Math.log(Math.max(p[truth], Double.MIN_NORMAL));
      gradient[0] -= weight * log[truth];
      gradient[unknownOf[truth]] -= weight;
      Arrays.fill(means, 0);
      double[] second = curvature.data;
      for (int label = 0; label < p.length; label++) {
        int shift = unknownOf[label];
        double mass = weight * p[label];
        means[0] += p[label] * log[label];
        means[shift] += p[label];
        second[0] += mass * log[label] * log[label];
        second[shift] += mass * log[label];
        second[shift * unknowns] += mass * log[label];
        second[shift * unknowns + shift] += mass;
      }
      Vectors.addTo(gradient, means, weight);
      for (int row = 0; row < unknowns; row++) {
        for (int column = 0; column < unknowns; column++) {
          second[row * unknowns + column] -= weight * means[row] * means[column];
        }
      }
    }
  }
}
