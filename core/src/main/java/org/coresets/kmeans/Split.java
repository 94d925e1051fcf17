package org.coresets.kmeans;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Means;

/**
 * A good way to cut a cluster in two. It draws a row by its cost, and cuts across the direction to
 * that row or across the main axis, which a few steps of the power method find from there.
 */
final class Split {
  private static final int POWER_STEPS = 2;
  private static final int BINS = 32;

  /** The rows whose position on an axis is above a border, and what that saves along the axis. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Cut(double[] positions, double border, double saving) {
    boolean leaves(int row) {
      return positions[row] > border;
    }
  }

  /** The cluster's cost as it is. */
  final double cost;

  /** What the cut saves; 0 if all rows are alike. */
  double saving;

  /** The rows on one side. */
  int[] leaving = {};

  double[][] means = {};
  double[] weights = {};

  Split(ClusterRows rows, double[] mean, SplittableRandom random) {
    double[] costsUpTo = new double[rows.size()];
    double sum = 0;
    for (int i = 0; i < costsUpTo.length; i++) {
      sum += rows.weight(i) * Centres.distance(rows.cells(i), mean);
      costsUpTo[i] = sum;
    }
    cost = sum;
    if (rows.size() > 1 && cost > 0) {
      double mark = random.nextDouble() * cost;
      int drawn = 0;
      while (drawn < costsUpTo.length - 1 && costsUpTo[drawn] <= mark) {
        drawn++;
      }
      double[] direction = rows.cells(drawn).clone();
      Vectors.addTo(direction, mean, -1);
      make(rows, bestCut(rows, mean, direction)::leaves);
    }
  }

  private static Cut bestCut(ClusterRows rows, double[] mean, double[] start) {
    double weight = rows.weight();
    Cut best = null;
    double[] direction = start;
    for (int step = 0; step <= POWER_STEPS; step++) {
      double[] axis = unit(direction);
      direction = new double[mean.length];
      double[] positions = new double[rows.size()];
      for (int i = 0; i < positions.length; i++) {
        double[] cells = rows.cells(i);
        positions[i] = along(axis, cells, mean);
        if (step < POWER_STEPS) {
          Means.addOffset(direction, cells, mean, rows.weight(i) / weight * positions[i]);
        }
      }
      Cut cut = bestCut(rows, positions, weight);
      // Savings equal but for rounding must not decide, or weights would differ from repeats.
      best = best == null || cut.saving > best.saving * (1 + 1e-9) ? cut : best;
    }
    return Objects.requireNonNull(best);
  }

  /** In two steps, as the squares of a direction's cells could overflow. */
  private static double[] unit(double[] direction) {
    double largest = Double.MIN_NORMAL;
    for (double value : direction) {
      largest = Math.max(largest, Math.abs(value));
    }
    double[] scaled = Vectors.times(direction, 1 / largest);
    return Vectors.times(scaled, 1 / Math.sqrt(Math.max(1, Vectors.dot(scaled, scaled))));
  }

  private static double along(double[] axis, double[] cells, double[] mean) {
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j < axis.length - 1; j += 2) {
      even += axis[j] * (cells[j] - mean[j]);
      odd += axis[j + 1] * (cells[j + 1] - mean[j + 1]);
    }
    return even + odd + (j < axis.length ? axis[j] * (cells[j] - mean[j]) : 0);
  }

  /** The border between two bins of a histogram that saves most along the axis. */
  private static Cut bestCut(ClusterRows rows, double[] positions, double weight) {
    double least = 0;
    double greatest = 0;
    for (double position : positions) {
      least = position < least ? position : least;
      greatest = position > greatest ? position : greatest;
    }
    double width = (greatest - least) / BINS;
    double[] shares = new double[BINS];
    double[] moments = new double[BINS];
    for (int i = 0; i < positions.length; i++) {
      int bin = Math.min(BINS - 1, (int) ((positions[i] - least) / width));
      double share = rows.weight(i) / weight;
      shares[bin] += share;
      moments[bin] += share * positions[i];
    }
    Cut best = new Cut(positions, 0, 0);
    for (int border = 1; border < BINS; border++) {
      // Each side is summed by itself, as a difference would lose a very light one.
      double below = sum(shares, 0, border);
      double above = sum(shares, border, BINS);
      double gap = sum(moments, border, BINS) / above - sum(moments, 0, border) / below;
      double saving = below * above * gap * gap;
      if (saving > best.saving * (1 + 1e-9)) {
        best = new Cut(positions, least + border * width, saving);
      }
    }
    return best;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private void make(ClusterRows rows, IntPredicate leaves) {
    double[] sides = new double[2];
    for (int i = 0; i < rows.size(); i++) {
      sides[leaves.test(i) ? 1 : 0] += rows.weight(i);
    }
    if (sides[0] > 0 && sides[1] > 0) {
      weights = sides;
      means = new double[][] {rows.mean(leaves.negate(), sides[0]), rows.mean(leaves, sides[1])};
      saving = Clusters.joiningCost(means[0], sides[0], means[1], sides[1]);
      leaving = IntStream.range(0, rows.size()).filter(leaves).map(rows::row).toArray();
    }
  }
}
