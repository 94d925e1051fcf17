package org.coresets.subspace;

import java.util.Comparator;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Weighted (k, j) projective clustering: k affine subspaces of j dimensions, such as lines or
 * planes, that are near the rows in squared distance. It finds a local optimum, best of several
 * starts, with fewer subspaces if those hold all rows. On wide rows the starts run in the span of
 * the leading singular vectors, and the best is finished at full width. Immutable and thread-safe.
 *
 * <pre>{@code
 * ProjectiveClustering lines = ProjectiveClustering.of(4, 1);
 * ProjectiveModel model = lines.fit(lines.objective().summarize(Rows.of(points), run), run);
 * }</pre>
 */
public final class ProjectiveClustering {
  private static final int DEFAULT_RESTARTS = 8;

  private static final int MOST_STEPS = 100;
  private static final double COMPARING_TOLERANCE = 2e-3;
  private static final double FINAL_TOLERANCE = 1e-5;

  private final int clusters;
  private final int dimensions;
  private final int restarts;

  private ProjectiveClustering(int clusters, int dimensions, int restarts) {
    this.clusters = Require.atLeast(1, clusters, "The number of clusters");
    this.dimensions = Require.atLeast(0, dimensions, "The number of dimensions");
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
  }

  /** A solver for k subspaces of j dimensions. With j = 0 the problem is k-means. */
  public static ProjectiveClustering of(int clusters, int dimensions) {
    return new ProjectiveClustering(clusters, dimensions, DEFAULT_RESTARTS);
  }

  /** This solver with the given number of starts, in place of 8. */
  public ProjectiveClustering withRestarts(int restarts) {
    return new ProjectiveClustering(clusters, dimensions, restarts);
  }

  /**
   * The objective that summarises rows for this solver. It is a heuristic: for k and j above 1, no
   * small coreset exists in general.
   */
  public MeasurableObjective objective() {
    return new ProjectiveObjective(clusters, dimensions);
  }

  /** Fits the coreset's rows. */
  public ProjectiveModel fit(Coreset coreset, Run run) {
    return fit(coreset.rows(), run);
  }

  /** Fits the rows. */
  public ProjectiveModel fit(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.of(rows, run);
    ReducedSpace space = ReducedSpace.of(checked, clusters, dimensions, run.step(3));
    CheckedRows points = space.apply(checked, run);
    ProjectiveFit best =
        Parallel.best(
            run.step(2).stage("Fitting subspaces"),
            restarts,
            start ->
                new ProjectiveFit(points, clusters, dimensions, start)
                    .iterate(MOST_STEPS, COMPARING_TOLERANCE, start),
            Comparator.comparingDouble(ProjectiveFit::cost));
    best.iterate(MOST_STEPS, FINAL_TOLERANCE, run);
    return space.isReduced()
        ? new ProjectiveFit(checked, best, run)
            .iterate(MOST_STEPS, COMPARING_TOLERANCE, run)
            .model()
        : best.model();
  }
}
