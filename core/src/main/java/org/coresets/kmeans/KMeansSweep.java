package org.coresets.kmeans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.UnitRows;
import org.coresets.run.Run;

/**
 * k-means for every number of clusters up to a limit, and a choice among them. Immutable.
 *
 * <pre>{@code
 * Coreset coreset = KMeansObjective.of(30).summarize(Rows.of(points), run);
 * KMeansSweep sweep = KMeansSweep.of(coreset.rows(), 30, run);
 * KMeansModel model = sweep.model();
 * }</pre>
 *
 * <p>The choice is the k with the most clusters that are all {@linkplain #separation separate},
 * provided that finer fits find hardly any more gaps. If there is none, no k {@linkplain #standsOut
 * stands out}, and the best silhouette decides. The rule is a measured heuristic. The silhouette
 * alone would overlook small clusters and close pairs.
 */
public final class KMeansSweep {
  private static final int DESCENTS = 4;

  /** How often a descent holds its centres at a time. */
  private static final double COPIES = 4;

  private final double[] costs;
  private final double[] silhouettes;
  private final double[] separations;
  private final boolean standsOut;
  private final boolean moreBeyond;
  private final KMeansModel model;

  private KMeansSweep(Points points, NavigableMap<Integer, Separation> all, int most, Run run) {
    SeparateFits search = new SeparateFits(points, all);
    Optional<Separation> separate = search.best(most, run.inline());
    moreBeyond = search.hasMoreThan(most);
    separate.ifPresent(fit -> all.put(fit.partition().clusters, fit));
    standsOut = separate.isPresent();

    // Ties can empty a cluster, so a k may be missing; the next smaller fit then stands for it.
    List<Separation> fits =
        IntStream.rangeClosed(1, Math.min(most, all.lastKey()))
            .mapToObj(k -> all.floorEntry(k).getValue())
            .toList();
    List<Partition> partitions = fits.stream().map(Separation::partition).toList();
    costs = partitions.stream().mapToDouble(partition -> partition.cost).toArray();
    separations = fits.stream().mapToDouble(Separation::least).toArray();
    silhouettes = Silhouettes.of(points.rows(), partitions, run.stage("Measuring silhouettes"));

    Partition chosen =
        separate.map(Separation::partition).orElseGet(() -> partitions.get(bestSilhouette()));
    model = heaviestFirst(points, chosen, run.inline());
  }

  /** Fits the rows, which are best a summary for the most clusters, with 1 to so many clusters. */
  public static KMeansSweep of(Rows rows, int mostClusters, Run run) {
    Require.atLeast(1, mostClusters, "The most clusters");
    Points points = Points.cached(CheckedRows.of(rows, run));

    int first = (int) Math.min(points.rows().size(), SeparateFits.finer(mostClusters));
    Heap.require(
        COPIES * Double.BYTES * first * rows.columns() * Math.min(DESCENTS, run.threads()),
        "Choosing among up to " + mostClusters + " dense centres");
    Heap.require(
        8.0 * 3 * first * rows.columns(),
        "Choosing k among %d dense centres with %d columns".formatted(first, rows.columns()));
    List<Partition> fits =
        List.copyOf(
            Descent.best(points, first, DESCENTS, run.step(4).stage("Fitting every k")).values());
    Separation[] measured = new Separation[fits.size()];
    Parallel.forBlocks(
        run.stage("Measuring separation"),
        fits.size(),
        1,
        () -> (i, end) -> measured[i] = new Separation(points, fits.get(i), run.inline()));
    NavigableMap<Integer, Separation> all = new TreeMap<>();
    Arrays.stream(measured).forEach(fit -> all.put(fit.partition().clusters, fit));

    return new KMeansSweep(points, all, mostClusters, run.step(5));
  }

  /** The same for the rows scaled to length 1, which chooses k for the cosine. */
  public static KMeansSweep ofDirections(Rows rows, int mostClusters, Run run) {
    return of(UnitRows.of(CheckedRows.of(rows, run)), mostClusters, run);
  }

  /** The index of the first k from 2 on with the best silhouette; 0 if there is no such k. */
  private int bestSilhouette() {
    return IntStream.range(1, silhouettes.length)
        .reduce((best, i) -> silhouettes[i] > silhouettes[best] ? i : best)
        .orElse(0);
  }

  private static KMeansModel heaviestFirst(Points points, Partition partition, Run run) {
    double[][] centres = partition.means(points, run);
    double[] weights = KMeansModel.of(centres, points.rows(), run).clusterWeights();
    double[][] sorted =
        IntStream.range(0, centres.length)
            .filter(c -> weights[c] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -weights[c]))
            .map(c -> centres[c])
            .toArray(double[][]::new);
    return KMeansModel.of(sorted, points.rows(), run);
  }

  /** The model with the chosen number of clusters, the heaviest first. */
  public KMeansModel model() {
    return model;
  }

  /** Whether the chosen clusters are separate, and finer fits find hardly any more that are. */
  public boolean standsOut() {
    return standsOut;
  }

  /** The largest k. It is below the limit if the data has fewer distinct rows. */
  public int largest() {
    return costs.length;
  }

  /** The weighted sum of squared distances of the swept rows, with k clusters. */
  public double cost(int k) {
    return costs[index(k)];
  }

  /**
   * The weighted mean silhouette, from -1 to 1; NaN for one cluster. Beyond 2,000 rows, it is
   * estimated on a summary.
   */
  public double silhouette(int k) {
    return silhouettes[index(k)];
  }

  /**
   * The least distance from a centre to its border with another cluster, in deviations of its rows
   * in that direction; NaN for one cluster. From 2 on, the clusters count as separate.
   */
  public double separation(int k) {
    return separations[index(k)];
  }

  private int index(int k) {
    if (k < 1 || k > largest()) {
      throw new IllegalArgumentException("k must be from 1 to " + largest() + ", but is " + k);
    }
    return k - 1;
  }

  /** The choice and its rule, in words. */
  public String verdict() {
    int k = model.clusters();
    if (largest() == 1) {
      return "k = 1, as the limit or the rows allow no more.";
    } else if (standsOut) {
      return "k = %s stands out: it gives the most clusters that are all separate.".formatted(k)
          + (k == largest() ? " No larger k was allowed." : "");
    }
    String why =
        moreBeyond
            ? "there are more separate clusters than the limit of " + largest()
            : "none gives separate groups without further gaps";
    return "No k stands out: %s. Took k = %s, which has the best silhouette.".formatted(why, k);
  }

  @Override
  public String toString() {
    return verdict();
  }
}
