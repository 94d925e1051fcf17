package org.coresets.stream;

import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.jspecify.annotations.Nullable;

/** A buffer as raw rows. If any row of the stream was sparse, all are read as sparse. */
final class BufferRows implements Rows {
  private final RowBuffer buffer;
  private final ColumnLayout layout;
  private final boolean sparse;
  private final double @Nullable [] labels;

  BufferRows(RowBuffer buffer, ColumnLayout layout, boolean sparse) {
    this.buffer = buffer;
    this.layout = layout;
    this.sparse = sparse;
    Row holder = new Row();
    labels =
        layout.labelColumn() < 0
            ? null
            : IntStream.range(0, buffer.size())
                .mapToDouble(row -> layout.label(buffer.read(row, holder)))
                .toArray();
  }

  @Override
  public int size() {
    return buffer.size();
  }

  @Override
  public int columns() {
    return layout.width();
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    if (buffer.read(row, into).isSparse() != sparse) {
      double[] cells = into.values();
      into.startSparse(cells.length);
      for (int column = 0; column < cells.length; column++) {
        into.add(column, cells[column]);
      }
    }
  }

  @Override
  public double weight(int row) {
    return buffer.weight(row);
  }

  @Override
  public double label(int row) {
    return labels == null ? Double.NaN : labels[row];
  }

  @Override
  public String describeRow(int row) {
    return "row " + buffer.position(row);
  }

  @Override
  public String describeColumn(int column) {
    return layout.describe(column);
  }
}
