package org.coresets.logistic;

import java.io.Serializable;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;

/**
 * Estimates xᵀ A⁻¹ x for a {@link Gram} matrix A: from a random projection, which is exact for few
 * columns, or for wide data from the diagonal. Immutable.
 */
final class Leverage implements Serializable {
  static final int DIRECTIONS = 16;
  private static final long serialVersionUID = 1L;

  private final double[] cells;
  private final boolean projected;

  Leverage(double[] cells, boolean projected) {
    this.cells = cells;
    this.projected = projected;
  }

  /** The estimate for a moved row. */
  double of(Row row) {
    double sum = 0;
    if (projected) {
      for (int first = 0; first < DIRECTIONS; first += 8) {
        sum += eightSquares(row, first);
      }
    } else {
      for (int entry = 0; entry < row.count(); entry++) {
        sum += row.value(entry) * row.value(entry) * cells[row.column(entry)];
      }
    }
    return Math.min(sum, Require.LARGEST_MAGNITUDE);
  }

  private double eightSquares(Row row, int first) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;
    double f = 0;
    double g = 0;
    double h = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      double value = row.value(entry);
      int at = row.column(entry) * DIRECTIONS + first;
      a += value * cells[at];
      b += value * cells[at + 1];
      c += value * cells[at + 2];
      d += value * cells[at + 3];
      e += value * cells[at + 4];
      f += value * cells[at + 5];
      g += value * cells[at + 6];
      h += value * cells[at + 7];
    }
    return (a * a + b * b + c * c + d * d) + (e * e + f * f + g * g + h * h);
  }
}
