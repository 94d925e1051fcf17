package org.coresets.subspace;

import java.util.function.ToDoubleFunction;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.rows.PerRow;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Wide rows as their coordinates on the leading singular vectors, in which projective clustering
 * costs far less (Feldman, Schmidt and Sohler). The vectors are found on a sample from a random
 * start (Pratap and Sen). Narrow rows stay as they are.
 */
final class ReducedSpace {
  private static final int LEAST_AXES = 24;
  private static final int PASSES = 3;
  private static final int LEAST_SAMPLE = 1024;
  private static final int SAMPLE_ROWS_PER_AXIS = 16;

  /** Null if the rows are not reduced. */
  private final @Nullable Subspace axes;

  private ReducedSpace(@Nullable Subspace axes) {
    this.axes = axes;
  }

  /** A space with room for so many subspaces of so many dimensions among the rows. */
  static ReducedSpace of(CheckedRows rows, int clusters, int dimensions, Run run) {
    long count = Math.max(LEAST_AXES, 3L * clusters * (dimensions + 1L) / 2);
    if (rows.columns() <= Math.max(4 * LEAST_AXES, 2 * count)) {
      return new ReducedSpace(null);
    }
    int size = (int) Math.min(rows.size(), Math.max(LEAST_SAMPLE, SAMPLE_ROWS_PER_AXIS * count));
    // Drawn by distance from the mean, so that the directions of far rows are among the axes.
    Rows sample =
        KMeansObjective.of(1)
            .withMethod(KMeansMethod.LIGHTWEIGHT)
            .summarize(rows, size, run.step(0))
            .rows();
    Subspace axes = Subspace.fit(CheckedRows.of(sample, run), (int) count, PASSES, run.step(1));
    return new ReducedSpace(axes.dimensions() > 0 ? axes : null);
  }

  boolean isReduced() {
    return axes != null;
  }

  /** The rows' coordinates, with their weights. Those of reduced rows are computed once. */
  CheckedRows apply(CheckedRows rows, Run run) {
    if (axes == null) {
      return rows;
    }
    double[][] points = new double[rows.size()][];
    double[] weights =
        PerRow.map(
            rows,
            run,
            () -> {
              Ruler ruler = axes.ruler();
              return (i, row) -> {
                points[i] = ruler.coordinates(row).clone();
                return rows.weight(i);
              };
            });
    return CheckedRows.of(Rows.of(points).withWeights(weights), run);
  }

  /**
   * For one thread, the squared distance of a row of full width from the nearest of some subspaces
   * within this space: that from the space, and that within it.
   */
  ToDoubleFunction<Row> distanceBy(NearestSubspace search) {
    if (axes == null) {
      return search::squaredDistance;
    }
    Ruler ruler = axes.ruler();
    Row point = new Row().wrap(ruler.lastCoordinates());
    return row -> ruler.squaredDistance(row) + search.squaredDistance(point);
  }
}
