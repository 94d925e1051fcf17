package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The penalised log loss, or smoothed hinge loss, of some rows, and its derivatives at the point
 * evaluated last. A point has one vector for each class with rows, but for a last class that is
 * held at 0. Not thread-safe.
 */
final class LogLoss {
  /** A class less probable than this adds no curvature, which saves most work with many classes. */
  static final double NEGLIGIBLE = 1e-12;

  /** A linear term given at an anchor, and a spring that pulls towards there. */
  private static final class Tilt {
    final double[][] anchor;
    final Slope slope;
    final double stiffness;

    Tilt(double[][] anchor, Slope slope, double stiffness) {
      this.anchor = anchor;
      this.slope = slope;
      this.stiffness = stiffness;
    }
  }

  private final Design design;
  private final ClassLabels labels;
  private final int classes;
  private final double ridge;
  private final Smoothing smoothing;
  private final int[] present;
  private final int free;

  /** Each row's class, as an index into {@link #present}. */
  private final int[] slots;

  private final double[][] probabilities;
  private @Nullable Tilt tilt;

  LogLoss(Design design, ClassLabels labels, int classes, double ridge, Smoothing smoothing) {
    this.smoothing = smoothing;
    this.design = design;
    this.labels = labels;
    this.classes = classes;
    this.ridge = ridge;
    present = labels.present();
    free = labels.count() == classes ? present.length - 1 : present.length;
    slots = new int[design.size()];
    Arrays.setAll(slots, i -> Arrays.binarySearch(present, labels.of(i)));
    probabilities = new double[design.size()][present.length];
  }

  /**
   * The loss of the rows that have a class.
   *
   * @param classes their number, or 0 for as many as the labels show
   */
  static LogLoss of(Rows rows, int classes, double ridge, Smoothing smoothing, Run run) {
    CheckedRows checked = ClassLabels.labelled(rows, run);
    ClassLabels labels = ClassLabels.of(checked, run);
    if (classes > 0 && labels.count() > classes) {
      throw new IllegalArgumentException(
          "A row has the class %d, but there are only %d classes, counted from 0"
              .formatted(labels.count() - 1, classes));
    }
    Design design = new Design(checked, Origin.of(checked), run);
    return new LogLoss(design, labels, Math.max(classes, labels.count()), ridge, smoothing);
  }

  Design design() {
    return design;
  }

  Smoothing smoothing() {
    return smoothing;
  }

  /**
   * Adds the linear term that makes these rows' loss match that of all rows, in value and gradient
   * at the anchor, and a spring that keeps the minimum near.
   */
  void tilt(double[][] anchor, Slope ofAllRows, double stiffness, Run run) {
    Slope ofThese = sums(anchor, run);
    Slope rest = new Slope(ClassVectors.times(-1, ofThese.gradient));
    rest.value = -ofThese.value;
    tilt = new Tilt(anchor, rest.add(ofAllRows), stiffness);
  }

  int[] present() {
    return present;
  }

  int slot(int row) {
    return slots[row];
  }

  /** The point of an earlier model of the same classes, or else that of the classes' shares. */
  double[][] start(@Nullable Hyperplanes earlier) {
    double[][] point = new double[free][design.width()];
    if (earlier != null
        && earlier.intercepts.length == classes
        && Arrays.equals(present, earlier.present())) {
      Arrays.setAll(
          point,
          k ->
              design
                  .origin()
                  .vector(earlier.coefficients[present[k]], earlier.intercepts[present[k]]));
    } else {
      double last = Math.log(labels.weight(present[present.length - 1]));
      for (int k = 0; k < free; k++) {
        point[k][design.width() - 1] =
            (Math.log(labels.weight(present[k])) - last) / smoothing.sharpness();
      }
    }
    return point;
  }

  Hyperplanes hyperplanes(double[][] point) {
    return Hyperplanes.at(point, design.origin(), present, classes);
  }

