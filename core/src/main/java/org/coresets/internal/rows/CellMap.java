package org.coresets.internal.rows;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;

/** Computes one cell from another of the given column. */
@FunctionalInterface
public interface CellMap {
  double map(int column, double value);

  /**
   * A view of the rows in the same form. Cells that a sparse row leaves out stay 0, and finite
   * cells must stay finite.
   */
  default Rows over(Rows rows) {
    return new RowsView(rows) {
      @Override
      public void read(int row, Row into) {
        Row from = into.scratch();
        rows.read(row, from);
        if (from.isSparse()) {
          into.startSparse(from.count());
          for (int entry = 0; entry < from.count(); entry++) {
            into.add(from.column(entry), map(from.column(entry), from.value(entry)));
          }
        } else {
          Arrays.setAll(into.startDense(from.count()), c -> map(c, from.value(c)));
        }
      }
    };
  }
}
