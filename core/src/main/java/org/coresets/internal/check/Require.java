package org.coresets.internal.check;

/** Argument checks. Each takes the argument's name as the start of a sentence. */
public final class Require {
  /** Beyond this magnitude, weighted sums of squares could overflow. */
  public static final double LARGEST_MAGNITUDE = 1e100;

  private Require() {}

  /** Returns the value if it is at least the minimum. */
  public static int atLeast(int minimum, int value, String name) {
    if (value < minimum) {
      throw new IllegalArgumentException(
          name + " must be at least " + minimum + ", but is " + value);
    }
    return value;
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and above 0, but is " + value);
    }
    return value;
  }

  /** Returns the value if it is finite and not below zero. */
  public static double notNegative(double value, String name) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and at least 0, but is " + value);
    }
    return value;
  }

  /** Returns the value if it lies strictly between 0 and 1. */
  public static double fraction(double value, String name) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(name + " must lie between 0 and 1, but is " + value);
    }
    return value;
  }

  /** Checks that something has as many columns as the model or data that it meets. */
  public static void columns(int expected, int actual, String name) {
    if (expected != actual) {
      throw new IllegalArgumentException(
          name + " has " + actual + " columns, but " + expected + " are expected");
    }
  }

  /** Whether a cell can be computed with. False for NaN. */
  public static boolean isUsable(double value) {
    return Math.abs(value) <= LARGEST_MAGNITUDE;
  }

  /** The error for a cell that is not {@linkplain #isUsable usable}. */
  public static IllegalArgumentException unusable(double value, String row, String column) {
    String rule = Double.isFinite(value) ? "lie within +-" + LARGEST_MAGNITUDE : "be finite";
    return refused(value, row, column, "values must " + rule);
  }

  /** The error for a cell that breaks a rule. */
  public static IllegalArgumentException refused(
      double value, String row, String column, String rule) {
    return new IllegalArgumentException(
        "The value in " + row + ", " + column + " is " + value + "; " + rule);
  }
}
