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
    boolean risky =
        !text.isEmpty()
            && !Character.isLetterOrDigit(text.charAt(0))
            && startsLikeFormula(text.toCharArray(), 0, text.length());
    return risky && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  public static boolean isGuarded(char[] text, int from, int to) {
    return text[from] == '\'' && startsLikeFormula(text, from, to);
  }

  /** Looks past apostrophes too, so that text which has its own keeps them. */
  private static boolean startsLikeFormula(char[] text, int from, int to) {
    int i = from;
    while (i < to && (text[i] == '\'' || text[i] <= ' ')) {
      i++;
    }
    return i < to && STARTS.indexOf(text[i]) >= 0;
  }
}
