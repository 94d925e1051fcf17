package org.coresets.io;

import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;

/** A table as the core's rows. If any row is sparse, all are read as sparse. */
final class TableRows implements Rows {
  private final Schema schema;
  private final RowBlock rows;
  private final boolean sparse;

  TableRows(MemoryTable table) {
    schema = table.schema();
    rows = table.rows();
    sparse = IntStream.range(0, rows.size()).anyMatch(row -> rows.indices(row) != null);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public int columns() {
    return schema.fields().size();
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    int[] indices = rows.indices(row);
    double[] cells = rows.values(row);
    if (indices != null) {
      into.wrap(indices, cells);
    } else if (!sparse) {
      into.wrap(cells);
    } else {
      into.startSparse(cells.length);
      for (int c = 0; c < cells.length; c++) {
        into.add(c, cells[c]);
      }
    }
  }

  @Override
  public double weight(int row) {
    return rows.weight(row);
  }

  @Override
  public double label(int row) {
    return schema.classIndex() < 0 ? Double.NaN : rows.value(row, schema.classIndex());
  }

  @Override
  public String describeColumn(int column) {
    return "column " + schema.fields().get(column).quotedName();
  }
}
