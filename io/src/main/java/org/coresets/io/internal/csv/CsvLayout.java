package org.coresets.io.internal.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.text.TextChunks.Chunk;

/**
 * Where the table lies in a CSV file.
 *
 * @param header the position of the header among the sample's rows, or -1
 * @param firstData the position of the first row of data
 */
record CsvLayout(int header, int firstData, int width) {
  private static final int ROWS_FOR_LAYOUT = 100;

  /** A comma comes last, as it may also be a decimal mark. */
  private static final char[] SEPARATORS = {'\t', ';', '|', ','};

  /** The separator that gives the most rows the same number of cells. */
  static char separator(String file, Chunk head) {
    char best = ',';
    int mostRows = 0;
    for (char separator : SEPARATORS) {
      if (head.text().indexOf(separator) < 0) {
        continue;
      }
      CsvSample sample = new CsvSample(file, head, separator, ROWS_FOR_LAYOUT);
      List<TextRow> usual = TextRow.usual(sample.rows);
      boolean splits = usual.stream().anyMatch(row -> row.filledWidth() > 1);
      if (splits && usual.size() > mostRows) {
        best = separator;
        mostRows = usual.size();
      }
    }
    return best == ',' && isOneColumnOfNumbers(file, head) ? ';' : best;
  }

  /** One name above numbers such as 1,5 is one column, not a title above two. */
  private static boolean isOneColumnOfNumbers(String file, Chunk head) {
    List<TextRow> rows = new CsvSample(file, head, ';', ROWS_FOR_LAYOUT).rows;
    return rows.size() > 1
        && !rows.get(0).cell(0).contains(",")
        && isWord(rows.get(0).cell(0))
        && rows.stream().skip(1).allMatch(row -> row.cells().size() == 1 && !isWord(row.cell(0)));
  }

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
      if (hasHeader.equals("yes") || countsUp(rows.get(firstNumbers), numeric)) {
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

  private static boolean isWord(String cell) {
    return !NumberStyle.isMissing(cell) && !NumberStyle.isNumber(cell);
  }
}
