package org.coresets.io.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number with its unit, as in $1.50, 3% or 12 kg. */
public record Amount(String number, String unit) {
  private static final Pattern UNIT_FIRST =
      Pattern.compile("([+\u2212-]?)([A-Z]{0,2}\\p{Sc})\\h?(.+)");

  /** Letters right after a number are mostly a code, so only well-known units may stand there. */
  private static final Pattern UNIT_LAST =
      Pattern.compile(
          "(.*?\\d)(\\h?(?:[\\p{Sc}%\u2030]|\u00b0[CF]?|[km]?g|[kcm]m|m[sl]|lbs?|oz|[kKMGT]B)|\\h\\p{L}{1,4}(?:/\\p{L}{1,3})?)");

  private static final int LONGEST = 64;

  /** The cell's parts, or null if it is no amount. */
  public static @Nullable Amount of(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    boolean debit = cell.startsWith("(") && cell.endsWith(")");
    String text = debit ? "-" + cell.substring(1, cell.length() - 1) : cell;
    Matcher first = UNIT_FIRST.matcher(text);
    if (first.matches()) {
      return ifNumber(first.group(1) + first.group(3), first.group(2));
    }
    Matcher last = UNIT_LAST.matcher(text);
    return last.matches() ? ifNumber(last.group(1), last.group(2).replaceFirst("^\\h", "")) : null;
  }

  private static @Nullable Amount ifNumber(String number, String unit) {
    return NumberStyle.isNumber(number) ? new Amount(number, unit) : null;
  }
}
