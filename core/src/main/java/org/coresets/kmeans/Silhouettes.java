package org.coresets.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Rousseeuw's mean silhouette with weights, for many partitions of the same rows. A row is compared
 * with the others of its cluster, never with itself, and counts 0 if there are none.
 */
final class Silhouettes {
  /**
   * All pairs are measured, so more rows are summarised to this many, or more for many clusters.
   */
  private static final int ROWS = 2000;

  private static final int LEAST_ROWS_PER_CLUSTER = 20;
  private static final int BLOCK = 16;

  private final CheckedRows rows;
  private final double[] shares;
  private final int[][] labels;
  private final int[] clusters;

  private Silhouettes(Coreset few, List<Partition> partitions, Run run) {
    rows = CheckedRows.of(few.rows(), run).copy();
    shares = Vectors.times(few.weights(), 1 / few.totalWeight());
    int[] kept = few.indices();
    labels =
        partitions.stream()
            .map(partition -> Arrays.stream(kept).map(i -> partition.labels[i]).toArray())
            .toArray(int[][]::new);
    clusters = partitions.stream().mapToInt(partition -> partition.clusters).toArray();
  }

  /** Each partition's silhouette; NaN for one cluster. */
  static double[] of(CheckedRows rows, List<Partition> partitions, Run run) {
    int most = partitions.stream().mapToInt(partition -> partition.clusters).max().orElseThrow();
    int size = Math.max(ROWS, LEAST_ROWS_PER_CLUSTER * most);
    Coreset few = KMeansObjective.of(most).summarize(rows, size, run.step(0));
    Silhouettes all = new Silhouettes(few, partitions, run);
    return Parallel.reduce(
        run, few.size(), BLOCK, () -> (from, to) -> all.sum(from, to, run.inline()), Parallel::add);
  }

  private double[] sum(int from, int to, Run run) {
    double[][] distances = new double[to - from][rows.size()];
    Centres block = Centres.at(rows, IntStream.range(from, to).toArray());
    double[] squared = new double[to - from];
    Row row = new Row();
    for (int j = 0; j < rows.size(); j++) {
      rows.read(j, row);
      block.distances(row, squared);
      for (int i = from; i < to; i++) {
        distances[i - from][j] = i == j ? 0 : shares[j] * Math.sqrt(squared[i - from]);
      }
    }
    double[] sums = new double[labels.length];
    for (int p = 0; p < labels.length; p++) {
      run.stopIfInterrupted();
      double[] clusterShares = byCluster(shares, p);
      for (int i = from; i < to; i++) {
        sums[p] +=
            shares[i] * of(i, labels[p][i], byCluster(distances[i - from], p), clusterShares);
      }
      sums[p] = clusters[p] == 1 ? Double.NaN : sums[p];
    }
    return sums;
  }

  private double[] byCluster(double[] values, int partition) {
    double[] sums = new double[clusters[partition]];
    int[] of = labels[partition];
    for (int j = 0; j < values.length; j++) {
      sums[of[j]] += values[j];
    }
    return sums;
  }

  private double of(int row, int own, double[] distanceSums, double[] clusterShares) {
    double within = distanceSums[own] / (clusterShares[own] - shares[row]);
    double nearest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < clusterShares.length; c++) {
      if (c != own && clusterShares[c] > 0) {
        nearest = Math.min(nearest, distanceSums[c] / clusterShares[c]);
      }
    }
    double silhouette = (nearest - within) / Math.max(nearest, within);
    return Double.isNaN(silhouette) ? 0 : silhouette;
  }
}
