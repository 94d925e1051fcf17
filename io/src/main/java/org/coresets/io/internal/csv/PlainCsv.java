package org.coresets.io.internal.csv;

import java.util.Arrays;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the usual chunk of CSV: full rows, each in one line. It gives up on anything
 * else, errors too, and leaves the chunk to FastCSV.
 */
final class PlainCsv {
  private static final String SEPARATORS = ",;|\t";
  private static final int RECENT_BITS = 10;
  private static final int HASHED_BYTES = 3;

  private record Recent(int column, int from, int to, boolean filled, BlockBuilder.Taken taken) {}

  private final BlockBuilder block;
  private final Chunk chunk;
  private final byte[] text;
  private final byte separator;
  private final int width;
  private final int cells;
  private boolean filled;

  /** Cells by their hash, so that a repeated one is neither decoded nor looked up again. */
  private final @Nullable Recent[] recent = new Recent[1 << RECENT_BITS];

  private PlainCsv(Binding binding, Chunk chunk, char separator, int cells) {
    block = new BlockBuilder(binding, chunk.lines() + 1);
    this.chunk = chunk;
    text = chunk.bytes();
    this.separator = (byte) separator;
    width = binding.source.size();
    this.cells = cells;
  }

  /** The chunk's rows of so many cells, or null if it is not that plain. */
  static @Nullable BlockBuilder parse(Binding binding, Chunk chunk, char separator, int cells) {
    if (SEPARATORS.indexOf(separator) < 0) {
      return null;
    }
    PlainCsv rows = new PlainCsv(binding, chunk, separator, cells);
    try {
      int at = 0;
      for (long line = chunk.firstLine(); at >= 0 && at < chunk.length(); line++) {
        at = rows.row(at, line);
      }
      return at < 0 ? null : rows.block;
    } catch (DataFileException leftToTheFullParser) {
      return null;
    }
  }

  /** Returns the start of the next row, or -1. */
  private int row(int start, long line) throws DataFileException {
    block.begin(line);
    int from = start;
    filled = false;
    for (int column = 0; column < cells; column++) {
      int to = column < width ? block.plainNumber(column, text, from, separator) : -1;
      if (to >= 0) {
        filled = true;
      } else {
        to = column < width ? otherCell(column, from) : isEnd(text[from]) ? from : -1;
      }
      if (to < 0 || (text[to] == separator) == (column == cells - 1)) {
        return -1;
      }
      from = to + 1;
    }
    block.end();
    // A row of empty cells is no row.
    return !filled ? -1 : text[from - 1] == '\r' && text[from] == '\n' ? from + 1 : from;
  }

  /** Returns the cell's end, or -1. */
  private int otherCell(int column, int start) throws DataFileException {
    int from = start;
    while (text[from] == ' ') {
      from++;
    }
    boolean quoted = text[from] == '"';
    int end = quoted ? endOfQuoted(from) : endOfBare(from);
    if (end < 0) {
      return -1;
    }
    int slot = hash(column, from, end);
    Recent known = recent[slot];
    if (known != null
        && known.column == column
        && Arrays.equals(text, from, end, text, known.from, known.to)) {
      filled |= known.filled;
      block.repeat(column, known.taken);
    } else if ((quoted || from > start) && isNumber(column, from, end, quoted)) {
      filled = true;
    } else {
      recent[slot] = take(column, from, end, quoted);
    }
    return end;
  }

  private int endOfBare(int from) {
    int to = from;
    while (!isEnd(text[to])) {
      to++;
    }
    // After a tab or the like, FastCSV would still take a quote for an opening one.
    return to > from && text[from] >= 0 && text[from] < ' ' ? -1 : to;
  }

  private int endOfQuoted(int from) {
    int to = from + 1;
    for (; text[to] != '"' || text[to + 1] == '"'; to += text[to] == '"' ? 2 : 1) {
      if (TextChunks.isBreak(text[to])) {
        return -1;
      }
    }
    return isEnd(text[to + 1]) ? to + 1 : -1;
  }

  /** A cell's start and end tell most cells apart. */
  private int hash(int column, int from, int to) {
    int hash = 31 * column + (to - from);
    for (int i = 0; i < Math.min(HASHED_BYTES, to - from); i++) {
      hash = 31 * (31 * hash + text[from + i]) + text[to - 1 - i];
    }
    return (hash * 0x9e3779b9) >>> (Integer.SIZE - RECENT_BITS);
  }

  private boolean isNumber(int column, int from, int to, boolean quoted) {
    return quoted
        ? block.plainNumber(column, text, from + 1, (byte) '"') == to - 1
        : block.plainNumber(column, text, from, separator) == to;
  }

  private Recent take(int column, int from, int to, boolean quoted) throws DataFileException {
    String cell =
        CsvCells.cleaned(
            quoted
                ? chunk.decode(text, from + 1, to - 1).replace("\"\"", "\"")
                : chunk.decode(text, from, to));
    filled |= !cell.isEmpty();
    block.cellOrMissing(column, cell);
    return new Recent(column, from, to, !cell.isEmpty(), block.taken(column));
  }

  private boolean isEnd(byte c) {
    return c == separator || c == '\n' || c == '\r';
  }
}
