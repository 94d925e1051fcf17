package org.coresets.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads plainly written numbers from bytes, and finds their end on the way. */
public final class Decimals {
  /** The line ends that must follow a text, so that no loop needs to test for its end. */
  public static final int PADDING = 8;

  /** Up to 15 digits and these powers are exact doubles, so their quotient is rounded rightly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int LONGEST = 400;

  private Decimals() {}

  /** The text in UTF-8, with its padding. */
  public static byte[] closed(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return closed(bytes, 0, bytes.length);
  }

  public static byte[] closed(byte[] text, int from, int length) {
    byte[] closed = Arrays.copyOfRange(text, from, from + length + PADDING);
    Arrays.fill(closed, length, closed.length, (byte) '\n');
    return closed;
  }

  /**
   * Puts the finite number that starts here into a slot.
   *
   * @param mark the decimal mark, or 0 to take whole numbers only
   * @return the position after the number, or -1 if there is none
   */
  static int scan(byte[] text, int from, byte mark, double[] into, int slot) {
    int first = text[from] == '-' ? from + 1 : from;
    int at = first;
    long digits = 0;
    for (; isDigit(text[at]); at++) {
      digits = 10 * digits + (text[at] - '0');
    }
    int count = at - first;
    int decimals = 0;
    if (text[at] == mark && mark != 0) {
      int point = ++at;
      for (; isDigit(text[at]); at++) {
        digits = 10 * digits + (text[at] - '0');
      }
      decimals = at - point;
      count = decimals == 0 ? 0 : count + decimals;
    }
    if (count == 0) {
      return -1;
    }
    if (count >= POWERS_OF_TEN.length || (text[at] | 0x20) == 'e') {
      return scanLong(text, from, at, mark, into, slot);
    }
    double value = (double) digits / POWERS_OF_TEN[decimals];
    into[slot] = first == from ? value : -value;
    return at;
  }

  /** The rest of a number of many digits, or with an exponent. */
  private static int scanLong(
      byte[] text, int from, int afterDigits, byte mark, double[] into, int slot) {
    int at = afterDigits;
    if (text[at] == 'e' || text[at] == 'E') {
      at += text[at + 1] == '-' || text[at + 1] == '+' ? 2 : 1;
      int exponent = at;
      while (isDigit(text[at])) {
        at++;
      }
      if (at == exponent) {
        return -1;
      }
    }
    if (at - from > LONGEST) {
      return -1;
    }
    into[slot] =
        mark == ','
            ? JavaDoubleParser.parseDouble(
                new String(text, from, at - from, StandardCharsets.ISO_8859_1).replace(',', '.'))
            : JavaDoubleParser.parseDouble(text, from, at - from);
    return Double.isInfinite(into[slot]) ? -1 : at;
  }

  private static boolean isDigit(byte c) {
    return (char) (c - '0') < 10;
  }
}
