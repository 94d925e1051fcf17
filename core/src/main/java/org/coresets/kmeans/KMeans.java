package org.coresets.kmeans;

import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Weighted k-means: greedy k-means++ seeding and Lloyd's iterations, best of several starts. It
 * finds a local optimum with no empty cluster. A row of integer weight counts as so many repeats,
 * though from 64 clusters on the starts run on a summary, which the two draw differently. Immutable
 * and thread-safe.
 */
public final class KMeans {
  /** The number of starts unless {@link #withRestarts} says otherwise. A measured heuristic. */
  public static final int DEFAULT_RESTARTS = 8;

  private static final int MOST_ITERATIONS = 300;

  /** Starts are compared once moving the centres saves less of the cost; the best runs on. */
  private static final double COMPARING_TOLERANCE = 5e-4;

  private static final double FINAL_TOLERANCE = 5e-6;

  /** Seeding takes a pass for each centre, so with this many the starts run on a summary. */
  private static final int MANY_CLUSTERS = 64;

  private static final int STARTING_ROWS_PER_CLUSTER = 32;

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

  /** This solver with the given number of starts. */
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

  /** Fits the rows. */
  public KMeansModel fit(Rows rows, Run run) {
    Points points = Points.cached(CheckedRows.of(rows, run));
    return start(points, run).iterate(MOST_ITERATIONS, FINAL_TOLERANCE, run).model();
  }

  private Lloyd start(Points points, Run run) {
    Run starting = run.step(2).stage("Fitting k-means");
    long size = (long) STARTING_ROWS_PER_CLUSTER * clusters;
    if (clusters >= MANY_CLUSTERS && points.rows().size() > 2 * size) {
      Coreset few = KMeansObjective.of(clusters).summarize(points.rows(), (int) size, run.step(3));
      KMeansModel rough =
          bestStart(Points.cached(CheckedRows.of(few.rows(), run)), starting).model();
      // The summary may have fewer distinct rows than the data.
      if (rough.clusters() == clusters) {
        return new Lloyd(points, rough.centres(), run);
      }
    }
    return bestStart(points, starting);
  }

  private Lloyd bestStart(Points points, Run run) {
    int trials = 2 + (int) Math.log(clusters);
    return Parallel.best(
        run,
        restarts,
        start ->
            new Lloyd(points, Seeding.greedyWithFarthest(points, clusters, trials, start), start)
                .iterate(MOST_ITERATIONS, COMPARING_TOLERANCE, start),
        Lloyd::compare);
  }

  /** Moves a model's centres by this solver's polishing passes over the rows, if it has any. */
  public KMeansModel polish(KMeansModel model, Rows rows, Run run) {
    if (polishingPasses == 0) {
      return model;
    }
    double[][] centres = model.centres();
    Require.columns(centres[0].length, rows.columns(), "The data");
    Run polishing = run.stage("Polishing on all rows");
    Points points = Points.streamed(CheckedRows.of(rows, run));
    return new Lloyd(points, centres, polishing).iterate(polishingPasses, 0, polishing).model();
  }

  /**
   * Weighted D²-sampling alone (the paper's Algorithm 1), best of as many runs as there are starts.
   * Every centre is one of the rows.
   */
  public KMeansModel seed(Rows rows, Run run) {
    Assignment best = Seeding.bestOf(CheckedRows.of(rows, run), clusters, restarts, run);
    return new KMeansModel(best.centres(), best.totals(run));
  }
}
