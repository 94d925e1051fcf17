package org.coresets.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;

/** Writes a table as CSV or TSV. */
final class DelimitedWriter implements TableWriter.Output {
  private final CsvRecords out;
  private final Schema schema;
  private final String[] cells;

  DelimitedWriter(OutputStream stream, char separator, Schema schema, boolean weighted)
      throws IOException {
    this.schema = schema;
    List<String> names = new ArrayList<>(schema.fields().stream().map(Field::name).toList());
    if (weighted && names.contains(ReadOptions.WEIGHT_COLUMN)) {
      throw new IOException(
          "the data has a column "
              + ReadOptions.WEIGHT_COLUMN
              + " already; rename it or write ARFF");
    } else if (weighted) {
      names.add(ReadOptions.WEIGHT_COLUMN);
    }
    cells = new String[names.size()];
    out = new CsvRecords(stream, separator);
    out.write(names);
  }

  @Override
  public void write(RowBlock rows) {
    List<Field> fields = schema.fields();
    for (int row = 0; row < rows.size(); row++) {
      for (int c = 0; c < fields.size(); c++) {
        cells[c] = Objects.requireNonNullElse(schema.text(rows, row, c), "");
      }
      if (cells.length > fields.size()) {
        cells[fields.size()] = NumberStyle.format(rows.weight(row));
      }
      out.write(Arrays.asList(cells));
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
