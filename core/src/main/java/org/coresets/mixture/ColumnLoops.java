package org.coresets.mixture;

import java.util.Arrays;

/**
 * ColumnLoops over rows, each small and plain enough that HotSpot vectorises it with no JVM flag.
 */
final class ColumnLoops {
  /** The most columns that a loop takes at once. */
  static final int STEP = 4;

  /** exp of this is below the rounding error of 1. */
  private static final double LEAST_EXPONENT = -37;

  private ColumnLoops() {}

  static int padded(int columns) {
    return (columns + STEP - 1) / STEP * STEP;
  }

  /** Adds the first {@code count} columns, times their factors. Both lists are padded. */
  static void addProducts(double[][] columns, double[] factors, int count, double[] to, int rows) {
    for (int j = 0; j < count; j += STEP) {
      addFourProducts(columns, factors, j, to, rows);
    }
  }

  private static void addFourProducts(
      double[][] columns, double[] factors, int first, double[] to, int rows) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double[] c = columns[first + 2];
    double[] d = columns[first + 3];
    double timesA = factors[first];
    double timesB = factors[first + 1];
    double timesC = factors[first + 2];
    double timesD = factors[first + 3];
    for (int i = 0; i < rows; i++) {
      to[i] += (timesA * a[i] + timesB * b[i]) + (timesC * c[i] + timesD * d[i]);
    }
  }

  /** Adds two columns' squared distances from their centres, times their factors. */
  static void addTwoSquares(
      double[][] columns, double[] centres, double[] factors, int first, double[] to, int rows) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double centreA = centres[first];
    double centreB = centres[first + 1];
    double timesA = factors[first];
    double timesB = factors[first + 1];
    for (int i = 0; i < rows; i++) {
      double gapA = a[i] - centreA;
      double gapB = b[i] - centreB;
      to[i] += timesA * gapA * gapA + timesB * gapB * gapB;
    }
  }

  /** For code that runs in every iteration, where a stream would keep the JIT compiler busy. */
  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  static void centre(double[] column, double centre, double[] into, int rows) {
    for (int i = 0; i < rows; i++) {
      into[i] = column[i] - centre;
    }
  }

  /** Subtracts half of each value's square, and clears the values. */
  static void drainHalfSquares(double[] values, double[] from, int rows) {
    for (int i = 0; i < rows; i++) {
      from[i] -= 0.5 * values[i] * values[i];
    }
    Arrays.fill(values, 0);
  }

  static void raiseTo(double[] values, double[] top, int rows) {
    for (int i = 0; i < rows; i++) {
      top[i] = Math.max(top[i], values[i]);
    }
  }

  /**
   * Writes exp(score - top), to within 1e-13, and adds it to the sum. {@code Math.exp} does not
   * vectorise, so this squares a short Taylor series of a 256th of the exponent eight times.
   */
  static void exponentiate(double[] scores, double[] top, double[] into, double[] sum, int rows) {
    for (int i = 0; i < rows; i++) {
      into[i] = Math.max(scores[i] - top[i], LEAST_EXPONENT) * (1.0 / 256);
    }
    for (int i = 0; i < rows; i++) {
      double x = into[i];
      into[i] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
    }
    for (int i = 0; i < rows; i++) {
      double x = into[i];
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      into[i] = x;
      sum[i] += x;
    }
  }

  static void invert(double[] values, int rows) {
    for (int i = 0; i < rows; i++) {
      values[i] = 1 / values[i];
    }
  }

  static void multiply(double[] factors, double[] values, int rows) {
    for (int i = 0; i < rows; i++) {
      values[i] *= factors[i];
    }
  }
}
