package org.coresets.kmeans;

import java.util.Iterator;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * The solver for few clusters: greedy k-means++, Lloyd's iterations, and swaps. A swap joins two
 * clusters and splits a third, and stays if the cost is lower after more iterations. Starting again
 * from a swap finds better optima than starting from new seeds does, and sooner.
 */
final class Starts {
  private static final int MOST_ITERATIONS = 300;

  /** Fits are compared once moving the centres saves less of the cost; the best runs on. */
  private static final double COMPARING_TOLERANCE = 1e-4;

  private static final double FINAL_TOLERANCE = 5e-6;

  /** One start in so many is from new seeds. */
  private static final int STARTS_PER_SEEDING = 4;

  /**
   * Up to so many columns seeds are cheap and many optima lie close, so seeds are twice as many.
   */
  private static final int FEW_COLUMNS = 4;

  private static final int MOST_SWAP_ROUNDS = 30;

  private final Points points;
  private final int clusters;

  Starts(Points points, int clusters) {
    this.points = points;
    this.clusters = clusters;
  }

  Lloyd best(int starts, Run run) {
    boolean narrow = points.rows().columns() <= FEW_COLUMNS;
    int seedings = 1 + (starts - 1) / (narrow ? STARTS_PER_SEEDING / 2 : STARTS_PER_SEEDING);
    int doubtfulSwaps = Math.min(starts, 2 * STARTS_PER_SEEDING);
    return Parallel.best(
            run.stage("Fitting k-means"),
            seedings,
            start -> swapped(seeded(start), doubtfulSwaps, start),
            Lloyd::compare)
        .iterate(MOST_ITERATIONS, FINAL_TOLERANCE, run);
  }

  private Lloyd seeded(Run run) {
    int trials = 2 + (int) Math.log(clusters);
    return settled(Seeding.greedyWithFarthest(points, clusters, trials, run), run);
  }

  private Lloyd settled(double[][] centres, Run run) {
    return new Lloyd(points, centres, run).iterate(MOST_ITERATIONS, COMPARING_TOLERANCE, run);
  }

  /** Makes the swaps that are sure to pay, and tries so many of the others. */
  private Lloyd swapped(Lloyd start, int doubtful, Run run) {
    Lloyd best = start;
    int left = doubtful;
    for (int round = 0; round < MOST_SWAP_ROUNDS && clusters > 2; round++) {
      Lloyd before = best;
      Clusters partition = new Clusters(points.rows(), best.labels().clone(), run);
      Regrouping regrouping = new Regrouping(partition, run.step(round));
      Iterator<double[][]> likely = regrouping.likelySwaps(left).iterator();
      if (regrouping.apply(clusters) > COMPARING_TOLERANCE * regrouping.cost()) {
        best = settled(partition.means, run);
      }
      for (; best == before && likely.hasNext(); left--) {
        Lloyd tried = settled(likely.next(), run);
        best = Lloyd.compare(tried, best) < 0 ? tried : best;
      }
      if (best == before) {
        break;
      }
    }
    return best;
  }
}
