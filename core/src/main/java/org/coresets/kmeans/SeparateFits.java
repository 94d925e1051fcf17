package org.coresets.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coresets.internal.geometry.Points;
import org.coresets.run.Run;

/**
 * Looks among the fits for every k for one whose clusters are separate, and hold no further gap.
 */
final class SeparateFits {
  private static final int MOST_JOINS = 3;

  /**
   * A measured heuristic. Fits that cut Gaussians get about 1.2, and those that cut categories 1.7.
   */
  private static final double LEAST_RISE = 1.6;

  private final Points points;
  private final NavigableMap<Integer, Separation> cheapest;

  SeparateFits(Points points, NavigableMap<Integer, Separation> cheapest) {
    this.points = points;
    this.cheapest = cheapest;
  }

  /** How many clusters it takes to look inside so many: spare centres also find the light ones. */
  static long finer(int clusters) {
    return clusters * 3L / 2 + 4;
  }

  /** The fit with the most groups, and then the fewest strays; empty if none has two groups. */
  Optional<Separation> best(int most, Run run) {
    return cheapest.headMap(most, true).keySet().stream()
        .filter(k -> k > 1 && isLastGap(k, most))
        .map(k -> withMostGroups(k, run))
        .filter(fit -> fit.separateGroups() > 1 && risesAboveFinerFits(fit))
        .reduce((best, fit) -> fit.separateGroups() > best.separateGroups() ? fit : best);
  }

  /** Whether a fit beyond the limit has more separate groups than it allows. */
  boolean hasMoreThan(int most) {
    return cheapest.tailMap(most, false).values().stream().anyMatch(fit -> exceeds(fit, most));
  }

  private static boolean exceeds(Separation fit, int most) {
    return fit.separateGroups() > most || fit.groupIslands() > most + 1;
  }

  /** Nominal columns have gaps at every k, so that one more or less means nothing. */
  private boolean isLastGap(int k, int most) {
    int byChance = 1 + k / 10;
    return finerFits(k).noneMatch(fit -> fit.groupIslands() > k + byChance || exceeds(fit, most));
  }

  /** A separation that drifts past the threshold as k grows marks no k. */
  private boolean risesAboveFinerFits(Separation fit) {
    double[] finer =
        finerFits(fit.partition().clusters).mapToDouble(Separation::least).sorted().toArray();
    return finer.length == 0 || fit.least() >= LEAST_RISE * finer[(finer.length - 1) / 2];
  }

  private Stream<Separation> finerFits(int k) {
    return cheapest.tailMap(k, false).values().stream()
        .takeWhile(fit -> fit.partition().clusters <= finer(k));
  }

  /**
   * The cheapest fit may cut a heavy cluster and leave a light one with its neighbour. Joining the
   * pieces of a finer fit then gives the separate clusters.
   */
  private Separation withMostGroups(int k, Run run) {
    Separation best = Objects.requireNonNull(cheapest.get(k));
    List<Separation> joinable =
        cheapest.tailMap(k, false).values().stream()
            .filter(fit -> fit.islandCount() == k)
            .limit(MOST_JOINS)
            .toList();
    for (int i = 0; i < joinable.size() && best.separateGroups() < k; i++) {
      Separation joined = join(joinable.get(i), run);
      if (joined.partition().clusters == k && joined.separateGroups() > best.separateGroups()) {
        best = joined;
      }
    }
    return best;
  }

  private Separation join(Separation fine, Run run) {
    int[] labels = Arrays.stream(fine.partition().labels).map(fine::island).toArray();
    KMeansModel means = KMeansModel.ofPartition(labels, points.rows(), run);
    Separation settled = measure(Partition.settle(points, means.centres(), run), run);
    // Lloyd's iterations can drag a light cluster's centre into its heavy neighbour.
    return settled.separateGroups() == fine.islandCount() ? settled : measure(means, run);
  }

  private Separation measure(KMeansModel model, Run run) {
    return new Separation(points, new Partition(points, model, run), run);
  }
}
