package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one piece of a file into a block, on any thread. Nominal values are numbered
 * within the piece; {@link #finish} gives them the schema's numbers in file order, so the thread
 * count never shows.
 */
public final class BlockBuilder {
  /** Up to 15 digits and these powers are exact doubles, so their quotient is rounded rightly. */
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private final Binding binding;
  private final int[] targets;
  private final List<Field> columns;
  private final int[] textColumns;
  private final boolean plainNumbers;
  private final RowBlock block;
  private final List<@Nullable Map<String, Integer>> localLabels = new ArrayList<>();
  private final Map<Integer, SimpleDateFormat> dateFormats = new HashMap<>();
  private final Column.Type[] kinds;
  private final boolean[] takesShortNumbers;

  private double[] values = {};
  private int @Nullable [] indices;
  private @Nullable String @Nullable [] texts;
  private int stored;
  private double weight;
  private long line;

  public BlockBuilder(Binding binding, int mostRows) {
    this.binding = binding;
    targets = binding.targets;
    columns = binding.schema.fields();
    textColumns = binding.schema.textColumns();
    plainNumbers = binding.missingWords.isEmpty();
    block = new RowBlock(binding.file, mostRows);
    kinds = new Column.Type[columns.size()];
    for (int c = 0; c < kinds.length; c++) {
      kinds[c] = columns.get(c).type();
      localLabels.add(kinds[c] == Column.Type.CATEGORY ? new LinkedHashMap<>() : null);
    }
    takesShortNumbers = new boolean[targets.length];
    for (int c = 0; c < targets.length; c++) {
      takesShortNumbers[c] = isPlainlyNumeric(c) && !binding.styles[c].usesComma();
    }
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

  /** Whether a cell is empty, or a lone question mark that need not stay as written. */
  public boolean marksMissing(char[] text, int from, int to) {
    return from == to
        || (to - from == 1 && text[from] == '?' && binding.purpose != Binding.Purpose.VERBATIM);
  }

  private boolean isPlainlyNumeric(int column) {
    return targets[column] >= 0
        && kinds[targets[column]] == Column.Type.NUMBER
        && !columns.get(targets[column]).isDate()
        && plainNumbers;
  }

  /**
   * Takes the cell that starts here if it is a short decimal, as most are, while finding its end.
   *
   * @return the position of the separator or line end after it, or -1 for any other cell
   */
  public int shortNumber(int column, char[] text, int from, char separator) {
    if (!takesShortNumbers[column]) {
      return -1;
    }
    int first = text[from] == '-' ? from + 1 : from;
    int at = first;
    int point = -1;
    long digits = 0;
    for (char c = text[at]; ; c = text[++at]) {
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    boolean ends = text[at] == separator || text[at] == '\n' || text[at] == '\r';
    if (!ends || at == first || point == at - 1 || at - first >= POWERS_OF_TEN.length) {
      return -1;
    }
    double value = point < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[at - point - 1];
    put(targets[column], first == from ? value : -value);
    return at;
  }

  /** Takes a cell that is not empty. The column counts in the file's own order. */
  public void cell(int column, char[] text, int from, int to) throws DataFileException {
    int target = targets[column];
    if (isPlainlyNumeric(column)) {
      double value = binding.styles[column].parsePlain(text, from, to);
      if (!Double.isNaN(value)) {
        put(target, value);
        return;
      }
    }
    cell(column, new String(text, from, to - from));
  }

  public void cell(int column, String text) throws DataFileException {
    int target = targets[column];
    if (text.length() > Limits.CELL_CHARACTERS) {
      throw error(column, Limits.exceeded("a cell", Limits.CELL_CHARACTERS, "characters"));
    } else if (!plainNumbers && binding.missingWords.contains(text)) {
      missing(column);
    } else if (target == Binding.WEIGHT) {
      weigh(parseNumber(column, text), text);
    } else if (target >= 0) {
      put(
          target,
          switch (kinds[target]) {
            case NUMBER ->
                columns.get(target).isDate() ? parseDate(column, text) : parseNumber(column, text);
            case CATEGORY -> label(column, text);

            case TEXT -> keepText(target, text);
          });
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
      put(target, value);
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
      return Double.NaN;
    }
    try {
      return binding.styles[column].parse(text);
    } catch (NumberFormatException e) {
      int target = targets[column];
      DataFileException error = error(column, String.valueOf(e.getMessage()));
      if (target >= 0
          && columns.get(target).basis() == Basis.UNSEEN
          && !NumberStyle.isNumber(text)) {
        String cause =
            "column %s was empty until %s; give -nominal-columns or -text-columns for it"
                .formatted(columns.get(target).quotedName(), quote(text));
        error = new WrongGuessException(binding.file, line, cause, target, Column.Type.CATEGORY);
      }
      throw error;
    }
  }

  private double label(int column, String text) throws DataFileException {
    Map<String, Integer> seen = localLabels.get(targets[column]);
    if (seen == null) {
      throw new IllegalStateException("not a nominal column");
    }
    Integer known = seen.get(text);
    if (known != null) {
      return known;
    }
    Labels declared = binding.declared[column];
    if (declared != null && declared.find(text) < 0) {
      throw error(column, quote(text) + " is not among the values that the header declares");
    }
    if (binding.source.get(column).type() == Column.Type.NUMBER && NumberStyle.isMissing(text)) {
      return Double.NaN;
    }
    int index = seen.size();
    seen.put(text, index);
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
    Map<Integer, int[]> numberings = new TreeMap<>();
    for (int c = 0; c < kinds.length; c++) {
      Map<String, Integer> seen = localLabels.get(c);
      if (seen != null && !seen.isEmpty()) {
        Labels labels = binding.schema.labels(c);
        numberings.put(c, seen.keySet().stream().mapToInt(labels::findOrAdd).toArray());
      }
    }
    for (Map.Entry<Integer, int[]> entry : numberings.entrySet()) {
      renumber(entry.getKey(), entry.getValue());
    }
    return block;
  }

  private void renumber(int column, int[] numbering) throws DataFileException {
    Field nominal = columns.get(column);
    boolean guessed = nominal.isGuess();
    int limit = guessed ? Limits.GUESSED_LABELS : Math.max(Limits.LABELS, nominal.labels().size());
    boolean tooLong =
        guessed && binding.schema.labels(column).characters() > Limits.GUESSED_LABEL_CHARACTERS;
    for (int row = 0; row < block.size(); row++) {
      int position = block.position(row, column);
      double[] cells = block.values(row);
      if (position < 0 || Double.isNaN(cells[position])) {
        continue;
      }
      cells[position] = numbering[(int) cells[position]];
      if (cells[position] >= Limits.ASSUMED_CLASSES && nominal.basis() == Basis.ASSUMED_CLASS) {
        throw block.error(
            row,
            "the last column, %s, has over %s different values and hardly holds classes; name the class with -c"
                .formatted(nominal.quotedName(), Limits.ASSUMED_CLASSES));
      }
      if (cells[position] >= limit || tooLong) {
        String subject = "column " + nominal.quotedName();
        if (!guessed) {
          throw block.error(row, Limits.exceeded(subject, limit, "different values"));
        }
        String cause =
            subject
                + " began like categories but has too many different values;"
                + " give -text-columns or -nominal-columns for it";
        throw new WrongGuessException(
            binding.file, block.line(row), cause, column, Column.Type.TEXT);
      }
    }
  }
}
