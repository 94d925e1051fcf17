package org.coresets.io.internal.csv;

import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the usual chunk of CSV: full rows, no quotes and no padding. It gives up on
 * anything else, errors too, and leaves the chunk to FastCSV.
 */
final class PlainCsv {
  private static final String SEPARATORS = ",;|\t";

  private final BlockBuilder block;
  private final char[] text;
  private final char separator;
  private final int width;
  private int at;

  private PlainCsv(Binding binding, Chunk chunk, char separator) {
    block = new BlockBuilder(binding, chunk.lines() + 1);
    text = chunk.closedText();
    this.separator = separator;
    width = binding.source.size();
  }

  /** The chunk's rows, or null if it is not that plain. */
  static @Nullable BlockBuilder parse(Binding binding, Chunk chunk, char separator) {
    if (SEPARATORS.indexOf(separator) < 0 || chunk.text().indexOf('"') >= 0) {
      return null;
    }
    PlainCsv rows = new PlainCsv(binding, chunk, separator);
    try {
      for (long line = chunk.firstLine(); rows.at < chunk.text().length(); line++) {
        if (!rows.row(line)) {
          return null;
        }
      }
      return rows.block;
    } catch (DataFileException leftToTheFullParser) {
      return null;
    }
  }

  private boolean row(long line) throws DataFileException {
    block.begin(line);
    int start = at;
    int from = start;
    for (int column = 0; column < width; column++) {
      int to = block.shortNumber(column, text, from, separator);
      if (to < 0) {
        to = otherCell(column, from);
      }
      if (to < 0 || (text[to] == separator) == (column == width - 1)) {
        return false;
      }
      from = to + 1;
    }
    at = text[from - 1] == '\r' && text[from] == '\n' ? from + 1 : from;
    block.end();
    // A row of separators alone is no row.
    return from - start > width;
  }

  /** Returns the cell's end, or -1. */
  private int otherCell(int column, int from) throws DataFileException {
    int to = from;
    while (text[to] != separator && !TextChunks.isBreak(text[to])) {
      to++;
    }
    if (block.marksMissing(text, from, to)) {
      block.missing(column);
    } else if (text[from] == '\''
        || CsvCells.isSpace(text[from])
        || CsvCells.isSpace(text[to - 1])) {
      return -1;
    } else {
      block.cell(column, text, from, to);
    }
    return to;
  }
}
