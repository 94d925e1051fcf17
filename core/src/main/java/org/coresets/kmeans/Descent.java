package org.coresets.kmeans;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Fits every number of clusters in one go: it starts with too many, and in turn joins the two that
 * cost least to join (Ward's criterion) and lets Lloyd's iterations settle.
 */
final class Descent {
  private Descent() {}

  /**
   * The cheapest partition into each number of clusters up to {@code first}, over some descents.
   */
  static NavigableMap<Integer, Partition> best(Points points, int first, int descents, Run run) {
    return Parallel.reduce(
        run,
        descents,
        1,
        () -> (number, end) -> from(points, first, run.step(number).inline()),
        (best, next) -> {
          next.forEach((k, fit) -> best.merge(k, fit, (a, b) -> b.cost < a.cost ? b : a));
          return best;
        });
  }

  private static NavigableMap<Integer, Partition> from(Points points, int first, Run run) {
    NavigableMap<Integer, Partition> fits = new TreeMap<>();
    double[][] centres = Seeding.greedyWithFarthest(points, first, 2 + (int) Math.log(first), run);
    while (true) {
      KMeansModel model = Partition.settle(points, centres, run);
      fits.put(model.clusters(), new Partition(points, model, run));
      if (model.clusters() == 1) {
        return fits;
      }
      centres = joinCheapestPair(model.centres(), model.clusterWeights());
    }
  }

  private static double[][] joinCheapestPair(double[][] centres, double[] weights) {
    int kept = 0;
    int gone = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < centres.length; a++) {
      for (int b = a + 1; b < centres.length; b++) {
        double rise = Centres.distance(centres[a], centres[b]) / (1 / weights[a] + 1 / weights[b]);
        if (rise < least) {
          least = rise;
          kept = a;
          gone = b;
        }
      }
    }
    double pull = weights[gone] / (weights[kept] + weights[gone]);
    for (int j = 0; j < centres[kept].length; j++) {
      centres[kept][j] += pull * (centres[gone][j] - centres[kept][j]);
    }
    centres[gone] = centres[centres.length - 1];
    return Arrays.copyOf(centres, centres.length - 1);
  }
}
