package org.coresets.clustering;

import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * k-center by Gonzalez's greedy rule (1985): the greatest Euclidean distance from a row to its
 * centre is at most twice the least possible. The centres are rows, the first of them the first
 * row. Neither the seed nor the size of a positive weight changes them. Immutable and thread-safe.
 */
public final class KCenter {
  private final int clusters;

  private KCenter(int clusters) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
  }

  /** A solver for k clusters. */
  public static KCenter of(int clusters) {
    return new KCenter(clusters);
  }

  /** Fits the rows. */
  public ClusterModel fit(Rows rows, Run run) {
    return new FarthestFirst(CheckedRows.of(rows, run), clusters, run).model(run);
  }

  /** Fits the coreset's rows. */
  public ClusterModel fit(Coreset coreset, Run run) {
    return fit(coreset.rows(), run);
  }
}
