package org.coresets.internal.spectral;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;

/** A weighted sum of outer products: its lower triangle, or its diagonal alone. Not thread-safe. */
public final class Scatter {
  /** Up to so many columns, a matrix of all pairs of them is cheap to hold and decompose. */
  public static final int MOST_COLUMNS = 512;

  private final boolean full;

  /** The triangle's rows, or the diagonal as the only one. */
  private final double[][] lower;

  private final double[] cells;

  /** An empty sum for vectors of this length. */
  public Scatter(int length) {
    this(length, true);
  }

  /** An empty sum that, unless it is full, keeps only the diagonal. */
  public Scatter(int length, boolean full) {
    this.full = full;
    lower = new double[full ? length : 1][];
    Arrays.setAll(lower, a -> new double[full ? a + 1 : length]);
    cells = new double[full ? length : 0];
  }

  /** The scatter of the rows around their mean. */
  public static Scatter of(CheckedRows rows, Centering centering, Run run) {
    return of(rows, centering, true, run.stage("Summing products"));
  }

  private static Scatter of(CheckedRows rows, Centering centering, boolean full, Run run) {
    Scatter scatter = of(rows, rows.columns(), full, centering::shift, run);
    scatter.add(new Row().wrap(centering.rest()), -rows.totalWeight());
    return scatter;
  }

  /** The sum over the rows, each moved into a holder of the given length. */
  public static Scatter of(
      CheckedRows rows, int length, boolean full, BinaryOperator<Row> move, Run run) {
    Parallel.Partial<Scatter> block =
        (from, to) -> {
          Scatter sum = new Scatter(length, full);
          Row row = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row.scratch());
            sum.add(move.apply(row.scratch(), row), rows.weight(i));
          }
          return sum;
        };
    int blockSize = full ? Parallel.BLOCK : Vectors.largeBlock(rows.size());
    return Parallel.reduce(run, rows.size(), blockSize, () -> block, Scatter::merge);
  }

  /** The diagonal of the scatter around the mean, for any number of columns. */
  public static double[] diagonal(CheckedRows rows, Centering centering, Run run) {
    return of(rows, centering, false, run).diagonal();
  }

  /** A copy of the diagonal, in which rounding has left nothing below 0. */
  public double[] diagonal() {
    double[] diagonal = new double[full ? lower.length : lower[0].length];
    Arrays.setAll(diagonal, c -> Math.max(0, lower[full ? c : 0][c]));
    return diagonal;
  }

  public boolean isFull() {
    return full;
  }

  /** Adds to a full sum. */
  public void add(double[] vector, double weight) {
    for (int a = 0; a < lower.length; a++) {
      if (vector[a] != 0) {
        Vectors.addTo(lower[a], vector, weight * vector[a]);
      }
    }
  }

  public void add(Row row, double weight) {
    if (weight == 0) {
      return;
    }
    if (full && 3 * row.count() > cells.length) {
      Arrays.fill(cells, 0);
      row.addTo(cells, 1);
      add(cells, weight);
      return;
    }
    for (int a = 0; a < row.count(); a++) {
      double[] sums = lower[full ? row.column(a) : 0];
      double factor = weight * row.value(a);
      for (int b = full ? 0 : a; b <= a; b++) {
        sums[row.column(b)] += factor * row.value(b);
      }
    }
  }

  /** Adds the other sum to this one, and returns this one. */
  public Scatter merge(Scatter other) {
    Vectors.add(lower, other.lower);
    return this;
  }

  /** A full sum's symmetric matrix, with a number added to its diagonal. */
  public DMatrixRMaj plusDiagonal(double addend) {
    DMatrixRMaj matrix = new DMatrixRMaj(lower.length, lower.length);
    for (int a = 0; a < lower.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix.set(a, b, lower[a][b]);
        matrix.set(b, a, lower[a][b]);
      }
      matrix.add(a, a, addend);
    }
    return matrix;
  }
}
