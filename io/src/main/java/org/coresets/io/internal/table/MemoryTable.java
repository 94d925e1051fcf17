package org.coresets.io.internal.table;

import java.util.stream.IntStream;
import org.coresets.stream.Summary;

/** A table that is held whole. Its rows are those that the schema describes. */
public record MemoryTable(Schema schema, RowBlock rows) {
  /** All columns and rows of a summary, with their weights. */
  public static MemoryTable of(String relation, Summary summary) {
    Schema schema = Schema.of(relation, summary.columns(), summary);
    return new MemoryTable(
        schema,
        RowBlock.copyOf(
            summary.rows(),
            row ->
                IntStream.range(0, schema.textColumns().length)
                    .mapToObj(t -> summary.text(row, t))
                    .toArray(String[]::new)));
  }

  /** This table as an input. */
  public TableSource asSource() {
    return new MemorySource(schema, rows);
  }
}
