package org.coresets.io.internal.csv;

import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.text.TextChunks;

/**
 * How a file parts and quotes its cells.
 *
 * @param spaced whether runs of spaces and tabs part the cells; the separator is then a tab
 * @param backslashes whether a backslash escapes a quote within quotes
 */
record Dialect(char separator, boolean spaced, boolean backslashes) {
  private static final int ROWS = 100;

  /** A comma comes last, as it may also be a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  /**
   * The dialect of a file that starts like this.
   *
   * @param given the separator, "space", or an empty string to detect it
   */
  static Dialect of(String head, String given) {
    Dialect plain = of(head, given, false);
    if (!head.contains("\\\"")) {
      return plain;
    }
    Dialect escaped = of(head, given, true);
    CsvSample without = new CsvSample("", head, 1, plain, Integer.MAX_VALUE);
    CsvSample with = new CsvSample("", head, 1, escaped, Integer.MAX_VALUE);
    return with.failure == null
            && (without.failure != null || with.rows.size() > without.rows.size())
        ? escaped
        : plain;
  }

  /** The separator that gives the most rows the same number of cells. */
  private static Dialect of(String head, String given, boolean backslashes) {

    Dialect spaces = new Dialect('\t', true, backslashes);
    if (!given.isEmpty()) {
      return given.equals("space") ? spaces : new Dialect(given.charAt(0), false, backslashes);
    }
    Dialect best = new Dialect(',', false, backslashes);
    int mostRows = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      Dialect other = new Dialect(SEPARATORS.charAt(i), false, backslashes);
      List<TextRow> usual =
          head.indexOf(other.separator) < 0 ? List.of() : TextRow.usual(other.rows(head));
      if (usual.size() > mostRows && usual.stream().anyMatch(row -> row.filledWidth() > 1)) {
        best = other;
        mostRows = usual.size();
      }
    }
    Dialect unsplit = new Dialect(';', false, backslashes);
    if (best.separator == ','
        && (mostRows > 0 || head.indexOf(' ') >= 0)
        && isOneColumnOfNumbers(unsplit.rows(head))) {
      return unsplit;
    }
    return head.indexOf(' ') >= 0 && spacesPart(spaces.rows(head), mostRows, best) ? spaces : best;
  }

  private List<TextRow> rows(String head) {
    return new CsvSample("", head, 1, this, ROWS).rows;
  }

  /** One name above numbers such as 1,5 is one column, not a title above two. */
  private static boolean isOneColumnOfNumbers(List<TextRow> rows) {
    return rows.size() > 1
        && !rows.get(0).cell(0).contains(",")
        && CsvLayout.isWord(rows.get(0).cell(0))
        && rows.stream()
            .skip(1)
            .allMatch(row -> row.cells().size() == 1 && !CsvLayout.isWord(row.cell(0)));
  }

  /**
   * Spaces also occur within cells, so they need a column of numbers, and more rows than a rival.
   */
  private static boolean spacesPart(List<TextRow> rows, int rivalsRows, Dialect rival) {
    List<TextRow> usual = TextRow.usual(rows);
    if (usual.size() < Math.max(1, rivalsRows) || usual.get(0).cells().size() < 2) {
      return false;
    }
    int width = usual.get(0).cells().size();
    long numeric =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * usual.stream().filter(row -> isBareNumber(row.cell(c))).count()
                        >= usual.size())
            .count();
    if (numeric == width) {
      return usual.size() > rivalsRows || rival.separator == ',';
    }
    boolean oneName =
        rows.get(0).cells().size() == 1
            && rows.get(1).cells().stream().anyMatch(Dialect::isBareNumber);
    return numeric > 0
        && !oneName
        && usual.size() > 2 * rivalsRows
        && 2 * usual.size() > rows.size();
  }

  private static boolean isBareNumber(String cell) {
    return !cell.endsWith(",") && NumberStyle.isNumber(cell);
  }

  /** The length of the whole rows at the start of a text: line ends within quotes end no row. */
  int wholeRows(String text) {
    int length = 0;
    for (int from = 0; ; ) {
      int quote = text.indexOf('"', from);
      length =
          Math.max(
              length, TextChunks.afterLastBreak(text, from, quote < 0 ? text.length() : quote));
      if (quote >= 0 && startsCell(text, quote)) {
        quote = closingQuote(text, quote);
      }
      if (quote < 0) {
        return length;
      }
      from = quote + 1;
    }
  }

  private int closingQuote(String text, int opening) {
    for (int i = opening + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && !text.startsWith("\"", i + 1)) {
        return i;
      } else if (c == '"' || (c == '\\' && backslashes)) {
        i++;
      }
    }
    return -1;
  }

  private boolean startsCell(String text, int position) {
    // The text may show the bytes of a separator beyond ASCII one by one.
    char lastByte = separator < 0x80 ? separator : (char) (0x80 | (separator & 0x3f));
    for (int i = position - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c == separator || c == lastByte || TextChunks.isBreak(c) || (spaced && c == ' ')) {
        return true;
      } else if (c > ' ') {
        return false;
      }
    }
    return true;
  }

  boolean isStandard() {
    return !spaced && !backslashes;
  }

  /** Whole rows as standard CSV with this separator, line for line. */
  String standard(String text) {
    if (isStandard()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (spaced && (c == ' ' || c == '\t')) {
        gap = !out.isEmpty() && !TextChunks.isBreak(out.charAt(out.length() - 1));
        continue;
      }
      if (gap && !TextChunks.isBreak(c)) {
        out.append(separator);
      }
      gap = false;
      int end = c == '"' && startsCell(text, i) ? closingQuote(text, i) : -1;
      if (end < 0) {
        out.append(c);
      } else {
        appendQuoted(text, i, end, out);
        i = end;
      }
    }
    return out.toString();
  }

  private void appendQuoted(String text, int opening, int closing, StringBuilder out) {
    for (int i = opening; i <= closing; i++) {
      char c = text.charAt(i);
      if (backslashes && c == '\\' && "\\\"".indexOf(text.charAt(i + 1)) >= 0) {
        out.append(text.charAt(++i) == '"' ? "\"\"" : "\\");
      } else {
        out.append(c);
      }
    }
  }
}
