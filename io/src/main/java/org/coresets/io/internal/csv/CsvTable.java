package org.coresets.io.internal.csv;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.ReadOptions.Setting;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file, whose layout and kinds of column are taken from its first rows. */
public final class CsvTable implements TableSource {

  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int SAMPLE_LINES = 20;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=([^\"])\"?[\r\n]");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)[\\s\",;|]*(grand total|totals?|sum)[\\s\":]*[,;|\t]");

  private final Input input;
  private final TextChunks text;
  private final Consumer<String> notes;
  private final char separator;
  private final TableGuess guess;
  private @Nullable Chunk last;

  public CsvTable(Source source, TextChunks text) throws IOException {
    input = source.input();
    this.text = text;
    notes = source.notes();
    ReadOptions options = source.options();
    String given = options.get(Setting.SEPARATOR);
    Matcher hint = SEPARATOR_LINE.matcher(text.peek(10));
    if (hint.lookingAt()) {
      given = given.isEmpty() ? hint.group(1) : given;
      text.readLine();
    }
    Chunk head = head();
    separator = given.isEmpty() ? CsvLayout.separator(input.name, head) : given.charAt(0);
    CsvSample sample = new CsvSample(input.name, head, separator, Integer.MAX_VALUE);
    if (sample.failure != null) {
      throw sample.failure;
    } else if (sample.rows.isEmpty()) {
      // Only blank lines or a row without end can be left, and reading names the latter.
      while (nextChunk() != null) {
        last = null;
      }
      throw new DataFileException(input.name, "the file is empty");
    }
    guess =
        new TableGuess(source, sample.rows, CsvLayout.of(sample.rows, options.get(Setting.HEADER)));
    skipToData(sample.rows, guess.layout);
  }

  private Chunk head() throws IOException {
    int wanted = SAMPLE_CHARACTERS;
    String head = text.peek(wanted);
    while (head.length() == wanted
        && wanted < Limits.LINE_CHARACTERS
        && head.lines().limit(SAMPLE_LINES).count() < (wanted < 1 << 22 ? SAMPLE_LINES : 3)) {
      wanted = Math.min(2 * wanted, Limits.LINE_CHARACTERS);
      head = text.peek(wanted);
    }
    return new Chunk(head.length() < wanted ? head + "\n" : head, text.line());
  }

  private void skipToData(List<TextRow> sample, CsvLayout layout) throws IOException {
    long line = text.line();
    if (layout.firstData() < sample.size()) {
      line = sample.get(layout.firstData()).line();
    } else if (layout.header() >= 0) {
      TextRow header = sample.get(layout.header());
      line =
          header.line()
              + String.join("", header.cells()).chars().filter(c -> c == '\n').count()
              + 1;
    }
    boolean more = true;
    while (more && text.line() < line) {
      more = text.readLine() != null;
    }
  }

  @Override
  public String relation() {
    return input.stem();
  }

  @Override
  public List<Field> fields() {
    return guess.fields;
  }

  @Override
  public NumberStyle numberStyle(int column) {
    return guess.styles.get(column);
  }

  @Override
  public boolean isNameless() {
    return guess.isNameless();
  }

  @Override
  public @Nullable Piece next() throws IOException {
    Chunk chunk = nextChunk();
    if (chunk == null) {
      warnOfTotals();
      return null;
    }
    last = chunk;
    return new Piece(chunk.text().length(), binding -> parse(binding, chunk));
  }

  private BlockBuilder parse(Binding binding, Chunk chunk) throws IOException {
    BlockBuilder plain = PlainCsv.parse(binding, chunk, separator);
    if (plain != null) {
      return plain;
    }
    Rows rows = new Rows(new BlockBuilder(binding, chunk.lines() + 1), guess.fields.size());
    rows.split(input.name, chunk, separator);
    return rows.block;
  }

  private @Nullable Chunk nextChunk() throws IOException {
    return text.next(rows -> CsvCells.wholeRows(rows, separator));
  }

  private void warnOfTotals() {
    String end = last == null ? "" : last.text().stripTrailing();
    String lastLine = end.substring(TextChunks.afterLastBreak(end, 0, end.length()));
    if (TOTAL.matcher(lastLine).lookingAt()) {
      notes.accept(input.name + ": the last row looks like a row of totals, but was read as data.");
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Passes cells on, and drops rows in which all are empty. */
  private static final class Rows extends CsvCells {
    private final BlockBuilder block;
    private final int width;
    private boolean begun;
    private int filledWidth;
    private @Nullable DataFileException badCell;

    Rows(BlockBuilder block, int width) {
      this.block = block;
      this.width = width;
    }

    @Override
    void cell(int column, char[] text, int from, int to) {
      try {
        if (from < to && !begun) {
          begun = true;
          block.begin(line());
          for (int c = 0; c < Math.min(column, width); c++) {
            block.missing(c);
          }
        }
        if (from < to) {
          filledWidth = column + 1;
        }
        if (!begun || column >= width || badCell != null) {
          return;
        }
        if (block.marksMissing(text, from, to)) {
          block.missing(column);
        } else {
          block.cell(column, text, from, to);
        }
      } catch (DataFileException e) {
        // A wrong number of cells would be the real cause, and shows only at the row's end.
        badCell = e;
      }
    }

    @Override
    boolean endRow(int cells) throws DataFileException {
      if (begun) {
        if (cells < width || filledWidth > width) {
          throw block.error("expected " + width + " cells, as in the header, but found " + cells);
        } else if (badCell != null) {
          throw badCell;
        }
        block.end();
        begun = false;
      }
      return true;
    }
  }
}
