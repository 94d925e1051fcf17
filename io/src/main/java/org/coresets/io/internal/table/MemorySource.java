package org.coresets.io.internal.table;

import java.util.List;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/** Hands out the rows of a table in memory, so that they are matched and checked like a file's. */
final class MemorySource implements TableSource {
  private static final int PIECE_ROWS = 1024;

  private final Schema schema;
  private final RowBlock rows;
  private int next;

  MemorySource(Schema schema, RowBlock rows) {
    this.schema = schema;
    this.rows = rows;
  }

  @Override
  public String relation() {
    return schema.relation();
  }

  @Override
  public int classIndex() {
    return schema.classIndex();
  }

  @Override
  public List<Field> fields() {
    return schema.fields();
  }

  @Override
  public @Nullable Piece next() {
    int from = next;
    int to = Math.min(rows.size(), from + PIECE_ROWS);
    next = to;
    return from == to ? null : new Piece(0, binding -> convert(binding, from, to));
  }

  private BlockBuilder convert(Binding binding, int from, int to) throws DataFileException {
    BlockBuilder block = new BlockBuilder(binding, to - from);
    for (int row = from; row < to; row++) {
      int[] columns = binding.keepsSparseRows ? rows.filledColumns(row, schema) : null;
      if (columns == null) {
        block.begin(row + 1L);
      } else {
        block.beginSparse(row + 1L, columns.length);
      }
      for (int i = 0; i < (columns == null ? fields().size() : columns.length); i++) {
        cell(block, row, columns == null ? i : columns[i]);
      }
      block.weigh(rows.weight(row), Double.toString(rows.weight(row)));
      block.end();
    }
    return block;
  }

  private void cell(BlockBuilder block, int row, int column) throws DataFileException {
    if (fields().get(column).type() == Column.Type.NUMBER
        && !Double.isNaN(rows.value(row, column))) {
      block.number(column, rows.value(row, column));
      return;
    }
    String text = schema.text(rows, row, column);
    if (text == null) {
      block.missing(column);
    } else {
      block.cell(column, text);
    }
  }

  @Override
  public void close() {
    next = rows.size();
  }
}
