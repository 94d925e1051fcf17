package org.coresets.weka.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of text with a label on the left of each row, and cells aligned to the right. */
public final class TextTable {
  private static final int DECIMALS = 4;

  private final List<List<String>> rows = new ArrayList<>();

  /** Four decimals, or four significant digits where those would hide a small number. */
  public static String number(double value) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e16) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    return Math.abs(value) < 0.01
        ? exact.round(new MathContext(DECIMALS)).stripTrailingZeros().toString()
        : exact.setScale(DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }

  /** Adds a row with so many cells after its label. */
  public void addRow(String label, int cells, IntFunction<String> cell) {
    rows.add(Stream.concat(Stream.of(label), IntStream.range(0, cells).mapToObj(cell)).toList());
  }

  /** Adds a line across the table. */
  public void addRule() {
    rows.add(List.of());
  }

  /**
   * This table for a terminal: cut into blocks of columns, and turned on its side if that takes
   * fewer lines. Its first row and a rule must lead it, and all rows be as long.
   */
  public String fitted() {
    List<List<String>> cells = rows.stream().filter(row -> !row.isEmpty()).toList();
    List<List<String>> turned =
        IntStream.range(0, cells.get(0).size())
            .mapToObj(i -> cells.stream().map(row -> row.get(i)).toList())
            .toList();
    String upright = inBlocks(cells);
    String onSide = inBlocks(turned);
    return onSide.lines().count() < upright.lines().count() ? onSide : upright;
  }

  private static String inBlocks(List<List<String>> cells) {
    int[] widths = widths(cells);
    StringJoiner blocks = new StringJoiner("\n");
    for (int from = 1, to; from < widths.length; from = to) {
      int used = widths[0] + widths[from];
      for (to = from + 1; to < widths.length && used + widths[to] <= Lines.WIDTH; to++) {
        used += widths[to];
      }
      TextTable block = new TextTable();
      for (List<String> row : cells) {
        block.addRow(row.get(0), to - from, row.subList(from, to)::get);
      }
      block.rows.add(1, List.of());
      blocks.add(block.toString());
    }
    return blocks.toString();
  }

  private static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)) + (i == 0 ? 0 : 2));
      }
    }
    return widths;
  }

  /** An accent that is stored apart from its letter takes no place of its own. */
  private static int width(String cell) {
    return (int)
        cell.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }

  @Override
  public String toString() {
    int[] widths = widths(rows);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      if (row.isEmpty()) {
        text.append("=".repeat(Arrays.stream(widths).sum()));
      }
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        text.append(i == 0 ? row.get(i) + padding : padding + row.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
