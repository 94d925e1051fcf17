package org.coresets.logistic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.calibration.Calibration;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Adjusts a sample's weights until it has the gradient of all rows at a pilot's model. That is the
 * linear term of Reddi et al., folded into the weights. Under the hinge loss, rows away from the
 * margin keep their gradient as the model moves, so most of the sampling noise cancels.
 *
 * <p>The sums that are matched are each class's weight, and then the gradient's entries.
 */
final class GradientMatch implements Sampler {
  /** With fewer rows to adjust, the weights would move too far. */
  private static final int LEAST_ROWS_PER_SUM = 4;

  /** One typical row: a sum that rests on fewer, as a rare column's may, is not forced. */
  private static final double PENALTY = 1;

  private final Sampler sampler;
  private final CheckedRows rows;
  private final ClassLabels labels;
  private final int[] present;
  private final Origin origin;
  private final double[][] point;
  private final Smoothing smoothing;
  private final double[] totals;

  GradientMatch(
      Sampler sampler,
      CheckedRows rows,
      ClassLabels labels,
      Origin origin,
      double[][] point,
      Smoothing smoothing,
      Run run) {
    this.sampler = sampler;
    this.rows = rows;
    this.labels = labels;
    this.origin = origin;
    this.point = point;
    this.smoothing = smoothing;
    present = labels.present();
    totals =
        Parallel.reduce(run.stage("Summing the gradient"), rows.size(), this::sums, Parallel::add);
  }

  private double[] sums(int from, int to) {
    return sums(from, to, rows::weight);
  }

  private double[] sums(int from, int to, IntToDoubleFunction weight) {
    double[] sums = new double[present.length + point.length * origin.width()];
    Slope slope = new Slope(new double[point.length][origin.width()]);
    double[] p = new double[present.length];
    Row row = new Row();
    for (int i = from; i < to; i++) {
      rows.read(i, row);
      Row moved = origin.move(row, row.scratch());
      int slot = slot(i);
      sums[slot] += weight.applyAsDouble(i);
      slope.add(moved, slot, weight.applyAsDouble(i), smoothing.predict(point, moved, slot, p), p);
    }
    for (int k = 0; k < point.length; k++) {
      System.arraycopy(
          slope.gradient[k], 0, sums, present.length + k * origin.width(), origin.width());
    }
    return sums;
  }

  private int slot(int row) {
    return Arrays.binarySearch(present, labels.of(row));
  }

  @Override
  public Coreset draw(int size, Run run) {
    Coreset drawn = sampler.draw(size, run);
    int[] indices = drawn.indices();
    double[] weights = drawn.weights();
    // A row that was certain to be kept stands for itself alone.
    IntPredicate certain = k -> weights[k] == rows.weight(indices[k]);
    int[] open = IntStream.range(0, indices.length).filter(certain.negate()).toArray();
    if (open.length < LEAST_ROWS_PER_SUM * totals.length) {
      return drawn;
    }
    double[] wanted = totals.clone();
    IntStream.range(0, indices.length)
        .filter(certain)
        .forEach(k -> Vectors.addTo(wanted, sums(indices[k], indices[k] + 1), -1));
    double[] adjusted =
        adjust(
            Arrays.stream(open).map(k -> indices[k]).toArray(),
            Arrays.stream(open).mapToDouble(k -> weights[k]).toArray(),
            wanted,
            run);
    for (int a = 0; a < open.length; a++) {
      weights[open[a]] = adjusted[a];
    }
    return Coreset.of(rows, indices, weights);
  }

  private double[] adjust(int[] open, double[] weights, double[] wanted, Run run) {
    double[] scales = perTypicalRow(open, Arrays.stream(weights).average().orElseThrow());
    double[][] terms = new double[open.length][];
    Arrays.setAll(terms, a -> scaled(sums(open[a], open[a] + 1, i -> weights[a]), scales));

    double[] adjusted = Calibration.factors(terms, scaled(wanted, scales), PENALTY, run);
    // Calibration ends near its sums, but a class keeps its weight exactly.
    double[] before = new double[present.length];
    double[] after = new double[present.length];
    for (int a = 0; a < open.length; a++) {
      adjusted[a] *= weights[a];
      before[slot(open[a])] += weights[a];
      after[slot(open[a])] += adjusted[a];
    }
    Arrays.setAll(adjusted, a -> adjusted[a] * (before[slot(open[a])] / after[slot(open[a])]));
    return adjusted;
  }

  /** For each sum, 1 over what a misclassified row with an entry in its column typically adds. */
  private double[] perTypicalRow(int[] open, double weight) {
    double[] sizes = new double[origin.width()];
    int[] entries = new int[sizes.length];
    Row row = new Row();
    for (int i : open) {
      rows.read(i, row);
      Row moved = origin.move(row, row.scratch());
      for (int entry = 0; entry < moved.count(); entry++) {
        sizes[moved.column(entry)] += Math.abs(moved.value(entry));
        entries[moved.column(entry)]++;
      }
    }
    double[] scales = new double[totals.length];
    for (int s = 0; s < scales.length; s++) {
      int column = s < present.length ? sizes.length - 1 : (s - present.length) % sizes.length;
      double typical = weight * sizes[column] / Math.max(1, entries[column]);
      scales[s] = typical >= Double.MIN_NORMAL ? 1 / typical : 0;
    }
    return scales;
  }

  private static double[] scaled(double[] sums, double[] scales) {
    Arrays.setAll(sums, s -> sums[s] * scales[s]);
    return sums;
  }
}
