package org.coresets.clustering;

import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Summarises rows for k-center by the first m rows of Gonzalez's traversal, each weighted by the
 * rows nearest to it. Every row then lies within some δ of the summary, at most twice the best
 * radius for m centres. For any centres, the summary's radius is at most δ below that of all rows;
 * summarising summaries adds up their δ.
 *
 * <p>{@link KCenter} finds the same centres on this summary as on all rows. It takes up to one pass
 * for each row kept, so it pays for streams and for trying several k, not for one fit.
 */
public final class KCenterObjective implements Objective {
  private static final int LEAST_SIZE = 100;
  private static final long ROWS_PER_CLUSTER = 5;

  private final int clusters;

  private KCenterObjective(int clusters) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
  }

  /** The objective for k clusters. */
  public static KCenterObjective of(int clusters) {
    return new KCenterObjective(clusters);
  }

  /** 5k rows, and at least 100. */
  @Override
  public int defaultSize(Rows rows) {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(LEAST_SIZE, ROWS_PER_CLUSTER * clusters));
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return (wanted, drawing) -> new FarthestFirst(rows, wanted, drawing).coreset(drawing);
  }
}
