package org.coresets.cvm;

import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.classify.Origin;

/** exp(-γ ‖x - y‖²), from fixed rows stored by column so that the JIT vectorises every loop. */
final class GaussianKernel implements Kernel {
  private static final long serialVersionUID = 1L;

  /** A column is stored densely if one in so many rows has an entry in it. */
  private static final int DENSE_RATIO = 6;

  private final double gamma;

  GaussianKernel(double gamma) {
    this.gamma = gamma;
  }

  @Override
  public Against against(Rows fixed) {
    return new ByColumn(fixed, gamma);
  }

  /** Replaces each x by exp(-32 x), as 1 over a short series to the 32nd power. */
  static void decay(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      double x = values[i];
      values[i] =
          1
              + x
                  * (1
                      + x
                          * (1.0 / 2
                              + x
                                  * (1.0 / 6
                                      + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720))))));
    }
    for (int i = 0; i < count; i++) {
      double x = values[i];
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      values[i] = 1 / (x * x);
    }
  }

  private static final class ByColumn implements Against {
    private static final int[] ALL_ROWS = new int[0];

    private final double factor;
    private final Origin origin;
    private final double[] norms;
    private final double[][] cells;

    /** For each column, the rows that its cells belong to. */
    private final int[][] owners;

    ByColumn(Rows fixed, double gamma) {
      factor = gamma / 32;
      origin = Origin.of(fixed);
      norms = new double[fixed.size()];
      int[] counts = new int[origin.width()];
      Row row = new Row();
      Row moved = new Row();
      for (int i = 0; i < norms.length; i++) {
        fixed.read(i, row);
        origin.move(row, moved);
        for (int entry = 0; entry < moved.count(); entry++) {
          counts[moved.column(entry)]++;
        }
      }
      cells = new double[counts.length][];
      owners = new int[counts.length][];
      double[] none = new double[0];
      for (int c = 0; c < counts.length; c++) {
        boolean dense = (long) DENSE_RATIO * counts[c] >= norms.length;
        owners[c] = dense || counts[c] == 0 ? ALL_ROWS : new int[counts[c]];
        cells[c] = counts[c] == 0 ? none : new double[dense ? norms.length : counts[c]];
      }
      for (int i = 0; i < norms.length; i++) {
        fixed.read(i, row);
        store(i, origin.move(row, moved), counts);
      }
    }

    private void store(int i, Row moved, int[] remaining) {
      norms[i] = factor * squaredNorm(moved);
      for (int entry = 0; entry < moved.count(); entry++) {
        int c = moved.column(entry);
        if (owners[c].length == 0) {
          cells[c][i] = moved.value(entry);
        } else {
          owners[c][--remaining[c]] = i;
          cells[c][remaining[c]] = moved.value(entry);
        }
      }
    }

    /** Without the last entry, which is the origin's constant. */
    private static double squaredNorm(Row moved) {
      double sum = 0;
      for (int entry = 0; entry < moved.count() - 1; entry++) {
        sum += moved.value(entry) * moved.value(entry);
      }
      return sum;
    }

    @Override
    public void evaluate(Row row, double[] into) {
      Row moved = origin.move(row, row.scratch());
      double norm = factor * squaredNorm(moved);
      double[] fixedNorms = norms;
      for (int i = 0; i < fixedNorms.length; i++) {
        into[i] = fixedNorms[i] + norm;
      }
      for (int entry = 0; entry < moved.count() - 1; entry++) {
        int c = moved.column(entry);
        add(-2 * factor * moved.value(entry), cells[c], owners[c], into);
      }
      decay(into, fixedNorms.length);
    }

    private static void add(double times, double[] column, int[] rows, double[] into) {
      if (rows.length == 0) {
        for (int i = 0; i < column.length; i++) {
          into[i] += times * column[i];
        }
      } else {
        for (int i = 0; i < column.length; i++) {
          into[rows[i]] += times * column[i];
        }
      }
    }
  }
}
