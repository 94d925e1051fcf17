package org.coresets.clustering;

import java.util.Objects;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** The cost of a row at a centre, and the centre that costs a cluster least. */
interface Metric {
  /** The metric of a divergence, or of the L1 distance if there is none. */
  static Metric of(@Nullable Divergence divergence, @Nullable MahalanobisMap map) {
    if (divergence == null) {
      return CellMetric.MANHATTAN;
    }
    return switch (divergence) {
      case SQUARED_EUCLIDEAN -> QuadraticMetric.EUCLIDEAN;
      case MAHALANOBIS -> new QuadraticMetric(Objects.requireNonNull(map));
      case COSINE -> CosineMetric.INSTANCE;
      case KL -> CellMetric.KL;
      case ITAKURA_SAITO -> CellMetric.ITAKURA_SAITO;
    };
  }

  /** Null for the L1 distance, which is none. */
  @Nullable Divergence divergence();

  /** Null for all but the Mahalanobis distance. */
  default @Nullable MahalanobisMap map() {
    return null;
  }

  /** The centres must not change while the search is in use. */
  CentreSearch search(double[][] centres);

  /** The rows under this metric. If cached, a few rows are copied, which pays over many passes. */
  Space over(CheckedRows rows, boolean cached);

  /** Refuses the cells of a row if they have no cost. */
  default void checkDomain(Row cells, Rows rows, int row) {}

  /** The rows, checked as ever and against the domain. */
  default CheckedRows check(Rows rows, Run run) {
    return CheckedRows.of(rows, run);
  }
}
