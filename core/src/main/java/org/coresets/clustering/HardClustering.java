package org.coresets.clustering;

import java.util.function.BiFunction;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;

/**
 * Weighted k-median and Bregman clustering: greedy seeding by cost, then assigning and moving in
 * turn, best of several starts. It finds a local optimum with no empty cluster. A row of integer
 * weight counts as so many repeats. Immutable and thread-safe.
 *
 * <pre>{@code
 * Coreset coreset = KMedianObjective.of(20).summarize(Rows.of(points), Run.seeded(1));
 * ClusterModel model = HardClustering.kMedian(20).fit(coreset, Run.seeded(1));
 * }</pre>
 */
public final class HardClustering {
  private static final long DEFAULT_BUDGET = 10_000_000;

  private final int clusters;
  private final BiFunction<Rows, Run, Metric> metricOf;
  private final int restarts;
  private final int polishingPasses;

  private HardClustering(
      int clusters, BiFunction<Rows, Run, Metric> metricOf, int restarts, int polishingPasses) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
    this.metricOf = metricOf;
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
    this.polishingPasses = Require.atLeast(0, polishingPasses, "The number of polishing passes");
  }

  /** A solver for the sum of L1 distances. Centres are weighted medians, column by column. */
  public static HardClustering kMedian(int clusters) {
    return new HardClustering(
        clusters, (rows, run) -> CellMetric.MANHATTAN, KMeans.DEFAULT_RESTARTS, 0);
  }

  /**
   * A solver for the sum of divergences. Centres are weighted means, for the cosine at unit length.
   */
  public static HardClustering bregman(int clusters, Divergence divergence) {
    return new HardClustering(clusters, divergence::metric, KMeans.DEFAULT_RESTARTS, 0);
  }

  /** This solver with the given number of starts, in place of 8. */
  public HardClustering withRestarts(int restarts) {
    return new HardClustering(clusters, metricOf, restarts, polishingPasses);
  }

  /** This solver with up to so many iterations over all rows after fitting a summary. */
  public HardClustering withPolishingPasses(int passes) {
    return new HardClustering(clusters, metricOf, restarts, passes);
  }

  /** Fits the rows. */
  public ClusterModel fit(Rows rows, Run run) {
    return fit(rows, metricOf.apply(rows, run), run);
  }

  /** Fits the coreset as the summary of its source. */
  public ClusterModel fit(Coreset coreset, Run run) {
    return fit(coreset.rows(), coreset.source(), run);
  }

  /** Fits a summary. All rows serve for polishing, and for a Mahalanobis distance's covariance. */
  public ClusterModel fit(Rows summary, Rows all, Run run) {
    Require.columns(all.columns(), summary.columns(), "The summary");
    return fit(summary, metricOf.apply(all, run), run).polished(polishingPasses, all, run);
  }

  private ClusterModel fit(Rows rows, Metric metric, Run run) {
    if (metric == CosineMetric.INSTANCE) {
      return CosineKMeans.on(rows, run).fit(clusters, restarts, run);
    }
    // The best start's centres, and those of the one at work with their sums.
    int count = Math.min(clusters, rows.size());
    Heap.require(
        8.0 * 3 * count * rows.columns(),
        "Fitting %d dense centres with %d columns".formatted(count, rows.columns()));
    Space space = metric.over(metric.check(rows, run), true);
    int trials = 2 + (int) Math.log(clusters);
    return Parallel.best(
            run.step(2).stage("Fitting clusters"),
            restarts,
            start -> Seeds.start(space, start).growTo(clusters, trials).assigned().settle(start),
            Alternation.byCost(0))
        .converge(run)
        .model(metric, 0);
  }

  /** The best clustering there is, within a budget of 10 million partitions. */
  public ClusterModel searchExhaustively(Rows rows, Run run) {
    return searchExhaustively(rows, DEFAULT_BUDGET, run);
  }

  /**
   * The best clustering there is, found among all partitions of the rows. On a coreset's rows, this
   * is Algorithm 3 of Bachem, Lucic and Krause (2017). The default budget allows 24 rows for two
   * clusters, 16 for three and 13 for four.
   *
   * @throws IllegalArgumentException before searching, if there are more partitions than the budget
   */
  public ClusterModel searchExhaustively(Rows rows, long budget, Run run) {
    int size = CheckedRows.allowingMissing(rows, run).size();
    if (clusters == 1 || clusters >= size) {
      // One best centre, or a centre on every row: nothing to search.
      return withRestarts(1).fit(rows, run);
    }
    PartitionSearch.requireWithin(budget, size, clusters);
    Metric metric = metricOf.apply(rows, run);
    CheckedRows checked = metric.check(rows, run).copy();
    double[][] centres = new PartitionSearch(metric, checked, clusters, run).bestCentres();
    return new Alternation(metric.over(checked, false), centres, run).model(metric, 0);
  }

  /** Centres from one run of seeding by cost. */
  ClusterModel seed(Rows rows, Run run) {
    Metric metric = metricOf.apply(rows, run);
    Space space = metric.over(metric.check(rows, run), true);
    return Seeds.start(space, run).growTo(clusters, 1).assigned().model(metric, 0);
  }
}
