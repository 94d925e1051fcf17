package org.coresets.spark;

import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansObjective;

/**
 * The summary's size and the passes after it, where the user left them open. Measured heuristics.
 *
 * @param size 0 for what epsilon takes, or else the objective's default
 */
record KMeansEffort(int size, int passes) {
  // Beside a pass over a cluster's data, solving costs little. So narrow rows get a larger summary.
  private static final int AMPLE_RATIO = 5;
  private static final int AMPLE_CELLS = 2_000_000;

  // Every task holds several summaries and the driver one, so for many clusters a thinner one is
  // taken. Passes over all rows, which the executors share, make up for it.
  private static final int MOST_CELLS = 6_000_000;
  private static final int MANY_CLUSTERS = 64;
  private static final int LEAST_ROWS_PER_CLUSTER = 48;
  private static final int PASSES_AFTER_THIN = 2;

  /**
   * Longer vectors are sparse in practice, so that their summary is small and a pass's sums large.
   */
  private static final int LONGEST_DENSE = 8192;

  static KMeansEffort of(CoresetKMeans settings, int width) {
    int passes = settings.getPolishingPasses();
    if (settings.getSize() > 0 || settings.getEpsilon() > 0) {
      return new KMeansEffort(settings.getSize(), Math.max(0, passes));
    }
    int k = settings.getK();
    int usual = KMeansObjective.of(k).defaultSize(Rows.of(new double[1][width]));
    long thin = Math.max((long) LEAST_ROWS_PER_CLUSTER * k, MOST_CELLS / width);
    if (thin < usual && k >= MANY_CLUSTERS && width <= LONGEST_DENSE) {
      return new KMeansEffort((int) thin, passes < 0 ? PASSES_AFTER_THIN : passes);
    }
    long ample = Math.min((long) AMPLE_RATIO * usual, AMPLE_CELLS / width);
    return new KMeansEffort(ample > usual ? (int) ample : 0, Math.max(0, passes));
  }
}
