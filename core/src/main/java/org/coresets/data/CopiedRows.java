package org.coresets.data;

import java.util.Arrays;

/** Rows whose cells are held in arrays of their own, so that reading them again costs nothing. */
final class CopiedRows extends RowsView {
  private final Rows cells;

  CopiedRows(Rows source) {
    super(source);
    double[][] values = new double[source.size()][];
    int[][] indices = new int[source.isSparse() ? source.size() : 0][];
    Row row = new Row();
    for (int i = 0; i < values.length; i++) {
      source.read(i, row);
      values[i] = Arrays.copyOf(row.values(), row.count());
      if (source.isSparse()) {
        indices[i] = new int[row.count()];
        Arrays.setAll(indices[i], row::column);
      }
    }
    cells = source.isSparse() ? Rows.sparse(source.columns(), indices, values) : Rows.of(values);
  }

  @Override
  public void read(int row, Row into) {
    cells.read(row, into);
  }

  @Override
  public void read(int from, int to, Row[] into) {
    cells.read(from, to, into);
  }
}
