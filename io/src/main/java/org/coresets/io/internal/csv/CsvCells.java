package org.coresets.io.internal.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.text.Formulas;

/** Receives the trimmed cells of CSV text from FastCSV. */
abstract class CsvCells extends CsvCallbackHandler<Boolean> {
  private long linesBefore;
  private long line;
  private int count;

  /** Takes one cell, which may be empty. */
  abstract void cell(int column, String text) throws DataFileException;

  /** Ends a row of so many cells, and says whether to go on. */
  abstract boolean endRow(int cells) throws DataFileException;

  /** The line that the current row starts in. */
  final long line() {
    return line;
  }

  final void split(String file, String text, long firstLine, char separator) throws IOException {
    linesBefore = firstLine - 1;
    // Spaces around quotes need FastCSV's slower parser, which most chunks can do without.
    try (CsvReader<Boolean> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(2 * Limits.LINE_CHARACTERS)
            .trimWhitespacesAroundQuotes(text.indexOf('"') >= 0)
            .build(this, new StringReader(text))) {
      Iterator<Boolean> rows = reader.iterator();
      boolean goOn = true;
      while (goOn && rows.hasNext()) {
        goOn = rows.next();
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof UncheckedIOException ours) {
        throw ours.getCause();
      } else if (e.getCause() instanceof Error error) {
        throw error;
      } else if (!(e.getCause() instanceof CsvParseException)) {
        throw e;
      }
      throw new DataFileException(
          file,
          line,
          "text follows a closing quote. A quote is left open, or one inside a cell is not doubled"
              + (text.contains("\\\"")
                  ? ". Backslash escapes are read only if the first rows show them"
                  : ""));
    }
  }

  /** A cell without the spaces around it, and without the apostrophe that guards a formula. */
  static String cleaned(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return Formulas.unguard(cell.substring(from, to));
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff));
  }

  @Override
  protected final void beginRecord(long startingLine) {
    line = linesBefore + startingLine;
    count = 0;
  }

  @Override
  protected final void addField(char[] text, int offset, int length, boolean quoted) {
    String cell = cleaned(new String(text, offset, length));
    try {
      cell(count++, quoted ? cell.replace("\r\n", "\n").replace('\r', '\n') : cell);
    } catch (DataFileException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected final Boolean buildRecord() {
    try {
      return endRow(count);
    } catch (DataFileException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected final RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected final int getFieldCount() {
    return count;
  }

  @Override
  protected final void setComment(char[] text, int offset, int length) {
    throw new IllegalStateException("comments are switched off");
  }

  @Override
  protected final void setEmpty() {
    count = 0;
  }
}
