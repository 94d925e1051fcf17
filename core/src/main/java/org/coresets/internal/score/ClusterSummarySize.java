package org.coresets.internal.score;

import org.coresets.data.Rows;

/** The default size of a summary for k centres, under any cost. A measured heuristic. */
public final class ClusterSummarySize {
  private static final int LEAST = 4000;

  /** Beyond so many clusters, their errors average out, and each further one needs fewer rows. */
  private static final int FEW_CLUSTERS = 32;

  private static final int ROWS_PER_FURTHER_CLUSTER = 128;

  /** Choosing among many clusters' rows costs more than dropping under a third of them saves. */
  private static final double LEAST_REDUCTION = 1.5;

  /** The mean of m rows in many columns adds about 1 / m to its cluster's cost. */
  private static final int ROWS_PER_SPARSE_MEAN = 1000;

  private ClusterSummarySize() {}

  /**
   * The same as {@link #of} for the sparse solver: a row for each column of a cluster, up to 1,000.
   */
  public static int ofSparseMeans(int clusters, Rows rows) {
    double perCluster = rows.isSparse() ? Math.min(ROWS_PER_SPARSE_MEAN, rows.columns()) : 0;
    return (int) Math.max(of(clusters, rows), clusters * perCluster);
  }

  /** 160 + 20 log₂(columns + 1) rows a cluster, but 128 beyond the 32nd if the rows are dense. */
  public static int of(int clusters, Rows rows) {
    long perCluster = Math.round(160 + 20 * Math.log(rows.columns() + 1.0) / Math.log(2));
    if (clusters <= FEW_CLUSTERS || rows.isSparse()) {
      return (int) Math.max(LEAST, clusters * (double) perCluster);
    }
    double size =
        FEW_CLUSTERS * perCluster + (double) (clusters - FEW_CLUSTERS) * ROWS_PER_FURTHER_CLUSTER;
    return (int) (rows.size() <= LEAST_REDUCTION * size ? Math.max(size, rows.size()) : size);
  }
}
