package org.coresets.logistic;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A linear score for each class, in the rows' own coordinates. Nobody changes the arrays. */
final class Hyperplanes implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[][] coefficients;

  /** Negative infinity for a class without rows. */
  final double[] intercepts;

  Hyperplanes(double[][] coefficients, double[] intercepts) {
    this.coefficients = coefficients;
    this.intercepts = intercepts;
  }

  /** The classes that have rows, ascending. */
  int[] present() {
    return IntStream.range(0, intercepts.length)
        .filter(k -> intercepts[k] != Double.NEGATIVE_INFINITY)
        .toArray();
  }
}
