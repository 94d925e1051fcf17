package org.coresets.io.internal.csv;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.NumberStyle;

/**
 * Where the table lies in a CSV file.
 *
 * @param header the position of the header among the sample's rows, or -1
 * @param firstData the position of the first row of data
 */
record CsvLayout(int header, int firstData, int width) {
  private static final int ROWS_FOR_LAYOUT = 100;

  /** So many numbers are hardly in order by chance. */
  private static final int LONG_SCALE = 8;

  /**
   * Finds the header.
   *
   * @param hasHeader "yes", "no", or empty to detect it
   */
  static CsvLayout of(List<TextRow> sample, String hasHeader) {
    List<TextRow> rows = sample.subList(0, Math.min(sample.size(), ROWS_FOR_LAYOUT));
    List<TextRow> usual = TextRow.usual(sample);
    int width = usual.stream().mapToInt(TextRow::filledWidth).max().orElse(0);
    int[] numeric =
        numericColumns(usual.subList(0, Math.min(usual.size(), ROWS_FOR_LAYOUT)), width);
    int firstNumbers = 0;
    while (firstNumbers < rows.size() && !isMostlyNumbers(rows.get(firstNumbers), numeric, width)) {
      firstNumbers++;
    }
    boolean hasNumbers = firstNumbers < rows.size();
    if (hasHeader.equals("no")) {
      int first = 0;
      while (first < firstNumbers && width > 1 && rows.get(first).cells().size() == 1) {
        first++;
      }
      return new CsvLayout(-1, first, width);
    }
    int header = hasNumbers ? richestRow(rows, firstNumbers, width) : firstFullRow(rows, width);
    if (hasNumbers && (header < 0 || !namesAny(rows.get(header), numeric))) {
      if (hasHeader.equals("yes")
          || countsUp(rows.get(firstNumbers), numeric)
          || isScale(rows.subList(firstNumbers, rows.size()), numeric)) {
        header = firstNumbers;
      } else if (header < 0 || rows.get(header).cell(0).startsWith("#")) {
        return new CsvLayout(-1, header + 1, width);
      }
    }
    TextRow names = rows.get(header);
    // A header that is too short stands, so that the first row of data reports the mismatch.
    return new CsvLayout(
        header, header + 1, Math.max(names.filledWidth(), Math.min(width, names.cells().size())));
  }

  /**
   * Puts right the rows above a table that spaces separate: a title is one cell, NumPy writes its
   * header as a comment, and R names no column of row names.
   */
  static void mendSpacedTop(List<TextRow> rows) {
    int width = TextRow.usual(rows).get(0).cells().size();
    for (int r = 0; rows.get(r).cells().size() != width; r++) {
      List<String> cells = new ArrayList<>(rows.get(r).cells());
      boolean aboveData =
          rows.get(r + 1).cells().size() == width
              && !rows.get(r + 1).cells().stream().allMatch(CsvLayout::isWord);
      if (aboveData && cells.size() == width + 1 && cells.get(0).equals("#")) {
        cells.remove(0);
      } else if (aboveData
          && r == 0
          && width > 2
          && cells.size() == width - 1
          && cells.stream().allMatch(CsvLayout::isWord)
          && !cells.get(0).startsWith("#")) {
        cells.add(0, "");
      } else if (cells.stream().anyMatch(CsvLayout::isWord)
          && !(aboveData
              && cells.stream().anyMatch(NumberStyle::isNumber)
              && !cells.get(0).startsWith("#"))) {
        cells = List.of(String.join(" ", cells));
      }
      rows.set(r, new TextRow(rows.get(r).line(), cells));
    }
  }

  /** Names for all columns: empty cells get one, and repeated ones a number. */
  List<String> names(List<TextRow> sample) {
    TextRow row = header < 0 ? new TextRow(0, List.of()) : sample.get(header);
    Set<String> written = new HashSet<>(row.cells());
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (int c = 0; c < width; c++) {
      String base = row.cell(c).isEmpty() ? "column" + (c + 1) : row.cell(c);
      String name = base;
      boolean own = !row.cell(c).isEmpty();
      while (taken.contains(name) || (!own && written.contains(name))) {
        name = name + "_" + (c + 1);
        own = false;
      }
      taken.add(name);
      names.add(name);
    }
    return names;
  }

