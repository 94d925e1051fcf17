package org.coresets.internal.spectral;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;

/** A weighted sum of outer products, of which the lower triangle is stored. */
public final class Scatter {
  /** Up to so many columns, a matrix of all pairs of them is cheap to hold and decompose. */
  public static final int MOST_COLUMNS = 512;

  private final double[][] lower;

  /** An empty sum for vectors of this length. */
  public Scatter(int length) {
    lower = new double[length][];
    Arrays.setAll(lower, a -> new double[a + 1]);
  }

  /** The scatter of the rows around their mean. */
  public static Scatter of(CheckedRows rows, Centering centering, Run run) {
    Parallel.Partial<Scatter> block =
        (from, to) -> {
          Scatter sum = new Scatter(rows.columns());
          Row row = new Row();
          double[] cells = new double[rows.columns()];
          for (int i = from; i < to; i++) {
            sum.add(centering.read(rows, i, row), rows.weight(i), cells);
          }
          return sum;
        };
    Scatter scatter =
        Parallel.reduce(run.stage("Summing products"), rows.size(), block, Scatter::merge);
    scatter.add(centering.rest(), -rows.totalWeight());
    return scatter;
  }

  /** The diagonal alone, for any number of columns. */
  static double[] diagonal(CheckedRows rows, Centering centering, Run run) {
    Parallel.Partial<double[]> block =
        (from, to) -> {
          double[] sums = new double[rows.columns()];
          Row row = new Row();
          for (int i = from; i < to; i++) {
            centering.read(rows, i, row);
            for (int entry = 0; entry < row.count(); entry++) {
              sums[row.column(entry)] += rows.weight(i) * row.value(entry) * row.value(entry);
            }
          }
          return sums;
        };
    double[] sums =
        Parallel.reduce(
            run, rows.size(), Vectors.largeBlock(rows.size()), () -> block, Parallel::add);
    double[] rest = centering.rest();
    Arrays.setAll(sums, c -> Math.max(0, sums[c] - rows.totalWeight() * rest[c] * rest[c]));
    return sums;
  }

  public void add(double[] vector, double weight) {
    for (int a = 0; a < lower.length; a++) {
      if (vector[a] != 0) {
        Vectors.addTo(lower[a], vector, weight * vector[a]);
      }
    }
  }

  private void add(Row row, double weight, double[] cells) {
    if (3 * row.count() > cells.length) {
      Arrays.fill(cells, 0);
      row.addTo(cells, 1);
      add(cells, weight);
      return;
    }
    for (int a = 0; a < row.count(); a++) {
      double[] sums = lower[row.column(a)];
      double factor = weight * row.value(a);
      for (int b = 0; b <= a; b++) {
        sums[row.column(b)] += factor * row.value(b);
      }
    }
  }

  /** Adds the other sum to this one, and returns this one. */
  public Scatter merge(Scatter other) {
    Vectors.add(lower, other.lower);
    return this;
  }

  /** The whole symmetric matrix, with a number added to its diagonal. */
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
