package org.coresets.io.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.text.Formulas;
import org.coresets.stream.Column;

/** Writes CSV or TSV, in which a spreadsheet finds no formula. */
final class DelimitedWriter implements TableWriter.Output {
  /** A spreadsheet may split at any of these, which would put a formula at the start of a cell. */
  private static final QuoteStrategy QUOTE_OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t' || c == '|');
        }
      };

  private final CsvWriter out;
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
    cells = names.stream().map(Formulas::guard).toArray(String[]::new);
    out =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTE_OTHER_SEPARATORS)
            .build(stream, StandardCharsets.UTF_8);
    out.writeRecord(cells);
  }

  @Override
  public void write(RowBlock rows) {
    List<Field> fields = schema.fields();
    for (int row = 0; row < rows.size(); row++) {
      for (int c = 0; c < fields.size(); c++) {
        String text = schema.text(rows, row, c);
        boolean number = fields.get(c).type() == Column.Type.NUMBER && !fields.get(c).isDate();
        cells[c] = text == null ? "" : number ? text : Formulas.guard(text);
      }
      if (cells.length > fields.size()) {
        cells[fields.size()] = NumberStyle.format(rows.weight(row));
      }
      out.writeRecord(cells);
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
