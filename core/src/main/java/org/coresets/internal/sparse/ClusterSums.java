package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Each cluster's weighted sum of rows, kept current as rows move, and what a move would save. The
 * cost is the squared distance to the mean or, if spherical, 1 - cosine for rows of unit length.
 */
final class ClusterSums {
  /** Below this share of the squared norms that it comes from, a cost may be rounding alone. */
  private static final double ROUNDING = 1e-11;

  /** A total that shrinks to this share of what it was has too few correct digits. */
  private static final double CANCELLATION = 1e-6;

  private final PackedRows rows;
  private final boolean spherical;
  private final InvertedIndex sums;
  private final double[] weights;
  private final double[] squaredNorms;
  private final double[] greatestSquaredNorms;

  /** The squared norm of each mean or, if spherical, the norm of each sum. */
  private final double[] offsets;

  private final double[] twiceInverseWeights;

  ClusterSums(PackedRows rows, int clusters, boolean spherical) {
    this.rows = rows;
    this.spherical = spherical;
    sums = new InvertedIndex(clusters, rows.uses);
    weights = new double[clusters];
    squaredNorms = new double[clusters];
    greatestSquaredNorms = new double[clusters];
    offsets = new double[clusters];
    twiceInverseWeights = new double[clusters];
  }

  int clusters() {
    return weights.length;
  }

  InvertedIndex.Products products() {
    return sums.new Products();
  }

  /** Sums the rows anew. */
  void reset(int[] labels, Run run) {
    sums.clear();
    Arrays.fill(weights, 0);
    Arrays.fill(squaredNorms, 0);
    Arrays.fill(greatestSquaredNorms, 0);
    for (int row = 0; row < labels.length; row++) {
      if (row % Parallel.BLOCK == 0) {
        run.stopIfInterrupted();
      }
      add(row, labels[row], rows.weights[row]);
    }
  }

  /** Whether a far or heavy row has left a cluster, and taken the digits of its sum along. */
  boolean hasLostDigits() {
    return IntStream.range(0, clusters())
        .anyMatch(c -> squaredNorms[c] < CANCELLATION * greatestSquaredNorms[c]);
  }

  private void add(int row, int cluster, double weight) {
    double dot = sums.add(rows.slots[row], rows.values[row], weight, cluster);
    double squaredNorm = squaredNormWith(row, cluster, dot, weight);
    squaredNorms[cluster] = squaredNorm;
    greatestSquaredNorms[cluster] = Math.max(greatestSquaredNorms[cluster], squaredNorm);
    weights[cluster] += weight;
    twiceInverseWeights[cluster] = 2 / weights[cluster];
    offsets[cluster] =
        spherical ? Math.sqrt(squaredNorm) : squaredNorm / weights[cluster] / weights[cluster];
  }

  private double squaredNormWith(int row, int cluster, double dot, double weight) {
    return Math.max(
        0, squaredNorms[cluster] + weight * (2 * dot + weight * rows.squaredNorms[row]));
  }

  /** Moves the row if that surely lowers the cost. Returns the saving, or else 0. */
  double move(int row, int from, int to) {
    double weight = rows.weights[row];
    double leaving = change(row, from, sums.dot(rows.slots[row], rows.values[row], from), -weight);
    double joining = change(row, to, sums.dot(rows.slots[row], rows.values[row], to), weight);
    double saving = -leaving - joining;
    if (!(saving > rounding(row, from) + rounding(row, to))) {
      return 0;
    }
    add(row, from, -weight);
    add(row, to, weight);
    return saving;
  }

  private double rounding(int row, int cluster) {
    double mean = greatestSquaredNorms[cluster] / weights[cluster] / weights[cluster];
    return ROUNDING * rows.weights[row] * (rows.squaredNorms[row] + mean);
  }

  /** A row's weighted cost in its own cluster, given its product with that cluster's sum. */
  double cost(int row, int cluster, double dot) {
    double cost =
        spherical
            ? 1 - dot / Math.max(Double.MIN_NORMAL, offsets[cluster])
            : distance(row, cluster, dot);
    return Math.max(0, rows.weights[row] * cost - rounding(row, cluster));
  }

  private double distance(int row, int cluster, double dot) {
    return rows.squaredNorms[row] + offsets[cluster] - twiceInverseWeights[cluster] * dot;
  }

  /** What a cluster's cost gains with the row; with a negative weight, without the row. */
  private double change(int row, int cluster, double dot, double weight) {
    double after = weights[cluster] + weight;
    if (after < CANCELLATION * weights[cluster]) {
      // The row is all but the whole cluster, so it stays.
      return Double.POSITIVE_INFINITY;
    }
    if (!spherical) {
      return weight * (weights[cluster] / after) * distance(row, cluster, dot);
    }
    // The change of the sum's norm, in a form that does not cancel.
    double norms = offsets[cluster] + Math.sqrt(squaredNormWith(row, cluster, dot, weight));
    return weight * (1 - (2 * dot + weight) / norms);
  }

  /** The cluster in which the row adds least to the cost, given its products with all sums. */
  int cheapest(int row, int own, double[] dots) {
    double weight = rows.weights[row];
    double least = -change(row, own, dots[own], -weight) / weight;
    int cheapest = own;
    for (int c = 0; c < dots.length; c++) {
      boolean cheaper =
          spherical
              ? mayGain(1 - least, c, dots[c], weight)
              : distance(row, c, dots[c]) * weights[c] < least * (weights[c] + weight);
      if (cheaper && c != own) {
        double added = change(row, c, dots[c], weight) / weight;
        if (added < least) {
          least = added;
          cheapest = c;
        }
      }
    }
    return cheapest;
  }

  /** Without a root: whether a sum's norm may grow by more than so much for each unit of weight. */
  private boolean mayGain(double gain, int cluster, double dot, double weight) {
    return 2 * dot + weight > gain * (2 * offsets[cluster] + gain * weight);
  }
}
