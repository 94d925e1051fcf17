package org.coresets.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.RowRater;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.partition.ExponentialGrid;
import org.coresets.internal.partition.Lines;
import org.coresets.internal.partition.Rings;
import org.coresets.internal.score.ClusterSummarySize;
import org.coresets.internal.sparse.SparseAssignment;
import org.coresets.internal.sparse.SparseSeeding;
import org.coresets.run.Run;

/**
 * Summarises rows for k-means: the cost of a row is its squared distance to the nearest centre.
 *
 * <pre>{@code
 * Coreset coreset = KMeansObjective.of(20).summarize(Rows.of(points), Run.seeded(1));
 * KMeansModel model = KMeans.of(20).fit(coreset, Run.seeded(1));
 * }</pre>
 */
public final class KMeansObjective implements MeasurableObjective {
  /** In few columns many optima lie close together, and telling them apart takes more rows. */
  private static final int CELLS_PER_CLUSTER = 2400;

  private static final int FEW_CLUSTERS = 20;

  /** A quick candidate has no more cells than this, unless that leaves it very few centres. */
  private static final int MOST_CANDIDATE_CELLS = 1 << 13;

  private static final int LEAST_CANDIDATE_CENTRES = 20;
  private static final int ROWS_PER_CANDIDATE_CENTRE = 100;

  private final int clusters;
  private final KMeansMethod method;

  private KMeansObjective(int clusters, KMeansMethod method) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
    this.method = Objects.requireNonNull(method, "method");
  }

  /** The objective for k clusters, with the {@linkplain KMeansMethod#STRATIFIED default} method. */
  public static KMeansObjective of(int clusters) {
    return new KMeansObjective(clusters, KMeansMethod.STRATIFIED);
  }

  /** This objective with another method. */
  public KMeansObjective withMethod(KMeansMethod method) {
    return new KMeansObjective(clusters, method);
  }

  /**
   * A measured heuristic: 160 + 20 log₂(columns + 1) rows a cluster, and at least 4,000 in all. For
   * dense rows, a cluster beyond the 32nd adds 128, and up to 9 columns get more, as they are
   * cheap. Wide sparse rows get up to 1,000 a cluster.
   */
  @Override
  public int defaultSize(Rows rows) {
    int ofNarrowRows =
        Math.min(clusters, FEW_CLUSTERS) * CELLS_PER_CLUSTER / Math.max(3, rows.columns());
    return Math.max(ClusterSummarySize.ofSparseMeans(clusters, rows), ofNarrowRows);
  }

  /**
   * Grid and lines refuse too many columns, also where the rows are few enough to be kept whole.
   */
  @Override
  public CheckedRows check(Rows rows, Run run) {
    if (method == KMeansMethod.GRID) {
      ExponentialGrid.requireFewColumns(rows, "The exponential grid");
    } else if (method == KMeansMethod.LINES) {
      ExponentialGrid.requireFewColumns(rows, "Line snapping");
    }
    return CheckedRows.of(rows, run);
  }

  @Override
  public Coreset summarize(Rows rows, int size, Run run) {
    if (method != KMeansMethod.STRATIFIED || rows.isSparse()) {
      return MeasurableObjective.super.summarize(rows, size, run);
    }
    // Assigning dense rows checks their values too, which saves a pass.
    Objective checkingAsItReads =
        new Objective() {
          @Override
          public CheckedRows check(Rows given, Run checking) {
            CheckedRows weighted = CheckedRows.allowingMissing(given, checking);
            return weighted.size() > size ? weighted : CheckedRows.of(given, checking);
          }

          @Override
          public Sampler sampler(CheckedRows weighted, int wanted, Run sampling) {
            return KMeansSamplers.stratified(weighted, clusters, wanted, sampling);
          }
        };
    return checkingAsItReads.summarize(rows, size, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return switch (method) {
      case STRATIFIED -> KMeansSamplers.stratified(rows, clusters, size, run);
      case SENSITIVITY ->
          Importance.independent(rows, KMeansSamplers.sensitivities(rows, clusters, run));
      case LIGHTWEIGHT -> Importance.independent(rows, KMeansSamplers.lightweightScores(rows, run));
      case UNIFORM -> Importance.uniform(rows);
      case RING -> rows.isSparse() ? sparseRings(rows, run) : aroundSeeds(rows, run);
      case GRID, LINES -> aroundSeeds(rows, run);
    };
  }

  private Sampler sparseRings(CheckedRows rows, Run run) {
    SparseAssignment seeded = SparseSeeding.of(rows, clusters, run);
    double[] distances = Arrays.stream(seeded.distances()).map(Math::sqrt).toArray();
    return new Rings(
        rows, seeded.labels(), distances, Math.sqrt(seeded.cost() / rows.totalWeight()));
  }

  @Override
  public Optional<RowRater> rater(CheckedRows rows, Run run) {
    return method == KMeansMethod.STRATIFIED
        ? NearestSeed.fit(rows, clusters, run)
        : Optional.empty();
  }

  private Sampler aroundSeeds(CheckedRows rows, Run run) {
    Assignment seeded = Seeding.bestOf(rows, clusters, 1, run);
    double typicalDistance = Math.sqrt(seeded.cost() / rows.totalWeight());
    double[] distances = seeded.distances();
    Arrays.setAll(distances, i -> Math.sqrt(distances[i]));
    if (method == KMeansMethod.LINES) {
      return new Lines(rows, seeded.centres(), seeded.labels(), distances, true);
    }
    Rings rings = new Rings(rows, seeded.labels(), distances, typicalDistance);
    return method == KMeansMethod.RING ? rings : new ExponentialGrid(rings, seeded.centres());
  }

  /**
   * Centres from one run of D²-sampling. For large k on wide dense rows they are fewer than k and
   * come from a part of the rows, or costing the candidates would take many times as long as
   * fitting the model.
   */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    int affordable =
        Math.max(LEAST_CANDIDATE_CENTRES, MOST_CANDIDATE_CELLS / Math.max(1, rows.columns()));
    int count = rows.isSparse() ? clusters : Math.min(clusters, affordable);
    long enough = (long) ROWS_PER_CANDIDATE_CENTRE * count;
    boolean thins = count < clusters && enough < rows.size() / 2;
    Rows source =
        thins ? rows.select(run.step(-1).random().ints(enough, 0, rows.size()).toArray()) : rows;
    return KMeans.of(count).withRestarts(1).seed(source, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(KMeans.of(clusters).fit(summary, run));
  }
}
