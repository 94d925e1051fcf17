package org.coresets.clustering;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.run.Run;

/** Rows whose cells are computed from another's as they are read. */
final class MappedRows extends RowsView {
  /** Computes one row from another. Its values must be finite. */
  interface RowMap {
    void map(Row from, Row into);
  }

  /** Computes one cell from another of the given column. */
  interface CellMap {
    double map(int column, double value);
  }

  private final Rows source;
  private final int columns;
  private final boolean sparse;
  private final RowMap map;

  private MappedRows(CheckedRows source, int columns, boolean sparse, RowMap map) {
    super(source);
    this.source = source;
    this.columns = columns;
    this.sparse = sparse;
    this.map = map;
  }

  /** Dense rows of the given width. */
  static CheckedRows dense(CheckedRows rows, int columns, RowMap map) {
    return checked(new MappedRows(rows, columns, false, map));
  }

  /** Rows of the same form. Cells that a sparse row leaves out stay 0. */
  static CheckedRows byCell(CheckedRows rows, CellMap cells) {
    RowMap map =
        (from, into) -> {
          if (from.isSparse()) {
            into.startSparse(from.count());
            for (int entry = 0; entry < from.count(); entry++) {
              into.add(from.column(entry), cells.map(from.column(entry), from.value(entry)));
            }
          } else {
            Arrays.setAll(into.startDense(from.count()), j -> cells.map(j, from.value(j)));
          }
        };
    return checked(new MappedRows(rows, rows.columns(), rows.isSparse(), map));
  }

  private static CheckedRows checked(MappedRows rows) {
    // Only the weights are read, and they have passed before.
    return CheckedRows.of(rows, Run.seeded(0).inline());
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    source.read(row, into.scratch());
    map.map(into.scratch(), into);
  }
}
