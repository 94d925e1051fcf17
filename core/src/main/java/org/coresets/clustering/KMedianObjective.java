package org.coresets.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.RoughClustering;
import org.coresets.internal.partition.ExponentialGrid;
import org.coresets.internal.partition.Lines;
import org.coresets.internal.partition.Rings;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.score.ClusterScores;
import org.coresets.internal.score.ClusterSummarySize;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/**
 * Summarises rows for k-median: the cost of a row is its L1 distance to the nearest centre. The
 * methods are those of k-means, with that distance in place of the squared one.
 */
public final class KMedianObjective implements MeasurableObjective {
  private static final int LEAST_SEEDS = 16;
  private static final int LEAST_ROWS_PER_SEED = 4;

  private final int clusters;
  private final KMeansMethod method;

  private KMedianObjective(int clusters, KMeansMethod method) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
    this.method = Objects.requireNonNull(method, "method");
  }

  /** The objective for k clusters, with the {@linkplain KMeansMethod#STRATIFIED default} method. */
  public static KMedianObjective of(int clusters) {
    return new KMedianObjective(clusters, KMeansMethod.STRATIFIED);
  }

  /** This objective with another method. */
  public KMedianObjective withMethod(KMeansMethod method) {
    return new KMedianObjective(clusters, method);
  }

  /** As for k-means. */
  @Override
  public int defaultSize(Rows rows) {
    return ClusterSummarySize.of(clusters, rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return KMeansObjective.of(clusters).withMethod(method).check(rows, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    Space space = CellMetric.MANHATTAN.over(rows, false);
    return switch (method) {
      case STRATIFIED -> stratified(rows, size, run);
      case SENSITIVITY -> Importance.independent(rows, sensitivities(seeded(space, run)));
      case LIGHTWEIGHT -> {
        Alternation median = new Alternation(space, new double[][] {space.centre(run)}, run);
        yield Importance.independent(rows, sensitivities(median));
      }
      case UNIFORM -> Importance.uniform(rows);
      case LINES -> {
        Alternation seeded = seeded(space, run);
        yield new Lines(rows, seeded.centres(), seeded.labels(), seeded.costs(), false);
      }
      case GRID, RING -> {
        Alternation seeded = seeded(space, run);
        double meanDistance = seeded.cost() / rows.totalWeight();
        Rings rings = new Rings(rows, seeded.labels(), seeded.costs(), meanDistance);
        yield method == KMeansMethod.RING ? rings : new ExponentialGrid(rings, seeded.centres());
      }
    };
  }

  private Alternation seeded(Space space, Run run) {
    return Seeds.start(space, run).growTo(clusters, 1).assigned();
  }

  /** Half by share of the cluster's cost, and half by share of its weight. */
  private static double[] sensitivities(Alternation seeded) {
    double[] scores = seeded.costs();
    ClusterTotals totals = seeded.totals();
    for (int i = 0; i < scores.length; i++) {
      int c = seeded.labels()[i];
      double byCost = totals.meanCost(c) > 0 ? scores[i] / totals.meanCost(c) : 0;
      scores[i] = (1 + byCost) / totals.weight(c);
    }
    return scores;
  }

  /** Any rough clustering will do for strata, and the Euclidean one has the fast kernels. */
  private Sampler stratified(CheckedRows rows, int size, Run run) {
    long seeds = Math.min(Math.max(LEAST_SEEDS, 2L * clusters), 1 + size / LEAST_ROWS_PER_SEED);
    Assignment rough = RoughClustering.of(rows, (int) seeds, run);
    CentreSearch[] own =
        Arrays.stream(rough.centres())
            .map(centre -> CellMetric.MANHATTAN.search(new double[][] {centre}))
            .toArray(CentreSearch[]::new);
    int[] labels = rough.labels();
    double[] distances = rough.distances();
    PerRow.forEach(
        rows,
        run.stage("Measuring distances"),
        (i, row) -> {
          double[] distance = new double[1];
          own[labels[i]].costs(row, distance);
          distances[i] = distance[0];
        });
    return ClusterScores.stratified(rows, labels, distances, rough.clusters(), run);
  }

  /** Centres from one run of seeding by L1 distance. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return HardClustering.kMedian(clusters).seed(rows, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(HardClustering.kMedian(clusters).fit(summary, run));
  }
}
