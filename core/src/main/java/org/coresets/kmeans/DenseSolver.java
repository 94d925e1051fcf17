package org.coresets.kmeans;

import java.util.Locale;
import java.util.Optional;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.geometry.LeadingAxes;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.RoughClustering;
import org.coresets.run.Run;

/**
 * Picks the way to fit dense rows. Few clusters get {@linkplain Starts several starts}; many grow
 * from one by {@link Refinement}. Wide rows are fitted on their leading axes first, and refined at
 * full width. In the end every row meets every centre, so a model's totals are exact.
 */
final class DenseSolver {
  /** From so many clusters on, luck in one place makes up for bad luck in another. */
  private static final int MANY_CLUSTERS = 64;

  private static final int AXES_FOR_FEW = 32;
  private static final int AXES_FOR_MANY = 64;

  /** Projecting pays if it leaves at most one in so many columns, and there are enough rows. */
  private static final int LEAST_NARROWING = 3;

  private static final int LEAST_PROJECTED_ROWS = 2048;

  /** At the default number of restarts, refining ends when a pass saves less of the cost. */
  private static final double TOLERANCE = 5e-4;

  /** A fit in two stages ends each sooner. */
  private static final double PROJECTED_SLACK = 3;

  private final int clusters;
  private final int restarts;

  DenseSolver(int clusters, int restarts) {
    this.clusters = clusters;
    this.restarts = restarts;
  }

  KMeansModel fit(CheckedRows rows, Run run) {
    return search(rows, run).grownTo(clusters, run).model();
  }

  private Lloyd search(CheckedRows rows, Run run) {
    boolean many = clusters >= MANY_CLUSTERS;
    int axes = many ? AXES_FOR_MANY : AXES_FOR_FEW;
    boolean wide = rows.columns() >= LEAST_NARROWING * axes && rows.size() >= LEAST_PROJECTED_ROWS;
    requireHeap(rows, wide ? axes : 0);
    Optional<CheckedRows> projected =
        wide
            ? LeadingAxes.project(rows, axes, run.step(0).stage("Projecting rows"))
            : Optional.empty();
    if (projected.isEmpty() && !many) {
      return new Starts(Points.cached(rows), clusters).best(restarts, run.step(2));
    }
    CheckedRows full = Points.isWorthCopying(rows) ? rows.copy() : rows;
    double tolerance = TOLERANCE * Math.sqrt((double) KMeans.DEFAULT_RESTARTS / restarts);
    int[] labels =
        projected.isPresent()
            ? fitProjected(projected.get(), PROJECTED_SLACK * tolerance, run.step(2))
            : seed(full, run.step(2));
    Clusters fit = new Clusters(full, labels, run);
    new Refinement(fit, clusters)
        .run((projected.isPresent() ? PROJECTED_SLACK : 1) * tolerance, run.step(3));
    // Means that have followed their rows are off by rounding, which would look like a cost.
    double[][] means = fit.count() < clusters ? new Clusters(full, labels, run).means : fit.means;
    return Lloyd.exactlyAt(Points.streamed(full), means, run.stage("Assigning the summary"));
  }

  private int[] fitProjected(CheckedRows rows, double tolerance, Run run) {
    if (clusters < MANY_CLUSTERS) {
      return new Starts(Points.cached(rows), clusters).best(restarts, run).labels();
    }
    Clusters fit = new Clusters(rows, seed(rows, run.step(0)), run);
    new Refinement(fit, clusters).run(tolerance, run.step(1));
    return fit.labels;
  }

  /** Half of the clusters, or up to all if far rows need them. Splits place the rest better. */
  private int[] seed(CheckedRows rows, Run run) {
    return RoughClustering.of(rows, Math.min(clusters / 2, rows.size()), run).labels();
  }

  /** Each centre is held about five times: as a mean, two halves, a panel and the model's copy. */
  private void requireHeap(CheckedRows rows, int axes) {
    double centres = 5.0 * Math.min(clusters, rows.size()) * (rows.columns() + 8) * Double.BYTES;
    double perRow = 40 + axes * Double.BYTES;
    Heap.require(
        centres + perRow * rows.size(),
        String.format(
            Locale.ROOT,
            "Fitting %,d clusters to %,d rows of %,d columns",
            clusters,
            rows.size(),
            rows.columns()));
  }
}
