package org.coresets.io.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.coresets.io.internal.text.Formulas;

/** Writes lines of CSV or TSV in UTF-8, in which a spreadsheet finds no formula. */
public final class CsvRecords {
  /** A spreadsheet may split at any of these, which would put a formula at the start of a cell. */
  private static final QuoteStrategy QUOTE_OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == ',' || c == ';' || c == '\t' || c == '|') {
              return true;
            }
          }
          return false;
        }
      };

  private final CsvWriter out;

  public CsvRecords(OutputStream stream, char separator) {
    out =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTE_OTHER_SEPARATORS)
            .build(stream, StandardCharsets.UTF_8);
  }

  public void write(List<String> cells) {
    CsvWriter.CsvWriterRecord line = out.writeRecord();
    cells.forEach(cell -> line.writeField(Formulas.guard(cell)));
    line.endRecord();
  }

  /** Leaves the stream open. */
  public void flush() throws IOException {
    out.flush();
  }
}
