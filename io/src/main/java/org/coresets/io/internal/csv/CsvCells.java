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
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;

/** Receives the trimmed cells of CSV text from FastCSV, without a string for each. */
abstract class CsvCells extends CsvCallbackHandler<Boolean> {
  private long linesBefore;
  private long line;
  private int count;

  /** Takes one cell, which may be empty. */
  abstract void cell(int column, char[] text, int from, int to) throws DataFileException;

  /** Ends a row of so many cells, and says whether to go on. */
  abstract boolean endRow(int cells) throws DataFileException;

  /** The line that the current row starts in. */
  final long line() {
    return line;
  }

  final void split(String file, Chunk chunk, char separator) throws IOException {
    linesBefore = chunk.firstLine() - 1;
    // Spaces around quotes need FastCSV's slower parser, which most chunks can do without.
    try (CsvReader<Boolean> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(2 * Limits.LINE_CHARACTERS)
            .trimWhitespacesAroundQuotes(chunk.text().indexOf('"') >= 0)
            .build(this, new StringReader(chunk.text()))) {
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
          "text follows a closing quote. A quote is left open, or one inside a cell is not doubled");
    }
  }

  /** The length of the whole rows at the start of a text: line ends within quotes end no row. */
  static int wholeRows(String text, char separator) {
    int length = 0;
    int from = 0;
    while (true) {
      int quote = text.indexOf('"', from);
      int end = quote < 0 ? text.length() : quote;
      length = Math.max(length, TextChunks.afterLastBreak(text, from, end));
      if (quote < 0) {
        return length;
      }
      if (startsCell(text, quote, separator)) {
        quote = text.indexOf('"', quote + 1);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
          quote = text.indexOf('"', quote + 2);
        }
        if (quote < 0) {
          return length;
        }
      }
      from = quote + 1;
    }
  }

  private static boolean startsCell(String text, int position, char separator) {
    for (int i = position - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c == separator || TextChunks.isBreak(c)) {
        return true;
      } else if (c > ' ') {
        return false;
      }
    }
    return true;
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff));
  }

  @Override
  protected final void beginRecord(long startingLine) {
    line = linesBefore + startingLine;
    count = 0;
  }

  @Override
  protected final void addField(char[] text, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && isSpace(text[from])) {
      from++;
    }
    while (from < to && isSpace(text[to - 1])) {
      to--;
    }
    if (from < to && text[from] == '\'' && Formulas.isGuarded(text, from, to)) {
      from++;
    }
    try {
      cell(count++, text, from, quoted ? unifyLineEnds(text, from, to) : to);
    } catch (DataFileException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int unifyLineEnds(char[] text, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (text[i] != '\r') {
        text[end++] = text[i];
      } else if (i + 1 == to || text[i + 1] != '\n') {
        text[end++] = '\n';
      }
    }
    return end;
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
