package org.coresets.clustering;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * A linear map after which the rows' covariance is the identity, so that Euclidean distance is
 * Mahalanobis distance. A column that is constant, or follows from earlier ones, is left out.
 */
final class Whitening implements Serializable {
  /** The covariance takes this squared in memory, and as much time for every row. */
  static final int MOST_COLUMNS = 1000;

  private static final long serialVersionUID = 1L;

  /** A column with less than this share of its variance unexplained follows from the others. */
  private static final double DEPENDENT = 1e-10;

  private final double[] mean;

  /** Each white coordinate's coefficients, up to the last column that it uses. */
  private final double[][] axes;

  private Whitening(double[] mean, double[][] axes) {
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
  static Whitening of(CheckedRows rows, Run run) {
    requireNarrow(rows);
    int width = rows.columns();
    // Means of dense rows are exact in a constant column, which then has no variance at all.
    CheckedRows dense =
        rows.isSparse()
            ? MappedRows.dense(rows, width, (from, into) -> into.wrap(from.toArray(width)))
            : rows;
    double[] mean = Means.of(dense, run);
    double[][] covariance =
        Parallel.reduce(
            run.stage("Measuring covariance"),
            dense.size(),
            (from, to) -> lowerCovariance(dense, mean, from, to),
            (left, right) -> {
              Arrays.setAll(left, j -> Parallel.add(left[j], right[j]));
              return left;
            });
    return new Whitening(mean, axes(covariance));
  }

  private static double[][] lowerCovariance(CheckedRows rows, double[] mean, int from, int to) {
    double[][] sums = new double[mean.length][];
    Arrays.setAll(sums, j -> new double[j + 1]);
    double[] offset = new double[mean.length];
    Row row = new Row();
    for (int i = from; i < to; i++) {
      rows.read(i, row);
      double share = rows.weight(i) / rows.totalWeight();
      for (int j = 0; j < mean.length; j++) {
        offset[j] = row.value(j) - mean[j];
        addTimes(sums[j], offset, share * offset[j], j + 1);
      }
    }
    return sums;
  }

  /** Gram-Schmidt on the columns, with covariance as the inner product. */
  private static double[][] axes(double[][] covariance) {
    List<double[]> axes = new ArrayList<>();
    for (int j = 0; j < covariance.length; j++) {
      double[] axis = new double[j + 1];
      axis[j] = 1;
      double unexplained = covariance[j][j];
      for (double[] earlier : axes) {
        double shared = dot(earlier, covariance[j]);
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

  private static double dot(double[] axis, double[] values) {
    // Two sums, so that an addition need not wait for the one before it.
    double even = axis.length % 2 == 0 ? 0 : axis[axis.length - 1] * values[axis.length - 1];
    double odd = 0;
    for (int j = 0; j < axis.length - 1; j += 2) {
      even += axis[j] * values[j];
      odd += axis[j + 1] * values[j + 1];
    }
    return even + odd;
  }

  void map(Row from, Row into) {
    double[] offset = from.toArray(mean.length);
    addTimes(offset, mean, -1, mean.length);
    double[] white = into.startDense(axes.length);
    for (int a = 0; a < white.length; a++) {
      white[a] = dot(axes[a], offset);
    }
  }

  CheckedRows apply(CheckedRows rows) {
    return MappedRows.dense(rows, axes.length, this::map);
  }
}
