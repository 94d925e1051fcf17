package org.coresets.data;

import org.coresets.internal.check.Require;

/** A view of one index array and one value array for each row. */
final class SparseRows implements Rows {
  private final int columns;
  private final int[][] indices;
  private final double[][] values;

  SparseRows(int columns, int[][] indices, double[][] values) {
    this.columns = Require.atLeast(0, columns, "The number of columns");
    this.indices = indices;
    this.values = values;
    if (indices.length != values.length) {
      throw new IllegalArgumentException(
          "There are indices for " + indices.length + " rows and values for " + values.length);
    }
    for (int row = 0; row < indices.length; row++) {
      checkEntries(row);
    }
  }

  private void checkEntries(int row) {
    if (indices[row] == null || values[row] == null || indices[row].length != values[row].length) {
      throw new IllegalArgumentException("Row " + row + " needs as many indices as values");
    }
    int previous = -1;
    for (int column : indices[row]) {
      if (column <= previous || column >= columns) {
        throw new IllegalArgumentException(
            "Row %d has the index %d; indices must ascend, from 0 to at most %d"
                .formatted(row, column, columns - 1));
      }
      previous = column;
    }
  }

  @Override
  public int size() {
    return indices.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public void read(int row, Row into) {
    into.wrap(indices[row], values[row]);
  }
}
