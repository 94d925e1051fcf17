package org.coresets.clustering;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.rows.Spread;
import org.coresets.internal.rows.UnitRows;
import org.coresets.run.Run;

/**
 * The costs of a row x at a centre c under which the best centre is the mean: Bregman divergences,
 * and the cosine, for which that holds at unit length.
 */
public enum Divergence {
  /** Σ (x - c)²: plain k-means. */
  SQUARED_EUCLIDEAN,

  /**
   * (x - c)ᵀ S⁻¹ (x - c), where S is the data's weighted covariance. Constant and collinear columns
   * are left out. For at most 1,000 columns; sparse rows take as long as dense ones.
   */
  MAHALANOBIS,

  /**
   * Σ x ln(x / c) - x + c, for counts and shares: values of at least 0. Where c is 0 and x is not,
   * the infinite term counts as 20 x.
   */
  KL,

  /** Σ x / c - ln(x / c) - 1, for powers and durations: values above 0. */
  ITAKURA_SAITO,

  /**
   * 1 - cos(x, c), for texts and embeddings (spherical k-means). A row's length does not count, and
   * centres have length 1. A row of zeros costs 1, moves no centre and belongs to cluster 0.
   */
  COSINE;

  /**
   * The μ for which this divergence is μ-similar (Definition 3.2 of Bachem, Lucic and Krause 2017)
   * on the smallest box that holds the rows. The size that a coreset's guarantee needs grows as 1 /
   * μ². At 0, as for KL on data with zeros, there is no guarantee.
   */
  public double similarity(Rows rows, Run run) {
    CheckedRows checked = check(rows, run);
    if (isQuadratic()) {
      return 1;
    }
    double ratio =
        Arrays.stream(Spread.columns(checked, run))
            .filter(column -> column.max() > 0)
            .mapToDouble(column -> column.min() / column.max())
            .min()
            .orElse(1);
    return this == KL ? ratio : ratio * ratio;
  }

  /** Whether this is a squared Euclidean distance in other coordinates. */
  private boolean isQuadratic() {
    return this != KL && this != ITAKURA_SAITO;
  }

  CheckedRows check(Rows rows, Run run) {
    if (this == MAHALANOBIS) {
      MahalanobisMap.requireNarrow(rows);
      return CheckedRows.of(rows, run);
    }
    return metric(rows, run).check(rows, run);
  }

  /** Only the Mahalanobis distance reads the rows. */
  Metric metric(Rows rows, Run run) {
    return Metric.of(
        this, this == MAHALANOBIS ? MahalanobisMap.of(CheckedRows.of(rows, run), run) : null);
  }

  /** The rows where squared Euclidean distance is, between near rows, a multiple of this. */
  CheckedRows locallyEuclidean(CheckedRows rows, Run run) {
    return switch (this) {
      case SQUARED_EUCLIDEAN -> rows;
      case MAHALANOBIS -> MahalanobisMap.of(rows, run).apply(rows);
      case COSINE -> UnitRows.of(rows);
      case KL -> MappedRows.byCell(rows, (column, value) -> Math.sqrt(value));
      case ITAKURA_SAITO -> MappedRows.byCell(rows, (column, value) -> Math.log(value));
    };
  }

  /** The rows where squared Euclidean distance is a multiple of Definition 3.2's bound on this. */
  CheckedRows boundingEuclidean(CheckedRows rows, Run run) {
    if (isQuadratic()) {
      return locallyEuclidean(rows, run);
    }
    // Curvature is greatest at a column's least value. With zeros it has no bound at all.
    double[] least =
        Arrays.stream(Spread.columns(rows, run))
            .mapToDouble(column -> column.max() > 0 ? column.min() : 1)
            .map(value -> this == KL ? Math.sqrt(value) : value)
            .toArray();
    double leastOfAll = Arrays.stream(least).min().orElseThrow();
    return leastOfAll == 0
        ? locallyEuclidean(rows, run)
        : MappedRows.byCell(rows, (column, value) -> value * (leastOfAll / least[column]));
  }
}
