package org.coresets.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.geometry.Sides;
import org.coresets.run.Run;

/**
 * Lloyd's iterations from given centres. Between steps, rows are assigned and no cluster is empty.
 */
final class Lloyd {
  /** A cluster that shrinks more than this is summed anew, to keep the digits of its mean. */
  private static final double MOST_SHRINKING = 16;

  private final Points points;
  private final CheckedRows rows;
  private final int[] labels;
  private final int[] earlierLabels;
  private final double[] distances;
  private double[][] centres;
  private ClusterTotals totals;

  /** Ready to iterate. Until then, the cost may be off by 1%. */
  Lloyd(Points points, double[][] centres, Run run) {
    this(points, centres, false, run);
  }

  private Lloyd(Points points, double[][] centres, boolean exactly, Run run) {
    this.points = points;
    this.rows = points.rows();
    this.centres = centres;
    labels = new int[rows.size()];
    earlierLabels = new int[rows.size()];
    distances = new double[rows.size()];
    if (exactly) {
      points.nearest(new Centres(centres), labels, distances, run);
    } else {
      points.nearestRoughly(new Centres(centres), labels, distances, Sides.none(), run);
    }
    totals = ClusterTotals.of(rows, labels, distances, centres.length, run);
    fillEmptyClusters(run);
  }

  /** At the centres, with the exact cost. */
  static Lloyd exactlyAt(Points points, double[][] centres, Run run) {
    return new Lloyd(points, centres, true, run);
  }

  /** The live array. */
  int[] labels() {
    return labels;
  }

  /** Orders by cost; costs equal but for rounding are equal. */
  static int compare(Lloyd left, Lloyd right) {
    double difference = left.totals.cost() - right.totals.cost();
    return Math.abs(difference) <= 1e-12 * left.totals.cost() ? 0 : difference < 0 ? -1 : 1;
  }

  /**
   * Iterates until moving the centres saves no more than the given share of the cost. Only the last
   * iteration measures distances, and those in between read only the rows that changed cluster.
   */
  Lloyd iterate(int mostIterations, double tolerance, Run run) {
    double cost = totals.cost();
    double[] weights = totals.weights();
    boolean follow = false;
    for (int iteration = 1; ; iteration++) {
      double saved = moveCentres(weights, follow, run);
      if (iteration == mostIterations || saved <= tolerance * cost) {
        break;
      }
      System.arraycopy(labels, 0, earlierLabels, 0, labels.length);
      points.label(new Centres(centres), labels, run);
      double[] earlierWeights = weights;
      weights = clusterWeights();
      follow = keepMuch(earlierWeights, weights);
      cost = Math.max(0, cost - saved);
      if (Arrays.stream(weights).anyMatch(weight -> weight == 0)) {
        totals = assign(run);
        fillEmptyClusters(run);
        weights = totals.weights();
        follow = false;
      }
    }
    totals = assign(run);
    fillEmptyClusters(run);
    return this;
  }

  /** Moves the centres to their clusters' means, and returns the cost that this saves. */
  private double moveCentres(double[] weights, boolean follow, Run run) {
    double[][] before = centres.clone();
    if (follow) {
      Means.follow(centres, rows, earlierLabels, labels, weights);
    } else {
      Means.moveAll(centres, rows, labels, weights, run);
    }
    double saved = 0;
    for (int c = 0; c < centres.length; c++) {
      saved += weights[c] * Centres.distance(before[c], centres[c]);
    }
    return saved;
  }

  private double[] clusterWeights() {
    double[] weights = new double[centres.length];
    for (int i = 0; i < labels.length; i++) {
      weights[labels[i]] += rows.weight(i);
    }
    return weights;
  }

  private static boolean keepMuch(double[] earlierWeights, double[] weights) {
    return IntStream.range(0, weights.length)
        .allMatch(c -> weights[c] * MOST_SHRINKING > earlierWeights[c]);
  }

  /**
   * Adds the farthest rows as centres, up to the count. Draws by cost miss a row whose weight times
   * distance underflows.
   *
   * @throws IllegalArgumentException if clusters are missing because the distances underflow
   */
  Lloyd grownTo(int count, Run run) {
    while (centres.length < count) {
      int farthest = Seeding.farthest(distances);
      if (distances[farthest] == 0) {
        requireRowsOnCentres();
        break;
      }
      centres = Arrays.copyOf(centres, centres.length + 1);
      centres[centres.length - 1] = Centres.at(rows, farthest).point(0);
      totals = assign(run);
      fillEmptyClusters(run);
    }
    return this;
  }

  private void requireRowsOnCentres() {
    Row row = new Row();
    for (int i = 0; i < labels.length; i++) {
      rows.read(i, row);
      for (int j = 0; j < row.count(); j++) {
        double gap = Math.abs(row.value(j) - centres[labels[i]][j]);
        if (gap > 0) {
          throw new IllegalArgumentException(
              ("In %s, %s is only %s from its centre, and the square of that underflows."
                      + " Scale the values up, or ask for at most %d clusters")
                  .formatted(rows.describeColumn(j), rows.describeRow(i), gap, centres.length));
        }
      }
    }
  }

  KMeansModel model() {
    return new KMeansModel(centres, totals);
  }

  private ClusterTotals assign(Run run) {
    points.nearest(new Centres(centres), labels, distances, run);
    return ClusterTotals.of(rows, labels, distances, centres.length, run);
  }

  /**
   * Moves an empty cluster's centre to the farthest row, or drops it if every row is on a centre.
   */
  private void fillEmptyClusters(Run run) {
    while (totals.occupied() < centres.length) {
      List<double[]> kept = new ArrayList<>();
      for (int c = 0; c < centres.length; c++) {
        if (totals.weight(c) > 0) {
          kept.add(centres[c]);
        }
      }
      int farthest = Seeding.farthest(distances);
      if (distances[farthest] > 0) {
        kept.add(Centres.at(rows, farthest).point(0));
        // Other empty clusters wait their turn on a repeated centre, which wins no row.
        while (kept.size() < centres.length) {
          kept.add(kept.get(0));
        }
      }
      centres = kept.toArray(new double[0][]);
      totals = assign(run);
    }
  }
}
