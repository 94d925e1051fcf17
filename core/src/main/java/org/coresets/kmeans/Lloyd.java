package org.coresets.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.run.Run;

/**
 * Lloyd's iterations from given centres. Between steps, rows are assigned and no cluster is empty.
 */
final class Lloyd {
  private final Points points;
  private final CheckedRows rows;
  private final int[] labels;
  private final int[] earlierLabels;
  private final double[] distances;
  private double[][] centres;
  private boolean[] stale;
  private ClusterTotals totals;

  Lloyd(Points points, double[][] centres, Run run) {
    this.points = points;
    this.rows = points.rows();
    this.centres = centres;
    labels = new int[rows.size()];
    earlierLabels = new int[rows.size()];
    distances = new double[rows.size()];
    stale = allStale(centres.length);
    totals = assign(run);
    fillEmptyClusters(run);
  }

  /** Orders by cost; costs equal but for rounding are equal. */
  static int compare(Lloyd left, Lloyd right) {
    double difference = left.totals.cost() - right.totals.cost();
    return Math.abs(difference) <= 1e-12 * left.totals.cost() ? 0 : difference < 0 ? -1 : 1;
  }

  /**
   * Iterates until no row moves, or an iteration saves no more than the given share of the cost.
   */
  Lloyd iterate(int mostIterations, double tolerance, Run run) {
    for (int iteration = 0; iteration < mostIterations && anyStale(); iteration++) {
      double costBefore = totals.cost();
      Means.move(centres, stale, rows, labels, totals.weights(), run);
      System.arraycopy(labels, 0, earlierLabels, 0, labels.length);
      totals = assign(run);
      markChangedClusters();
      fillEmptyClusters(run);
      if (costBefore - totals.cost() <= tolerance * costBefore) {
        break;
      }
    }
    return this;
  }

  KMeansModel model() {
    return new KMeansModel(centres, totals);
  }

  private ClusterTotals assign(Run run) {
    points.nearest(new Centres(centres), labels, distances, run);
    return ClusterTotals.of(rows, labels, distances, centres.length, run);
  }

  private boolean anyStale() {
    return IntStream.range(0, stale.length).anyMatch(c -> stale[c]);
  }

  private static boolean[] allStale(int clusters) {
    boolean[] stale = new boolean[clusters];
    Arrays.fill(stale, true);
    return stale;
  }

  private void markChangedClusters() {
    Arrays.fill(stale, false);
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] != earlierLabels[i]) {
        stale[labels[i]] = true;
        stale[earlierLabels[i]] = true;
      }
    }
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
      stale = allStale(centres.length);
      totals = assign(run);
    }
  }
}
