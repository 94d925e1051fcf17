package org.coresets.subspace;

import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;

/** Sparse rows without the columns in which none has an entry, as most are in a small summary. */
final class UsedColumns extends RowsView {
  private final int[] used;
  private final int[] positions;

  UsedColumns(Rows source) {
    super(source);
    positions = new int[source.columns()];
    Row row = new Row();
    for (int i = 0; i < source.size(); i++) {
      source.read(i, row);
      for (int entry = 0; entry < row.count(); entry++) {
        positions[row.column(entry)] = 1;
      }
    }
    used = IntStream.range(0, positions.length).filter(c -> positions[c] == 1).toArray();
    for (int position = 0; position < used.length; position++) {
      positions[used[position]] = position;
    }
  }

  @Override
  public int columns() {
    return used.length;
  }

  @Override
  public void read(int row, Row into) {
    Row cells = into.scratch();
    super.read(row, cells);
    into.startSparse(cells.count());
    for (int entry = 0; entry < cells.count(); entry++) {
      into.add(positions[cells.column(entry)], cells.value(entry));
    }
  }

  /** A vector of this view's columns as one of the source's. */
  double[] widen(double[] vector) {
    return new Row().wrap(used, vector).toArray(positions.length);
  }
}
