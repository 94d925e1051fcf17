package org.coresets.io.internal.arff;

import static org.coresets.io.internal.table.DataFileException.quote;

import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;

/** Parses the dense, sparse and weighted rows in one chunk of an ARFF file. */
final class ArffRows extends ArffTokens {
  private final Binding binding;
  private final BlockBuilder block;
  private final int width;
  private final Chunk chunk;

  private long line;

  ArffRows(Binding binding, Chunk chunk) {
    this.binding = binding;
    block = new BlockBuilder(binding, chunk.lines() + 1);
    width = binding.source.size();
    line = chunk.firstLine();
    this.chunk = chunk;
    text = chunk.bytes().clone();
  }

  BlockBuilder parse() throws DataFileException {
    while (at < chunk.length()) {
      skipSpaces();
      if (!atRowEnd()) {
        if (text[at] == '{') {
          sparseRow();
        } else {
          denseRow();
        }
        weight();
        block.end();
      }
      while (!TextChunks.isBreak(text[at])) {
        at++;
      }
      at += text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
      line++;
    }
    return block;
  }

  private void denseRow() throws DataFileException {
    block.begin(line);
    boolean afterComma = false;
    for (int column = 0; column < width; column++) {
      if ((atRowEnd() || text[at] == '{') && !(afterComma && column == width - 1)) {
        throw block.error("expected " + width + " cells, as in the header, but found " + column);
      }
      int end = block.plainNumber(column, text, at, (byte) ',');
      if (end < 0) {
        token();
        cell(column);
      } else {
        at = end;
      }
      afterComma = skipSeparator();
    }
  }

  private void sparseRow() throws DataFileException {
    boolean sparse = binding.keepsSparseRows;
    if (sparse) {
      block.beginSparse(line, mostCells());
    } else {
      block.begin(line);
    }
    at++;
    skipSpaces();
    int next = 0;
    while (text[at] != '}') {
      if (atRowEnd()) {
        throw block.error("the sparse row has no closing brace");
      }
      int column = index(next);
      for (; !sparse && next < column; next++) {
        block.zero(next);
      }
      skipSpaces();
      int end = block.plainNumber(column, text, at, (byte) ',');
      if (end < 0) {
        token();
        if (from == to && !quoted) {
          throw block.error("index " + column + " of the sparse row has no value");
        }
        cell(column);
      } else {
        at = end;
      }
      next = column + 1;
      skipSeparator();
    }
    for (; !sparse && next < width; next++) {
      block.zero(next);
    }
    at++;
    skipSeparator();
  }

  /** Every index is followed by a space. */
  private int mostCells() {
    int count = 0;
    for (int i = at + 1; !TextChunks.isBreak(text[i]); i++) {
      count += isDigit(text[i - 1]) && isBlank(text[i]) ? 1 : 0;
    }
    return count;
  }

  private int index(int least) throws DataFileException {
    token();
    long index = from < to && !quoted && isBlank(text[at]) ? 0 : -1;
    for (int i = from; i < to && index >= 0 && index < width; i++) {
      index = isDigit(text[i]) ? 10 * index + (text[i] - '0') : -1;
    }
    if (index < 0 || index >= width) {
      throw block.error(
          "expected an index from 0 to %s and a value, but found %s"
              .formatted(width - 1, quote(tokenText())));
    } else if (index < least) {
      throw block.error("the indices of a sparse row must ascend, but " + index + " does not");
    }
    return (int) index;
  }

  private void weight() throws DataFileException {
    if (text[at] == '{') {
      at++;
      skipSpaces();
      token();
      String weight = tokenText();
      skipSpaces();
      if (text[at] != '}') {
        throw block.error("a weight must be one number in braces");
      }
      at++;
      try {
        block.weigh(NumberStyle.STRICT.parse(weight), weight);
      } catch (NumberFormatException e) {
        block.weigh(Double.NaN, weight);
      }
      skipSeparator();
    }
    if (!atRowEnd()) {
      throw block.error("expected " + width + " cells, as in the header, but found more");
    }
  }

  private void cell(int column) throws DataFileException {
    if (!quoted && (from == to || (to - from == 1 && text[from] == '?'))) {
      block.missing(column);
    } else {
      block.cell(column, tokenText());
    }
  }

  @Override
  DataFileException error(String cause) {
    return block.error(cause);
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  @Override
  String tokenText() {
    return chunk.decode(text, from, to);
  }
}
