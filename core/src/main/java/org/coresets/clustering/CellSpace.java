package org.coresets.clustering;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Means;
import org.coresets.run.Run;

/** Rows under a {@link CellMetric}. */
final class CellSpace implements Space {
  private static final long MOST_CACHED_CELLS = 1 << 23;
  private static final int MOST_CACHED_ROWS = 1 << 17;

  private final CellMetric metric;
  private final CheckedRows rows;

  CellSpace(CellMetric metric, CheckedRows rows, boolean cached) {
    boolean few =
        rows.size() <= MOST_CACHED_ROWS
            && (rows.isSparse() || (long) rows.size() * rows.columns() <= MOST_CACHED_CELLS);
    this.metric = metric;
    this.rows = cached && few ? rows.copy() : rows;
  }

  @Override
  public CheckedRows rows() {
    return rows;
  }

  @Override
  public void nearest(double[][] centres, int[] labels, double[] costs, Run run) {
    metric.search(centres).nearest(rows, centres.length, labels, costs, run);
  }

  @Override
  public void capped(double[][] centres, double[] caps, double[][] costs, Run run) {
    CentreSearch.RowWork cap =
        (i, atCentres) -> {
          for (int c = 0; c < atCentres.length; c++) {
            costs[c][i] = Math.min(caps[i], atCentres[c]);
          }
        };
    metric.search(centres).forRows(rows, centres.length, run, cap);
  }

  @Override
  public void recentre(
      double[][] centres, boolean[] stale, int[] labels, double[] weights, Run run) {
    if (metric == CellMetric.MANHATTAN) {
      Medians.move(centres, stale, rows, labels, weights, run);
      return;
    }
    // Sums from the origin keep zeros exact and the rest positive. A second move, by offsets from
    // that mean, restores the digits that a large common offset took.
    Arrays.setAll(centres, c -> stale[c] ? new double[rows.columns()] : centres[c]);
    Means.move(centres, stale, rows, labels, weights, run);
    if (!rows.isSparse()) {
      Means.move(centres, stale, rows, labels, weights, run);
    }
  }
}
