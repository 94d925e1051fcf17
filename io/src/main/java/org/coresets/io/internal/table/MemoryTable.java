package org.coresets.io.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** A table that is held whole. Its rows are those that the schema describes. */
public record MemoryTable(Schema schema, RowBlock rows) {
  /** All columns and rows of a summary, with their weights. */
  public static MemoryTable of(String relation, Summary summary) {
    Schema schema = Schema.of(relation, summary.columns(), summary);
    RowBlock block = new RowBlock(relation, summary.size());
    Rows rows = summary.rows();
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      @Nullable String[] texts = new String[schema.textColumns().length];
      for (int t = 0; t < texts.length; t++) {
        texts[t] = summary.text(i, t);
      }
      block.add(
          Arrays.copyOf(row.values(), row.count()),
          row.isSparse() ? IntStream.range(0, row.count()).map(row::column).toArray() : null,
          texts,
          rows.weight(i),
          i + 1L);
    }
    return new MemoryTable(schema, block);
  }

  /** This table as an input. */
  public TableSource asSource() {
    return new MemorySource(schema, rows);
  }
}
