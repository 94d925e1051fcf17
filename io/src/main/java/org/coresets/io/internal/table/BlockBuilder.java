package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one piece of a file into a block, on any thread. Columns count in the file's
 * own order.
 */
public final class BlockBuilder {
  private final Binding binding;
  private final int[] targets;
  private final byte[] plainMarks;
  private final MissingCells missing;
  private final List<Field> columns;
  private final int[] textColumns;
  private final RowBlock block;
  private final BlockLabels labels;
  private final Map<Integer, SimpleDateFormat> dateFormats = new HashMap<>();

  private double[] values = {};
  private int @Nullable [] indices;
  private @Nullable String @Nullable [] texts;
  private int stored;
  private double weight;
  private long line;

  public BlockBuilder(Binding binding, int mostRows) {
    this.binding = binding;
    targets = binding.targets;
    plainMarks = binding.plainMarks;
    missing = binding.missing;
    columns = binding.schema.fields();
    textColumns = binding.schema.textColumns();
    block = new RowBlock(binding.file, mostRows);
    labels = new BlockLabels(binding);
  }

  /** Starts a dense row whose cells are all missing. */
  public void begin(long rowLine) {
    start(rowLine, columns.size());
    indices = null;
    Arrays.fill(values, Double.NaN);
  }

  /** Starts a sparse row, whose cells must then come in ascending order. */
  public void beginSparse(long rowLine, int mostCells) {
    start(rowLine, mostCells);
    indices = new int[mostCells];
  }

  private void start(long rowLine, int cells) {
    line = rowLine;
    weight = 1;
    stored = 0;
    values = new double[cells];
    texts = textColumns.length == 0 ? null : new String[textColumns.length];
  }

  /**
   * Takes the cell that starts here if it is a plainly written number, as most are.
   *
   * @param text with {@linkplain Decimals#PADDING padding}
   * @return the position of the separator or line end after it, or -1 for any other cell
   */
  public int plainNumber(int column, byte[] text, int from, byte separator) {
    byte mark = plainMarks[column];
    if (mark == Binding.NO_NUMBERS || mark == separator) {
      return -1;
    }
    int[] sparse = indices;
    int slot = sparse == null ? targets[column] : stored;
    int end = Decimals.scan(text, from, mark, values, slot);
    if (end < 0 || (text[end] != separator && text[end] != '\n' && text[end] != '\r')) {
      return -1;
    }
    values[slot] = missing.blanked(values[slot]);
    if (sparse != null) {
      sparse[stored++] = targets[column];
    }
    return end;
  }

  /** Takes a cell that is missing if it is empty or a lone question mark. */
  public void cellOrMissing(int column, String text) throws DataFileException {
    if (text.isEmpty() || (text.equals("?") && binding.purpose != Binding.Purpose.VERBATIM)) {
      missing(column);
    } else {
      cell(column, text);
    }
  }

  public void cell(int column, String text) throws DataFileException {
    int target = targets[column];
    if (text.length() > Limits.CELL_CHARACTERS) {
      throw error(column, Limits.exceeded("a cell", Limits.CELL_CHARACTERS, "characters"));
    } else if (missing.matches(text)) {
      missing(column);
    } else if (target == Binding.WEIGHT) {
      weigh(parseNumber(column, text), text);
    } else if (target >= 0) {
      put(
          target,
          switch (columns.get(target).type()) {
            case NUMBER ->
                columns.get(target).isDate()
                    ? parseDate(column, text)
                    : missing.blanked(parseNumber(column, text));
            case CATEGORY -> label(column, text);

            case TEXT -> keepText(target, text);
          });
    }
  }

  /** What a cell became. */
  public record Taken(double value, @Nullable String text, int textColumn) {}

  /** What this column's cell of a dense row became. */
  public Taken taken(int column) {
    int target = targets[column];
    int place = Arrays.binarySearch(textColumns, target);
    return new Taken(
        target >= 0 ? values[target] : weight,
        place < 0 || texts == null ? null : texts[place],
        place);
  }

  /** Takes a cell that was {@linkplain #taken taken} in an earlier row of this piece. */
  public void repeat(int column, Taken cell) {
    int target = targets[column];
    if (target >= 0) {
      values[target] = cell.value;
    } else if (target == Binding.WEIGHT) {
      weight = cell.value;
    }
    if (cell.textColumn >= 0 && texts != null) {
      texts[cell.textColumn] = cell.text;
    }
  }

