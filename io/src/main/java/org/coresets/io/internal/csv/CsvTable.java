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

  private static final int SAMPLE_BYTES = 1 << 20;
  private static final int SAMPLE_LINES = 20;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=([^\"])\"?[\r\n]");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)[\\s\",;|]*(grand total|totals?|sum)[\\s\":]*[,;|\t]");

  private final Input input;
  private final TextChunks text;
  private final Consumer<String> notes;
  private final Dialect dialect;
  private final TableGuess guess;

  /** The cells of a row, with the empty ones that separators at the ends of most rows add. */
  private final int cells;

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
    String head = head();
    dialect = Dialect.of(head, given);
    CsvSample sample = new CsvSample(input.name, head, text.line(), dialect, Integer.MAX_VALUE);
    if (sample.failure != null) {
      throw sample.failure;
    } else if (sample.rows.isEmpty()) {
      // Only blank lines or a row without end can be left, and reading names the latter.
      while (nextChunk() != null) {
        last = null;
      }
      throw new DataFileException(input.name, "the file is empty");
    }
    if (dialect.spaced()) {
      CsvLayout.mendSpacedTop(sample.rows);
    }
    guess =
        new TableGuess(
            source,
            sample.rows,
            CsvLayout.of(sample.rows, options.get(Setting.HEADER)),
            dialect.separator());
    List<TextRow> data = sample.rows.subList(guess.layout.firstData(), sample.rows.size());
    List<TextRow> usual = TextRow.usual(data);
    cells =
        Math.max(
            guess.fields.size(), 2 * usual.size() > data.size() ? usual.get(0).cells().size() : 0);
    skipToData(sample.rows, guess.layout);
  }

  private String head() throws IOException {
    for (int wanted = SAMPLE_BYTES; ; wanted = Math.min(2 * wanted, Limits.LINE_CHARACTERS)) {
      String head = text.peek(wanted);
      if (!text.hasMoreThan(wanted)) {
        return head + "\n";
      } else if (wanted == Limits.LINE_CHARACTERS
          || head.lines().limit(SAMPLE_LINES).count() >= (wanted < 1 << 22 ? SAMPLE_LINES : 3)) {
        return head;
      }
    }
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
    return new Piece(chunk.length(), binding -> parse(binding, chunk));
  }

  private BlockBuilder parse(Binding binding, Chunk written) throws IOException {
    Chunk chunk =
        dialect.isStandard() ? written : written.withText(dialect.standard(written.text()));
    BlockBuilder plain = PlainCsv.parse(binding, chunk, dialect.separator(), cells);
    if (plain != null) {
      return plain;
    }
    Rows rows = new Rows(new BlockBuilder(binding, chunk.lines() + 1), guess.fields.size(), cells);
    rows.split(input.name, chunk.text(), chunk.firstLine(), dialect.separator());
    return rows.block;
  }

  private @Nullable Chunk nextChunk() throws IOException {
    return text.next(dialect::wholeRows);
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
    private final int usualCells;
    private boolean begun;
    private int filledWidth;
    private @Nullable DataFileException badCell;

    Rows(BlockBuilder block, int width, int usualCells) {
      this.usualCells = usualCells;
      this.block = block;
      this.width = width;
    }

    @Override
    void cell(int column, String text) {
      try {
        if (!text.isEmpty() && !begun) {
          begun = true;
          block.begin(line());
          for (int c = 0; c < Math.min(column, width); c++) {
            block.missing(c);
          }
        }
        if (!text.isEmpty()) {
          filledWidth = column + 1;
        }
        if (!begun || column >= width || badCell != null) {
          return;
        }
        block.cellOrMissing(column, text);
      } catch (DataFileException e) {
        // A wrong number of cells would be the real cause, and shows only at the row's end.
        badCell = e;
      }
    }

    @Override
    boolean endRow(int cells) throws DataFileException {
      if (begun) {
        // A separator too many or too few hides behind an empty last cell.
        if (filledWidth > width
            || cells > usualCells
            || (cells < usualCells && filledWidth < width)) {
          boolean unlikeRows = usualCells > width && filledWidth <= width;
          throw block.error(
              "expected "
                  + (unlikeRows
                      ? usualCells + " cells, as in the other rows"
                      : width + " cells, as in the header")
                  + ", but found "
                  + cells);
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
