package org.coresets.logistic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.internal.classify.Origin;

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

  /**
   * Those of a point, which has a vector over moved rows for each present class but maybe the last.
   */
  static Hyperplanes at(double[][] point, Origin origin, int[] present, int classes) {
    int columns = origin.width() - 1;
    double[][] coefficients = new double[classes][columns];
    double[] intercepts = new double[classes];
    Arrays.fill(intercepts, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < present.length; k++) {
      intercepts[present[k]] = k < point.length ? origin.intercept(point[k]) : 0;
      if (k < point.length) {
        coefficients[present[k]] = Arrays.copyOf(point[k], columns);
      }
    }
    return new Hyperplanes(coefficients, intercepts);
  }

  /** The classes that have rows, ascending. */
  int[] present() {
    return IntStream.range(0, intercepts.length)
        .filter(k -> intercepts[k] != Double.NEGATIVE_INFINITY)
        .toArray();
  }
}
