package org.coresets.data;

import org.coresets.internal.check.Require;

/** A view of a {@code float[][]}. A row is widened as it is read, and the input is never copied. */
final class FloatRows implements Rows {
  private final float[][] cells;
  private final int columns;

  FloatRows(float[][] cells) {
    this.cells = cells;
    this.columns = cells.length == 0 ? 0 : DenseRows.present(cells, 0).length;
  }

  @Override
  public int size() {
    return cells.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isSparse() {
    return false;
  }

  @Override
  public void read(int row, Row into) {
    float[] values = DenseRows.present(cells, row);
    if (values.length != columns) {
      Require.columns(columns, values.length, "Row " + row);
    }
    double[] wide = into.startDense(columns);
    for (int column = 0; column < wide.length; column++) {
      wide[column] = values[column];
    }
  }
}
