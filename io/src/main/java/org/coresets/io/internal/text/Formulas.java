package org.coresets.io.internal.text;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running text: an apostrophe goes before it, and reading takes it off.
 */
public final class Formulas {
  private static final String STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";
  private static final Pattern NUMBER = Pattern.compile("[+-][.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?%?");

  private Formulas() {}

  public static String guard(String text) {
    // A lone sign, such as Weka's mark of an error, is no formula.
    return text.length() > 1 && startsLikeFormula(text) && !NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  public static String unguard(String text) {
    return text.startsWith("'") && startsLikeFormula(text) ? text.substring(1) : text;
  }

  /** Looks past apostrophes too, so that text which has its own keeps them. */
  private static boolean startsLikeFormula(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) <= ' ')) {
      i++;
    }
    return i < text.length() && STARTS.indexOf(text.charAt(i)) >= 0;
  }
}
