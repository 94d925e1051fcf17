package org.coresets.weka.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.coresets.encoding.ColumnStatistics;
import weka.core.Attribute;

/** Prints one column's figures with the same decimals: enough to tell its clusters apart. */
public final class ColumnFormat {
  private static final int DIGITS = 3;
  private static final int MOST_DECIMALS = 7;
  private static final double MOST_PLAIN = 1e13;
  private static final double HOUR = 3_600_000;

  private final Attribute attribute;
  private final int decimals;

  private ColumnFormat(Attribute attribute, int decimals) {
    this.attribute = attribute;
    this.decimals = decimals;
  }

  /**
   * Three digits of the deviation, or of the middle figure where a heavy tail makes that smaller.
   */
  public static ColumnFormat of(Attribute attribute, double deviation, double[] figures) {
    double[] sizes =
        Arrays.stream(figures).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    double middle = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    // Figures near 0 by chance must not ask for many digits.
    double scale = deviation > 0 ? Math.min(deviation, Math.max(middle, deviation / 30)) : middle;
    int decimals = scale > 0 ? DIGITS - 1 - (int) Math.floor(Math.log10(scale)) : 0;
    return new ColumnFormat(attribute, decimals);
  }

  /** The same for a column with these statistics. An indicator's mean is a share. */
  public static ColumnFormat of(Attribute attribute, ColumnStatistics all, double[] figures) {
    return all.min() == 0 && all.max() == 1
        ? new ColumnFormat(attribute, DIGITS)
        : of(attribute, Math.sqrt(all.variance()), figures);
  }

  /** The same where only the figures are known. */
  public static ColumnFormat of(Attribute attribute, double[] figures) {
    DoubleSummaryStatistics range =
        Arrays.stream(figures).filter(Double::isFinite).summaryStatistics();
    return of(attribute, range.getMax() - range.getMin(), figures);
  }

  /** A mean or another place in the column. */
  public String level(double value) {
    if (Double.isNaN(value)) {
      return "?";
    }
    return attribute.isDate() ? attribute.formatDate(value) : number(value, RoundingMode.HALF_EVEN);
  }

  /** A deviation or another length. */
  public String length(double value) {
    return Double.isNaN(value) || !attribute.isDate() ? level(value) : duration(value);
  }

  /** What follows an estimate; nothing for a margin of 0. It is rounded up. */
  public String margin(double margin) {
    if (!(margin > 0)) {
      return "";
    }
    return " ±" + (attribute.isDate() ? duration(margin) : number(margin, RoundingMode.UP));
  }

  private static String duration(double millis) {
    boolean days = millis >= 48 * HOUR;
    double amount = days ? millis / 24 / HOUR : millis >= HOUR ? millis / HOUR : millis / 1000;
    return digits(amount, DIGITS) + (days ? " d" : millis >= HOUR ? " h" : " s");
  }

  private String number(double value, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    if (decimals > MOST_DECIMALS || Math.abs(value) >= MOST_PLAIN) {
      return exact.setScale(decimals, rounding).stripTrailingZeros().toString();
    }
    BigDecimal shown = exact.setScale(Math.max(0, decimals), rounding);
    BigDecimal finer = exact.setScale(shown.scale() + 1, rounding);
    // A single digit would mislead: beside 500, a mean of 1.5 must not read 2.
    boolean coarse =
        rounding != RoundingMode.UP && shown.precision() == 1 && finer.compareTo(shown) != 0;
    return (coarse ? finer : shown).toPlainString();
  }

  /** So many significant digits, and all before the point. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size >= MOST_PLAIN || (size < 1e-5 && size > 0)) {
      return rounded.toString();
    }
    return size >= Math.pow(10, digits)
        ? Long.toString(Math.round(value))
        : rounded.toPlainString();
  }

  /** A share in whole percent, which is 0% or 100% only if it is so exactly. */
  public static String percent(double share, double margin) {
    if (Double.isNaN(share)) {
      return "?";
    }
    long whole = Math.round(100 * share);
    String text = whole + "%";
    if (whole == 0 && share > 0) {
      text = "<1%";
    } else if (whole == 100 && share < 1 - 1e-12) {
      text = ">99%";
    }
    return margin > 0 ? text + " ±" + (long) Math.ceil(100 * margin) : text;
  }

  /** A cluster's share in percent, with one decimal, or two digits if it is small. */
  public static String share(double share, double margin) {
    int decimals = share > 0 ? Math.max(1, -1 - (int) Math.floor(Math.log10(share))) : 1;
    if (decimals > MOST_DECIMALS) {
      return digits(100 * share, 2) + "%" + (margin > 0 ? " ±" + digits(100 * margin, 2) : "");
    }
    String text =
        BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
            + "%";
    return margin > 0
        ? text
            + " ±"
            + BigDecimal.valueOf(100 * margin).setScale(decimals, RoundingMode.UP).toPlainString()
        : text;
  }
}
