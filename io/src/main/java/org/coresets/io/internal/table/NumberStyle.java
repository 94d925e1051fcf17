package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How a column writes its numbers. A spelling with two readings is refused, never guessed. */
public enum NumberStyle {
  /** ARFF: a point and no groups of thousands. */
  STRICT,
  /** The first rows hold whole numbers only. */
  UNKNOWN,
  POINT,
  COMMA,
  /** The user named the mark, so the other one can only group thousands. */
  GIVEN_POINT,
  GIVEN_COMMA;

  /** What one cell shows about the decimal mark. */
  public enum Shape {
    WHOLE,
    POINT,
    COMMA,
    /** Like 1.234. */
    POINT_OR_THOUSANDS,
    /** Like 1,234. */
    COMMA_OR_THOUSANDS,
    INFINITE,
    WORD
  }

  private static final Set<String> MISSING =
      Set.of("", "?", "na", "nan", "null", "n/a", "#n/a", "<na>", "\\n", "none");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|\u221e)");
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern UNGROUPED =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(\\1\\d{3}){0,9}((?!\\1)[.,]\\d++)?");

  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    return shape(cell) != Shape.WORD;
  }

  public static Shape shape(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : 0;
    }
    // Most cells are settled here, as patterns are slow in a JVM that has just started.
    if (digits > 0 && digits + points + (cell.startsWith("-") ? 1 : 0) == cell.length()) {
      if (points == 0) {
        return Shape.WHOLE;
      } else if (points == 1 && cell.indexOf('.') != cell.length() - 4) {
        return Shape.POINT;
      }
    }
    String text = ascii(cell);
    if (TWO_READINGS.matcher(text).matches()) {
      return text.contains(".") ? Shape.POINT_OR_THOUSANDS : Shape.COMMA_OR_THOUSANDS;
    }
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    if (!UNGROUPED.matcher(text).matches()) {
      if (!GROUPED.matcher(text).matches()) {
        return INFINITY.matcher(text).matches() ? Shape.INFINITE : Shape.WORD;
      } else if (comma < 0 && text.indexOf('.') < point) {
        return Shape.COMMA;
      } else if (point < 0 && text.indexOf(',') < comma) {
        return Shape.POINT;
      }
    }
    if (point == comma) {
      return Shape.WHOLE;
    }
    return point > comma ? Shape.POINT : Shape.COMMA;
  }

  /** The value of a plainly written finite number, or NaN for a cell that needs {@link #parse}. */
  double parsePlain(char[] text, int from, int to) {
    char last = text[to - 1];
    // Java's own grammar would also take 3d, 5f and 0x1p3.
    if (last < '0'
        || last > '9'
        || (to - from > 4 && (text[from + 1] > 'e' || text[from + 2] > 'e'))) {
      return Double.NaN;
    }
    int comma = -1;
    if (usesComma()) {
      for (int i = from; i < to; i++) {
        if (text[i] == '.') {
          return Double.NaN;
        }
        comma = text[i] == ',' ? i : comma;
      }
    }
    try {
      if (comma >= 0) {
        text[comma] = '.';
      }
      double value = JavaDoubleParser.parseDouble(text, from, to - from);
      return Double.isInfinite(value) ? Double.NaN : value;
    } catch (NumberFormatException e) {
      return Double.NaN;
    } finally {
      if (comma >= 0) {
        text[comma] = ',';
      }
    }
  }

  /** Parses any spelling, or throws a NumberFormatException that tells the user what to do. */
  public double parse(String cell) {
    Shape shape = shape(cell);
    String text = ascii(cell);
    if (shape == Shape.INFINITE) {
      throw new NumberFormatException(quote(cell) + " is infinite");
    }
    if (shape == Shape.WORD
        || (this == STRICT && (text.contains(",") || !UNGROUPED.matcher(text).matches()))) {
      throw new NumberFormatException(
          quote(cell)
              + " is not a number. If it stands for a missing cell, name it with -missing;"
              + " if the column holds no measurements, give -nominal-columns or -text-columns");
    }
    if ((shape == Shape.COMMA_OR_THOUSANDS && (this == POINT || this == UNKNOWN))
        || (shape == Shape.POINT_OR_THOUSANDS && this == COMMA)) {
      throw new NumberFormatException(
          quote(cell)
              + " is ambiguous: its mark may begin decimals or group thousands."
              + " Give -decimal-mark point or -decimal-mark comma");
    }
    boolean comma = usesComma() || (this == UNKNOWN && shape == Shape.COMMA);
    if (shape == (comma ? Shape.POINT : Shape.COMMA)) {
      throw new NumberFormatException(
          quote(cell) + " does not fit the column's decimal " + (comma ? "comma" : "point"));
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == (comma ? ',' : '.')) {
        plain.append('.');
      } else if ("., '\u2019".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    double value = JavaDoubleParser.parseDouble(plain);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException(quote(cell) + " is too large to hold");
    }
    return value;
  }

  boolean usesComma() {
    return this == COMMA || this == GIVEN_COMMA;
  }

  /** Maps full-width digits, no-break spaces and the typographic minus to their plain forms. */
  private static String ascii(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      int type = Character.getType(cell.charAt(i));
      if (type == Character.OTHER_NUMBER) {
        return cell; // Normalising would turn ten squared into 102.
      }
    }
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
  }

  /** Digits that read back as the same number; a whole number gets no point. */
  public static String format(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
