package org.coresets.kmeans;

import org.coresets.internal.geometry.Shortlists;
import org.coresets.run.Run;

/**
 * Grows a partition to k clusters and lowers its cost, in passes whose time does not grow with k.
 * Rows {@linkplain Clusters#moveRows move} only to clusters near their own, and rounds of {@link
 * Regrouping} come between the passes, less often once they stop paying. When moves become rare,
 * rows look at more clusters, for as long as that pays. It does where the data has little
 * structure.
 */
final class Refinement {
  private static final int MOST_PASSES = 100;
  private static final int FIRST_REACH = 16;
  private static final int MOST_REACH = 256;
  private static final double WIDENING = 2.5;

  /** Rows look further once a pass saves less than so many times the tolerance. */
  private static final double SLOWING = 8;

  private final Clusters partition;
  private final int clusters;
  private double cost;

  /** The length of a cluster's shortlist. */
  private int reach = FIRST_REACH;

  private boolean wideningPays = true;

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

  /** Tries a pass with more reach, which stays if that saves more than the last pass did. */
  private double widen(double savedLast, Run run) {
    wideningPays = savedLast > 0 && reach < Math.min(clusters / 2, MOST_REACH);
    if (!wideningPays) {
      return savedLast;
    }
    int wider = (int) (WIDENING * reach);
    double saved = moveRows(wider, run);
    wideningPays = saved > savedLast;
    reach = wideningPays ? wider : reach;
    return saved;
  }

  private double moveRows(int length, Run run) {
    double saved = partition.moveRows(Shortlists.of(partition.means, length, run), run);
    cost = Math.max(0, cost - saved);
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
