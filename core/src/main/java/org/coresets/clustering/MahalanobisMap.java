package org.coresets.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.spectral.Centering;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/**
 * A linear map after which the rows' covariance is the identity, so that Euclidean distance is
 * Mahalanobis distance. A column that is constant, or follows from earlier ones, is left out.
 */
final class MahalanobisMap {
  /** The covariance takes this squared in memory, and as much time for every row. */
  static final int MOST_COLUMNS = 1000;

  /** A column with less than this share of its variance unexplained follows from the others. */
  private static final double DEPENDENT = 1e-10;

  final double[] mean;

  /** Each white coordinate's coefficients, up to the last column that it uses. */
  final double[][] axes;

  MahalanobisMap(double[] mean, double[][] axes) {
    this.mean = mean;
    this.axes = axes;
  }

  static void requireNarrow(Rows rows) {
    if (rows.columns() > MOST_COLUMNS) {
      throw new IllegalArgumentException(
          "The Mahalanobis distance serves at most %d columns, but the data has %d"
              .formatted(MOST_COLUMNS, rows.columns()));
    }
  }

  /** From the rows' weighted covariance, with the total weight as divisor. */
  static MahalanobisMap of(CheckedRows rows, Run run) {
    requireNarrow(rows);
    Centering centering = Centering.of(rows, run);
    double[][] covariance = Scatter.of(rows, centering, run).plusDiagonal(0).get2DData();
    for (double[] row : covariance) {
      Arrays.setAll(row, j -> row[j] / rows.totalWeight());
    }
    return new MahalanobisMap(centering.mean(), axes(covariance));
  }

  /** Gram-Schmidt on the columns, with covariance as the inner product. */
  private static double[][] axes(double[][] covariance) {
    List<double[]> axes = new ArrayList<>();
    for (int j = 0; j < covariance.length; j++) {
      double[] axis = new double[j + 1];
      axis[j] = 1;
      double unexplained = covariance[j][j];
      for (double[] earlier : axes) {
        double shared = Vectors.dot(earlier, covariance[j]);
        unexplained -= shared * shared;
        addTimes(axis, earlier, -shared, earlier.length);
      }
      if (unexplained > Math.max(DEPENDENT * covariance[j][j], Double.MIN_NORMAL)) {
        double deviation = Math.sqrt(unexplained);
        axes.add(Arrays.stream(axis).map(value -> value / deviation).toArray());
      }
    }
    return axes.isEmpty() ? new double[1][0] : axes.toArray(new double[0][]);
  }

  private static void addTimes(double[] sums, double[] values, double factor, int count) {
    for (int j = 0; j < count; j++) {
      sums[j] += factor * values[j];
    }
  }

  void map(Row from, Row into) {
    double[] offset = from.toArray(mean.length);
    addTimes(offset, mean, -1, mean.length);
    double[] white = into.startDense(axes.length);
    for (int a = 0; a < white.length; a++) {
      white[a] = Vectors.dot(axes[a], offset);
    }
  }

  CheckedRows apply(CheckedRows rows) {
    return MappedRows.dense(rows, axes.length, this::map);
  }
}
