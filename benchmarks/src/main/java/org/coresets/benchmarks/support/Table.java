package org.coresets.benchmarks.support;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table that is printed row by row, so that a long run shows its results so far. */
public final class Table {
  /** Prints the heading. */
  public Table(String... headings) {
    System.out.println();
    row((Object[]) headings);
    System.out.println("|" + "---|".repeat(headings.length));
  }

  public void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** A number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  public static String seconds(double seconds) {
    return seconds < 1 ? fixed(1000 * seconds, 0) + " ms" : fixed(seconds, 1) + " s";
  }

  /** How many times the first is the second. */
  public static String times(double slow, double fast) {
    return fixed(slow / fast, slow / fast < 10 ? 1 : 0) + "x";
  }
}
