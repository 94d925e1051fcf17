package org.coresets.internal.logistic;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A linear score for each class, in the rows' own coordinates. Nobody changes the arrays. */
public final class Hyperplanes implements Serializable {
  private static final long serialVersionUID = 1L;

  public final double[][] coefficients;

  /** Negative infinity for a class without rows. */
  public final double[] intercepts;

  public Hyperplanes(double[][] coefficients, double[] intercepts) {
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