  private static int[] numericColumns(List<TextRow> rows, int width) {
    return IntStream.range(0, width)
        .filter(
            c -> {
              int balance = 0;
              boolean any = false;
              for (TextRow row : rows) {
                boolean number = NumberStyle.isNumber(row.cell(c));
                any |= number;
                balance += number ? 1 : 0;
                balance -= isWord(row.cell(c)) ? 1 : 0;
              }
              return any && balance >= 0;
            })
        .toArray();
  }

  private static boolean isMostlyNumbers(TextRow row, int[] numeric, int width) {
    long numbers = IntStream.of(numeric).filter(c -> NumberStyle.isNumber(row.cell(c))).count();
    return row.cells().size() >= width && 2 * numbers > numeric.length;
  }

  /** The row with the most different words, among those above the numbers, or -1. */
  private static int richestRow(List<TextRow> rows, int end, int width) {
    int best = -1;
    long bestScore = 0;
    for (int r = 0; r < end; r++) {
      TextRow row = rows.get(r);
      long words = row.cells().stream().filter(CsvLayout::isWord).distinct().count();
      long score = words > 0 && row.cells().size() >= width ? words + width : words;
      boolean belowTitle =
          best >= 0
              && words == 1
              && (row.line() > rows.get(best).line() + 1
                  || (width > 1 && rows.get(best).filledWidth() == 1));
      if (score > bestScore || (score == bestScore && belowTitle)) {
        best = r;
        bestScore = score;
      }
    }
    return best;
  }

  /** Without numbers to go by, the header is the first row that is no title. */
  private static int firstFullRow(List<TextRow> rows, int width) {
    for (int r = 0; r < rows.size(); r++) {
      if (rows.get(r).filledWidth() > 1 && 2 * rows.get(r).filledWidth() > width) {
        return r;
      }
    }
    return 0;
  }

  private static boolean namesAny(TextRow row, int[] numeric) {
    return row.cells().size() > 1 && IntStream.of(numeric).anyMatch(c -> isWord(row.cell(c)));
  }

  /**
   * Wavelengths or times rise or fall along the first row, and are unlike the values below them.
   */
  private static boolean isScale(List<TextRow> rows, int[] numeric) {
    int[] named = IntStream.of(numeric).filter(c -> !Double.isNaN(value(rows.get(0), c))).toArray();
    if (named.length < 3 || rows.size() < 2 || !isMonotone(rows.get(0), named)) {
      return false;
    }
    long apart = IntStream.of(named).filter(c -> liesApart(rows, c)).count();
    boolean alone = rows.stream().skip(1).noneMatch(row -> isMonotone(row, named));
    return (rows.size() > 2 && 4 * apart > 3L * named.length)
        || (alone && named.length >= LONG_SCALE);
  }

  private static boolean isMonotone(TextRow row, int[] columns) {
    double direction = value(row, columns[1]) - value(row, columns[0]);
    return IntStream.range(1, columns.length)
        .allMatch(i -> direction * (value(row, columns[i]) - value(row, columns[i - 1])) > 0);
  }

  /** Whether the first row's cell is several times the others' range away from them. */
  private static boolean liesApart(List<TextRow> rows, int column) {
    DoubleSummaryStatistics others =
        rows.stream()
            .skip(1)
            .mapToDouble(row -> value(row, column))
            .filter(Double::isFinite)
            .summaryStatistics();
    double first = value(rows.get(0), column);
    double range = others.getMax() - others.getMin();
    return range > 0 && Math.max(first - others.getMax(), others.getMin() - first) > 4 * range;
  }

  private static double value(TextRow row, int column) {
    try {
      return NumberStyle.STRICT.parse(row.cell(column).replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Data frames name columns 0, 1, 2, and statistics offices name them by year. */
  private static boolean countsUp(TextRow row, int[] numeric) {
    List<String> cells =
        IntStream.of(numeric).mapToObj(row::cell).filter(cell -> !isWord(cell)).toList();
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.size() < 2 || !filled.get(0).matches("0|(19|20)\\d\\d")) {
      return false;
    }
    int first = Integer.parseInt(filled.get(0));
    return IntStream.range(0, filled.size())
        .allMatch(i -> filled.get(i).equals(Integer.toString(first + i)));
  }

  static boolean isWord(String cell) {
    return !NumberStyle.isMissing(cell) && !NumberStyle.isNumber(cell);
  }
}
