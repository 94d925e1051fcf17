package org.coresets.data;

import org.coresets.internal.check.Require;

/** A view of a {@code double[][]}. */
final class DenseRows implements Rows {
  private final double[][] cells;
  private final int columns;

  DenseRows(double[][] cells) {
    this.cells = cells;
    this.columns = cells.length == 0 ? 0 : present(cells, 0).length;
  }

  static <T> T present(T[] cells, int row) {
    if (cells[row] == null) {
      throw new IllegalArgumentException("Row " + row + " is null");
    }
    return cells[row];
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
    double[] values = present(cells, row);
    if (values.length != columns) {
      Require.columns(columns, values.length, "Row " + row);
    }
    into.wrap(values);
  }

  @Override
  public void read(int from, int to, Row[] into) {
    // A loop of its own lets the JIT inline the reads.
    for (int row = from; row < to; row++) {
      read(row, into[row - from]);
    }
  }
}
