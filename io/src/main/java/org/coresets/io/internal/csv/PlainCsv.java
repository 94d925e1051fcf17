package org.coresets.io.internal.csv;

import java.util.Arrays;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the usual chunk of CSV: full rows, each in one line. It gives up on anything
 * else, errors too, and leaves the chunk to FastCSV.
 */
final class PlainCsv {
  private static final String SEPARATORS = ",;|\t";
  private static final int RECENT_CELLS = 1 << 10;

  private final BlockBuilder block;
  private final Chunk chunk;
  private final byte[] text;
  private final byte separator;
  private final int width;
  private final int cells;
  private boolean filled;

  // Cells by their hash, with where they stood, so that a repeated one needs no new string.
  private final @Nullable String[] recent = new String[RECENT_CELLS];
  private final int[] recentFrom = new int[RECENT_CELLS];
  private final int[] recentTo = new int[RECENT_CELLS];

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
    int to = from > start ? block.plainNumber(column, text, from, separator) : -1;
    if (to >= 0) {
      filled = true;
      return to;
    }
    boolean quoted = text[from] == '"';
    int hash = 0;
    to = quoted ? from + 1 : from;
    for (byte c = text[to]; quoted ? c != '"' || text[to + 1] == '"' : !isEnd(c); c = text[to]) {
      if (c == '\n' || c == '\r' || (c == '"' && !quoted && text[from] < ' ')) {
        return -1;
      }
      hash = 31 * hash + c;
      to += quoted && c == '"' ? 2 : 1;
    }
    int end = quoted ? to + 1 : to;
    if (!isEnd(text[end])) {
      return -1;
    }
    if (quoted && block.plainNumber(column, text, from + 1, (byte) '"') == to) {
      filled = true;
      return end;
    }
    String cell = cell(from, end, hash & (RECENT_CELLS - 1), quoted);
    filled |= !cell.isEmpty();
    block.cellOrMissing(column, cell);
    return end;
  }

  private String cell(int from, int to, int slot, boolean quoted) {
    String cell = recent[slot];
    if (cell == null || !Arrays.equals(text, from, to, text, recentFrom[slot], recentTo[slot])) {
      cell =
          CsvCells.cleaned(
              quoted
                  ? chunk.decode(text, from + 1, to - 1).replace("\"\"", "\"")
                  : chunk.decode(text, from, to));
      recent[slot] = cell;
      recentFrom[slot] = from;
      recentTo[slot] = to;
    }
    return cell;
  }

  private boolean isEnd(byte c) {
    return c == separator || c == '\n' || c == '\r';
  }
}
