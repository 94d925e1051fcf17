package org.coresets.internal.rows;

import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.RowsView;
import org.coresets.run.Run;

/** Rows scaled to unit length as they are read. A row of zeros stays as it is. */
public final class UnitRows extends RowsView {
  /** Below this, squares may have been lost to underflow. */
  private static final double LEAST_SAFE_SQUARE = 1e-200;

  private static final double MAGNIFICATION = 0x1p600;

  private final CheckedRows source;

  private UnitRows(CheckedRows source) {
    super(source);
    this.source = source;
  }

  public static CheckedRows of(CheckedRows rows) {
    // Only the weights are read, and they have passed before.
    return CheckedRows.of(new UnitRows(rows), Run.seeded(0).inline());
  }

  @Override
  public void read(int row, Row into) {
    source.read(row, into.scratch());
    scale(into.scratch(), into);
  }

  /** Makes the holder the row at unit length. Returns false for a row of zeros. */
  public static boolean scale(Row row, Row into) {
    if (row.isSparse()) {
      into.startSparse(row.count());
      for (int entry = 0; entry < row.count(); entry++) {
        into.add(row.column(entry), row.value(entry));
      }
    } else {
      System.arraycopy(row.values(), 0, into.startDense(row.count()), 0, row.count());
    }
    return normalise(into.values(), into.count());
  }

  /** Scales the first values to unit length. Returns false if they are all 0. */
  public static boolean normalise(double[] values, int count) {
    double squares = sumOfSquares(values, count);
    if (squares < LEAST_SAFE_SQUARE) {
      multiply(values, count, MAGNIFICATION);
      squares = sumOfSquares(values, count);
    }
    if (squares > 0) {
      multiply(values, count, 1 / Math.sqrt(squares));
    }
    return squares > 0;
  }

  private static double sumOfSquares(double[] values, int count) {
    double sum = 0;
    int j = 0;
    // In fours, so that few additions wait for the one before them.
    for (; j < count - 3; j += 4) {
      sum +=
          (values[j] * values[j] + values[j + 1] * values[j + 1])
              + (values[j + 2] * values[j + 2] + values[j + 3] * values[j + 3]);
    }
    for (; j < count; j++) {
      sum += values[j] * values[j];
    }
    return sum;
  }

  private static void multiply(double[] values, int count, double factor) {
    for (int j = 0; j < count; j++) {
      values[j] *= factor;
    }
  }
}
