package org.coresets.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.spectral.Centering;
import org.coresets.internal.spectral.Leverage;
import org.coresets.internal.spectral.Projection;
import org.coresets.internal.spectral.Scatter;
import org.coresets.internal.spectral.Spectrum;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates in which the rows' scatter, plus a ridge, is the identity. A row's squared length in
 * them is its leverage. Beyond {@link Scatter#MOST_COLUMNS}, columns are taken to be uncorrelated,
 * which still finds the rows that carry a rare column.
 */
final class Whitening {
  private final CheckedRows rows;
  private final Centering centering;

  /** One over each column's sum of squares and ridge; 0 for a constant column. */
  private final double[] inverseDiagonal;

  private final @Nullable Projection exact;
  private final Leverage leverage;

  private Whitening(
      CheckedRows rows, Centering centering, double[] inverseDiagonal, double @Nullable [][] axes) {
    this.rows = rows;
    this.centering = centering;
    this.inverseDiagonal = inverseDiagonal;
    exact = axes == null ? null : new Projection(centering, axes);
    leverage =
        axes == null
            ? Leverage.ofDiagonal(inverseDiagonal, centering.rest())
            : Leverage.along(axes, centering.rest());
  }

  static Whitening of(CheckedRows rows, double ridge, Run run) {
    Centering centering = Centering.of(rows, run);
    if (rows.columns() > Scatter.MOST_COLUMNS) {
      double[] diagonal = Scatter.diagonal(rows, centering, run);
      Arrays.setAll(diagonal, c -> inverse(diagonal[c] + ridge));
      return new Whitening(rows, centering, diagonal, null);
    }
    DMatrixRMaj scatter = Scatter.of(rows, centering, run).plusDiagonal(ridge);
    double[] inverses =
        IntStream.range(0, rows.columns()).mapToDouble(c -> inverse(scatter.get(c, c))).toArray();
    double[] scales = Arrays.stream(inverses).map(Math::sqrt).toArray();
    for (int a = 0; a < scales.length; a++) {
      for (int b = 0; b < scales.length; b++) {
        scatter.set(a, b, scatter.get(a, b) * scales[a] * scales[b]);
      }
    }
    Spectrum spectrum = Spectrum.of(scatter).refined(rows, centering, scales, ridge, run);
    double[][] axes = Spectrum.scaled(spectrum.vectors(), scales);
    Arrays.setAll(axes, a -> Vectors.times(axes[a], 1 / Math.sqrt(spectrum.values()[a])));
    return new Whitening(rows, centering, inverses, axes);
  }

  private static double inverse(double sumOfSquares) {
    return sumOfSquares >= Double.MIN_NORMAL ? 1 / sumOfSquares : 0;
  }

  Centering centering() {
    return centering;
  }

  /** The map to the coordinates, unless the rows are too wide for it. */
  Optional<Projection> exact() {
    return Optional.ofNullable(exact);
  }

  /** The inverse of the scatter, as far as it is known, times a vector. */
  double[] solve(double[] vector) {
    return exact == null
        ? IntStream.range(0, vector.length)
            .mapToDouble(c -> vector[c] * inverseDiagonal[c])
            .toArray()
        : exact.combine(exact.ofDirection(vector));
  }

  /** Each row's leverage per unit of weight, in a model with an intercept. */
  double[] leverages(Run run) {
    double ofIntercept = 1 / rows.totalWeight();
    return PerRow.map(
        rows,
        run.stage("Scoring rows"),
        () -> (i, row) -> ofIntercept + leverage.of(centering.shift(row, row.scratch())));
  }
}
