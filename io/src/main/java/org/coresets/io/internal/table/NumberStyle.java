package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a column writes its numbers. A spelling with two readings is refused, never guessed.
 *
 * @param unit what its cells may carry beside the number, or an empty string
 */
public record NumberStyle(Mark mark, String unit) {
  public static final NumberStyle STRICT = new NumberStyle(Mark.STRICT, "");

  /** What is known of the decimal mark. */
  public enum Mark {
    /** ARFF: a point and no groups of thousands. */
    STRICT,
    /** No cell shows it, and a point would be the usual one. */
    UNKNOWN,
    /** No cell shows it, and a point may as well group thousands. */
    UNSURE,
    POINT,
    COMMA,
    /** The user or other cells leave no doubt, so the other mark can only group thousands. */
    SURE_POINT,
    SURE_COMMA
  }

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
  private static final Pattern CODE =
      Pattern.compile("[A-Za-z]{1,4}[_-]?\\d{3,}+[A-Za-z]{0,3}|\\d{4,}+-?[A-Za-z]{1,3}");
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern UNGROUPED =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(\\1\\d{3}){0,9}((?!\\1)[.,]\\d++)?");

  /** Without decimals, or as (1,5), the cell might be a footnote, a grade or a pair. */
  private static final Pattern ACCOUNTANTS_NEGATIVE =
      Pattern.compile("\\((\\d[\\d,]*+\\.\\d++)\\)|(\\d++(?:[.,]\\d++){1,10})-");

  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    return shape(cell) != Shape.WORD;
  }

  public static Shape shape(String cell) {
    // Most cells are settled without patterns, which are slow in a JVM that has just started.
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity")
          ? Shape.INFINITE
          : Shape.WORD;
    }
    int digits = 0;
    int points = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : 0;
    }
    if (digits > 0 && digits + points + (cell.startsWith("-") ? 1 : 0) == cell.length()) {
      if (points == 0) {
        return Shape.WHOLE;
      } else if (points == 1 && cell.indexOf('.') != cell.length() - 4) {
        return Shape.POINT;
      }
    }
    String text = minusFirst(ascii(cell));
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

  /** Whether a word is a number with letters, as codes are: C536379 or 85123A. */
  public static boolean isCode(String cell) {
    return CODE.matcher(cell).matches();
  }

  /** The mark that {@link Decimals} may take without a second look, or 0 for none. */
  byte plainMark() {
    return (byte) (mark == Mark.UNSURE ? 0 : usesComma() ? ',' : '.');
  }

  /** Parses any spelling, or throws a NumberFormatException that tells the user what to do. */
  public double parse(String cell) {
    byte[] bytes = Decimals.closed(cell);
    double[] value = new double[1];
    if (Decimals.scan(bytes, 0, plainMark(), value, 0) == bytes.length - Decimals.PADDING) {
      return value[0];
    }
    Amount amount = unit.isEmpty() ? null : Amount.of(cell);
    return parseSpelled(amount != null && amount.unit().equals(unit) ? amount.number() : cell);
  }

  private double parseSpelled(String cell) {
    Shape shape = shape(cell);
    String text = mark == Mark.STRICT ? ascii(cell) : minusFirst(ascii(cell));
    boolean unknown = mark == Mark.UNKNOWN || mark == Mark.UNSURE;
    if (shape == Shape.INFINITE) {
      throw new NumberFormatException(quote(cell) + " is infinite");
    }
    if (shape == Shape.WORD
        || (mark == Mark.STRICT && (text.contains(",") || !UNGROUPED.matcher(text).matches()))) {
      throw new NumberFormatException(
          quote(cell)
              + " is not a number. If it stands for a missing cell, name it with -missing;"
              + " if the column holds no measurements, give -nominal-columns or -text-columns");
    }
    if ((shape == Shape.COMMA_OR_THOUSANDS && (mark == Mark.POINT || unknown))
        || (shape == Shape.POINT_OR_THOUSANDS && (mark == Mark.COMMA || mark == Mark.UNSURE))) {
      throw new NumberFormatException(
          quote(cell)
              + " is ambiguous: its mark may begin decimals or group thousands."
              + " Give -decimal-mark point or -decimal-mark comma");
    }
    boolean comma = usesComma() || (unknown && shape == Shape.COMMA);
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

  private boolean usesComma() {
    return mark == Mark.COMMA || mark == Mark.SURE_COMMA;
  }

  /** Writes (1.50) and 1.50- as -1.50. */
  private static String minusFirst(String text) {
    if (!text.endsWith(")") && !text.endsWith("-")) {
      return text;
    }
    Matcher negative = ACCOUNTANTS_NEGATIVE.matcher(text);
    return negative.matches() ? negative.replaceFirst("-$1$2") : text;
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
    return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
  }

  /** Appends the same digits, without making a string. */
  public static void append(double value, StringBuilder text) {
    if (isWhole(value)) {
      text.append((long) value);
    } else {
      text.append(value);
    }
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53;
  }
}