  /** The value and gradient. Curvature keeps the given share of the earlier probabilities. */
  Slope evaluate(double[][] point, double memory, Run run) {
    Slope slope = sum(run, (from, to) -> evaluate(point, memory, from, to));
    for (int k = 0; k < free; k++) {
      for (int c = 0; c < design.width() - 1; c++) {
        slope.value += ridge * point[k][c] * point[k][c];
        slope.gradient[k][c] += 2 * ridge * point[k][c];
      }
    }
    if (tilt != null) {
      addTilt(tilt, point, slope.add(tilt.slope));
    }
    return slope;
  }

  private void addTilt(Tilt term, double[][] point, Slope slope) {
    for (int k = 0; k < free; k++) {
      for (int c = 0; c < design.width(); c++) {
        double move = point[k][c] - term.anchor[k][c];
        double pull = term.stiffness * design.variance(c) * move;
        slope.value += (term.slope.gradient[k][c] + pull / 2) * move;
        slope.gradient[k][c] += pull;
      }
    }
  }

  /** The rows' own value and gradient, with no ridge or tilt. */
  Slope sums(double[][] point, Run run) {
    return sum(run, (from, to) -> evaluate(point, 0, from, to));
  }

  private Slope sum(Run run, Parallel.Partial<Slope> block) {
    return Parallel.reduce(run, design.size(), design.blockSize(), () -> block, Slope::add);
  }

  private Slope evaluate(double[][] point, double memory, int from, int to) {
    Slope slope = new Slope(new double[free][design.width()]);
    double[] p = new double[present.length];
    for (int i = from; i < to; i++) {
      Row row = design.row(i);
      slope.add(row, slots[i], design.weight(i), smoothing.predict(point, row, slots[i], p), p);
      for (int k = 0; k < p.length; k++) {
        probabilities[i][k] = p[k] + memory * (probabilities[i][k] - p[k]);
      }
    }
    return slope;
  }

  /** The damped Hessian times a direction. */
  double[][] curve(double[][] direction, double damping, Run run) {
    double[][] product = sum(run, (from, to) -> curve(direction, from, to)).gradient;
    for (int k = 0; k < free; k++) {
      for (int c = 0; c < design.width(); c++) {
        product[k][c] += diagonal(c, damping) * direction[k][c];
      }
    }
    return product;
  }

  private Slope curve(double[][] direction, int from, int to) {
    double[][] product = new double[free][design.width()];
    double[] changes = new double[free];
    for (int i = from; i < to; i++) {
      Row row = design.row(i);
      double[] p = probabilities[i];
      double mean = 0;
      for (int k = 0; k < free; k++) {
        changes[k] = p[k] > NEGLIGIBLE ? row.dot(direction[k]) : 0;
        mean += p[k] * changes[k];
      }
      for (int k = 0; k < free; k++) {
        if (p[k] > NEGLIGIBLE) {
          row.addTo(
              product[k], smoothing.sharpness() * design.weight(i) * p[k] * (changes[k] - mean));
        }
      }
    }
    return new Slope(product);
  }

  private double diagonal(int column, double damping) {
    double stiffness = tilt == null ? 0 : tilt.stiffness;
    return (column < design.width() - 1 ? 2 * ridge : 0)
        + (damping + stiffness) * design.variance(column);
  }

  /**
   * The damped Hessian's factored block for each free class. With several, one more follows for
   * moving all of them together, which is the direction of the class that is held at 0.
   */
  ScatterFactor[] blocks(double damping, Run run) {
    ScatterFactor[] blocks = new ScatterFactor[free > 1 ? free + 1 : free];
    Parallel.Block block =
        (k, end) ->
            blocks[k] =
                design.factored(
                    i -> k < present.length ? variance(probabilities[i][k]) : 0,
                    c -> (k < free ? 1 : free) * diagonal(c, damping));
    Parallel.forBlocks(run, blocks.length, 1, () -> block);
    return blocks;
  }

  private double variance(double probability) {
    double variance = probability * (1 - probability);
    return variance > NEGLIGIBLE ? smoothing.sharpness() * variance : 0;
  }
}
