package org.coresets.clustering;

import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.rows.CellMap;
import org.coresets.run.Run;

/** Rows whose cells are computed from another's as they are read. */
final class MappedRows extends RowsView {
  /** Computes one row from another. Its values must be finite. */
  interface RowMap {
    void map(Row from, Row into);
  }

  private final Rows source;
  private final int columns;

  private final RowMap map;

  private MappedRows(CheckedRows source, int columns, RowMap map) {
    super(source);
    this.source = source;
    this.columns = columns;
    this.map = map;
  }

  /** Dense rows of the given width. */
  static CheckedRows dense(CheckedRows rows, int columns, RowMap map) {
    return checked(new MappedRows(rows, columns, map));
  }

  /** Rows of the same form. Cells that a sparse row leaves out stay 0. */
  static CheckedRows byCell(CheckedRows rows, CellMap cells) {
    return checked(cells.over(rows));
  }

  private static CheckedRows checked(Rows rows) {
    // Only the weights are read, and they have passed before.
    return CheckedRows.of(rows, Run.seeded(0).inline());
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
    source.read(row, into.scratch());
    map.map(into.scratch(), into);
  }
}
