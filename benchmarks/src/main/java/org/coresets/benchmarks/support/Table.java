package org.coresets.benchmarks.support;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Markdown table that is printed row by row, so that a long run shows its results so far. */
public final class Table {
  /**
   * The table that is being printed. A remark between its rows ends it, so the heading comes again.
   */
  private static @Nullable Table open;

  private final String[] headings;

  /** The heading is printed with the first row. */
  public Table(String... headings) {
    this.headings = headings.clone();
  }

  public void row(Object... cells) {
    if (!equals(open)) {
      open = this;
      System.out.println("\n" + line(headings) + "\n|" + "---|".repeat(headings.length));
    }
    System.out.println(line(cells));
  }

  private static String line(Object[] cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** Says among the tables what is left out, and why. */
  public static void skip(String what, String reason) {
    open = null;
    System.out.println("\nSkipping " + what + ": " + reason + ".");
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
