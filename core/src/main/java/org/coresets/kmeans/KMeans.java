package org.coresets.kmeans;

import java.util.function.Function;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.sparse.SparseForm;
import org.coresets.run.Run;

/**
 * Weighted k-means. It finds a local optimum with no empty cluster, by a method that suits k and
 * the rows: k-means++, Lloyd's iterations and swaps for few clusters; splits and Hartigan's moves
 * among neighbouring clusters from 64 on. A row of integer weight counts as so many repeats. Below
 * 64 clusters and 96 columns the two give the same model; beyond, they draw differently. Immutable
 * and thread-safe.
 */
public final class KMeans {
  /** The number of starts unless {@link #withRestarts} says otherwise. A measured heuristic. */
  public static final int DEFAULT_RESTARTS = 8;

  private final int clusters;
  private final int restarts;
  private final int polishingPasses;

  private KMeans(int clusters, int restarts, int polishingPasses) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
    this.polishingPasses = Require.atLeast(0, polishingPasses, "The number of polishing passes");
  }

  /** A solver for k clusters. */
  public static KMeans of(int clusters) {
    return new KMeans(clusters, DEFAULT_RESTARTS, 0);
  }

  /**
   * This solver with the given number of starts. On dense rows, one in two to four is from new
   * seeds, and the others are from a fit with one centre moved. From 64 clusters on, there is one
   * search, which goes on for longer with a greater number. On wide sparse rows, the starts are
   * fewer in proportion on large problems, and one more parts the rows by their columns.
   */
  public KMeans withRestarts(int restarts) {
    return new KMeans(clusters, restarts, polishingPasses);
  }

  /** This solver with up to so many iterations over all rows after fitting a coreset. */
  public KMeans withPolishingPasses(int passes) {
    return new KMeans(clusters, restarts, passes);
  }

  /** Fits the coreset's rows, then polishes on its source if asked to. */
  public KMeansModel fit(Coreset coreset, Run run) {
    return polish(fit(coreset.rows(), run), coreset.source(), run);
  }

  /**
   * Fits the rows.
   *
   * @throws IllegalArgumentException if the heap is too small, with the memory that is needed
   */
  public KMeansModel fit(Rows rows, Run run) {
    return solve(
        rows,
        run,
        sparse -> SparsePath.fit(sparse, clusters, restarts, run),
        dense -> new DenseSolver(clusters, restarts).fit(dense, run));
  }

  /** Moves a model's centres by this solver's polishing passes over the rows, if it has any. */
  public KMeansModel polish(KMeansModel model, Rows rows, Run run) {
    if (polishingPasses == 0) {
      return model;
    }
    Require.columns(model.centreRows().columns(), rows.columns(), "The data");
    Run polishing = run.stage("Polishing on all rows");
    return solve(
        rows,
        run,
        sparse -> SparsePath.polish(model, sparse, polishingPasses, polishing),
        dense ->
            new Lloyd(Points.streamed(dense), model.centres(), polishing)
                .iterate(polishingPasses, 0, polishing)
                .model());
  }

  /**
   * Weighted D²-sampling alone (the paper's Algorithm 1), best of as many runs as there are starts.
   * Every centre is one of the rows.
   */
  public KMeansModel seed(Rows rows, Run run) {
    return solve(
        rows,
        run,
        sparse -> SparsePath.seed(sparse, clusters, restarts, run),
        dense -> {
          Assignment best = Seeding.bestOf(dense, clusters, restarts, run);
          return new KMeansModel(best.centres(), best.totals(run));
        });
  }

  private static KMeansModel solve(
      Rows given,
      Run run,
      Function<CheckedRows, KMeansModel> ofSparse,
      Function<CheckedRows, KMeansModel> ofDense) {
    LiftedWeights lifted = LiftedWeights.of(CheckedRows.of(given, run));
    CheckedRows rows = SparseForm.fastest(lifted.rows());
    return lifted.lower((rows.isSparse() ? ofSparse : ofDense).apply(rows));
  }
}
