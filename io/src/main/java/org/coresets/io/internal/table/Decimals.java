package org.coresets.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

  private static final long[] WHOLE_POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030303030303030L;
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
   * Puts the finite number that starts here into a slot. It takes up to eight digits at a time, as
   * a branch for each would mostly be mispredicted at the last.
   *
   * @param mark the decimal mark, or 0 to take whole numbers only
   * @return the position after the number, or -1 if there is none
   */
  static int scan(byte[] text, int from, byte mark, double[] into, int slot) {
    int negative = (((text[from] ^ '-') & 0xff) - 1) >>> 31;
    int at = from + negative;
    int point = -1;
    int count = 0;
    long digits = 0;
    while (true) {
      long word = (long) WORDS.get(text, at);
      int taken =
          Long.numberOfTrailingZeros(
                  ((word + 0x4646464646464646L) | (word - ZEROS)) & 0x8080808080808080L)
              >>> 3;
      digits =
          digits * WHOLE_POWERS[taken]
              + value((word - ZEROS) << (32 - 4 * taken) << (32 - 4 * taken));
      count += taken;
      at += taken;
      if (taken < Long.BYTES) {
        if (point >= 0 || text[at] != mark || mark == 0) {
          break;
        }
        point = ++at;
      }
    }
    if (count == 0 || point == at) {
      return -1;
    } else if (count >= POWERS_OF_TEN.length || (text[at] | 0x20) == 'e') {
      return scanLong(text, from, at, mark, into, slot);
    }
    into[slot] = (double) digits / POWERS_OF_TEN[point < 0 ? 0 : at - point] * (1 - 2 * negative);
    return at;
  }

  /**
   * The number whose eight digits are these bytes, the first in the lowest: pairs, fours, then all.
   */
  private static long value(long digits) {
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  /** The rest of a number of many digits, or with an exponent. */
  private static int scanLong(
      byte[] text, int from, int afterDigits, byte mark, double[] into, int slot) {
    int at = afterDigits;
    if (text[at] == 'e' || text[at] == 'E') {
      at += text[at + 1] == '-' || text[at + 1] == '+' ? 2 : 1;
      int exponent = at;
      while (text[at] >= '0' && text[at] <= '9') {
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
}