  public void missing(int column) throws DataFileException {
    if (targets[column] == Binding.WEIGHT) {
      throw error(column, "the row's weight is missing");
    } else if (targets[column] >= 0) {
      put(targets[column], Double.NaN);
    }
  }

  /** Takes a cell that is a number or a date already. */
  public void number(int column, double value) throws DataFileException {
    int target = targets[column];
    if (target >= 0
        && Double.isFinite(value)
        && columns.get(target).holdsTheSameAs(binding.source.get(column))) {
      put(target, missing.blanked(value));
    } else {
      cell(column, NumberStyle.format(value));
    }
  }

  /** Takes the cell that a sparse row means by leaving it out. */
  public void zero(int column) throws DataFileException {
    Field from = binding.source.get(column);
    if (!from.labels().isEmpty()) {
      cell(column, from.labels().get(0));
    } else if (from.type() != Column.Type.TEXT) {
      number(column, 0);
    }
  }

  public void weigh(double factor, String text) throws DataFileException {
    weight *= factor;
    if (!(factor >= 0) || Double.isInfinite(weight)) {
      throw error("the weight " + quote(text) + " is not a finite number of at least 0");
    }
  }

  public void end() {
    int[] sparse = indices;
    if (sparse != null && stored < sparse.length) {
      block.add(Arrays.copyOf(values, stored), Arrays.copyOf(sparse, stored), texts, weight, line);
    } else {
      block.add(values, sparse, texts, weight, line);
    }
  }

  public DataFileException error(String cause) {
    return new DataFileException(binding.file, line, cause);
  }

  private DataFileException error(int column, String cause) {
    return error("in column " + binding.source.get(column).quotedName() + ", " + cause);
  }

  private void put(int target, double value) {
    int[] sparse = indices;
    if (sparse == null) {
      values[target] = value;
    } else {
      sparse[stored] = target;
      values[stored++] = value;
    }
  }

  private double keepText(int target, String text) {
    if (texts != null) {
      texts[Arrays.binarySearch(textColumns, target)] = text;
    }
    return Double.NaN;
  }

  private double parseNumber(int column, String text) throws DataFileException {
    if (NumberStyle.isMissing(text)) {
      labels.noteMissingNumber(text);
      return Double.NaN;
    }
    try {
      return binding.styles[column].parse(text);
    } catch (NumberFormatException e) {
      if (targets[column] >= 0 && !NumberStyle.isNumber(text)) {
        reconsider(column, text);
      }
      throw error(column, String.valueOf(e.getMessage()));
    }
  }

  /** Gives up the guess that a column holds numbers, if this word is more than a slip. */
  private void reconsider(int column, String word) throws WrongGuessException {
    Field guess = columns.get(targets[column]);
    boolean codes =
        guess.basis() == Basis.WHOLE_NUMBERS
            && (NumberStyle.isCode(word) || binding.source.get(column).type() == Column.Type.TEXT);
    if (codes || guess.basis() == Basis.UNSEEN) {
      String cause =
          "column %s %s until %s; give -text-columns or -nominal-columns for it"
              .formatted(guess.quotedName(), codes ? "held numbers" : "was empty", quote(word));
      Field better =
          Field.guessed(guess.name(), codes ? Column.Type.TEXT : Column.Type.CATEGORY, "codes");
      throw new WrongGuessException(
          binding.file, line, cause, binding.schema.corrected(targets[column], better));
    }
  }

  private double label(int column, String text) throws DataFileException {
    if (binding.source.get(column).type() == Column.Type.NUMBER && NumberStyle.isMissing(text)) {
      return Double.NaN;
    }
    int index = labels.number(column, text);
    if (index < 0) {
      throw error(column, quote(text) + " is not among the values that the header declares");
    }
    return index;
  }

  @SuppressWarnings("JavaUtilDate") // ARFF defines its dates by SimpleDateFormat.
  private double parseDate(int column, String text) throws DataFileException {
    Field from = binding.source.get(column);
    String pattern = (from.isDate() ? from : columns.get(targets[column])).column().datePattern();
    SimpleDateFormat format =
        dateFormats.computeIfAbsent(column, c -> new SimpleDateFormat(pattern));
    format.setLenient(false);
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    if (date != null && position.getIndex() == text.length()) {
      return (double) date.getTime();
    } else if (NumberStyle.isMissing(text)) {
      return Double.NaN;
    }
    throw error(column, quote(text) + " is not a date of the form " + pattern);
  }

  /** Completes the block. Pieces must be finished in order, by one thread. */
  public RowBlock finish() throws DataFileException {
    labels.renumber(block);
    return block;
  }
}
