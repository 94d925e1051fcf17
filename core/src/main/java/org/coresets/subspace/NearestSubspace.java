package org.coresets.subspace;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/** Finds the nearest of several subspaces, the first among equals. Not thread-safe. */
final class NearestSubspace {
  private final Ruler[] rulers;
  private int nearest;

  NearestSubspace(List<Subspace> subspaces) {
    rulers = subspaces.stream().map(Subspace::ruler).toArray(Ruler[]::new);
  }

  /** Writes each row's cluster, and returns its squared distance. */
  static double[] assign(List<Subspace> subspaces, Rows rows, int[] labels, Run run) {
    return PerRow.map(
        rows,
        run,
        () -> {
          NearestSubspace search = new NearestSubspace(subspaces);
          return (i, row) -> {
            double distance = search.squaredDistance(row);
            labels[i] = search.nearest;
            return distance;
          };
        });
  }

  double squaredDistance(Row row) {
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < rulers.length; c++) {
      double distance = rulers[c].squaredDistance(row);
      if (distance < least) {
        least = distance;
        nearest = c;
      }
    }
    return least;
  }

  /** The cluster of the row measured last. */
  int nearest() {
    return nearest;
  }

  /** That row's leverage within its cluster's subspace. */
  double leverage() {
    return rulers[nearest].leverage();
  }
}
