package org.coresets.kmeans;

import java.util.BitSet;
import org.coresets.internal.geometry.Shortlists;
import org.coresets.run.Run;

/**
 * Grows a partition to k clusters and lowers its cost, in passes whose time does not grow with k.
 * Rows {@linkplain Clusters#moveRows move} only to clusters near their own, and rounds of {@link
 * Regrouping} come between the passes, less often once they stop paying. When moves become rare,
 * rows look at more clusters, for as long as that pays. It does where the data has little
 * structure, and in clusters that mix small groups.
 */
final class Refinement {
  private static final int MOST_PASSES = 100;
  private static final int FIRST_REACH = 16;
  private static final int MOST_REACH = 256;
  private static final int WIDENING = 6;

  /** A pass saves about this share of what the one before it did. */
  private static final double FADING = 0.7;

  /** A cluster is content if far moves save less than this share of the clusters' mean saving. */
  private static final double SLIGHT = 0.1;

  /** Rows look further once a pass saves less than so many times the tolerance. */
  private static final double SLOWING = 16;

  private final Clusters partition;
  private final int clusters;
  private double cost;

  /** The length of a cluster's shortlist. */
  private int reach = FIRST_REACH;

  private boolean wideningPays = true;

  /** The clusters whose rows found little beyond the first reach, and which go back to that. */
  private final BitSet content = new BitSet();

  Refinement(Clusters partition, int clusters) {
    this.partition = partition;
    this.clusters = clusters;
  }

  /** Runs until a pass saves no more than the given share of the cost. */
  void run(double tolerance, Run run) {
    int interval = 1;
    int nextRegrouping = 0;
    for (int pass = 0; pass < MOST_PASSES || (interval == 1 && isShort()); pass++) {
      run.stage("Fitting k-means").report(pass / (pass + 8.0));
      if (pass == nextRegrouping) {
        interval = regroup(tolerance, run.step(pass)) ? 1 : 3 * interval;
        nextRegrouping = pass + interval;
      }
      double saved = moveRows(reach, run);
      while (interval > 1 && wideningPays && saved <= SLOWING * tolerance * cost) {
        saved = widen(saved, run);
      }
      if (interval > 1 && saved <= tolerance * cost) {
        return;
      }
    }
  }

  /** Tries a pass with more reach, which stays if it saves more than another short one would. */
  private double widen(double savedLast, Run run) {
    wideningPays = savedLast > 0 && reach < Math.min(clusters / 2, MOST_REACH);
    if (!wideningPays) {
      return savedLast;
    }
    int wider = WIDENING * reach;
    content.clear();
    double saved = moveRows(wider, run);
    wideningPays = saved > FADING * savedLast;
    reach = wideningPays ? wider : reach;
    return saved;
  }

  private double moveRows(int length, Run run) {
    Shortlists lists =
        Shortlists.of(partition.means, c -> content.get(c) ? FIRST_REACH : length, run);
    double[] savedFarAway = new double[partition.count()];
    double saved =
        partition.moveRows(
            lists,
            (from, to, saving) ->
                savedFarAway[from] += lists.hasAmongFirst(from, to, FIRST_REACH) ? 0 : saving,
            run);
    cost = Math.max(0, cost - saved);
    if (length > FIRST_REACH) {
      double least = SLIGHT * saved / savedFarAway.length;
      for (int c = 0; c < savedFarAway.length; c++) {
        content.set(c, savedFarAway[c] <= least);
      }
    }
    return saved;
  }

  private boolean isShort() {
    return partition.count() < clusters;
  }

  /** Returns whether it was worth the while. */
  private boolean regroup(double tolerance, Run run) {
    int before = partition.count();
    Regrouping regrouping = new Regrouping(partition, run);
    double saved = regrouping.apply(clusters);
    cost = Math.max(0, regrouping.cost() - saved);
    return partition.count() > before || saved > tolerance * cost;
  }
}
