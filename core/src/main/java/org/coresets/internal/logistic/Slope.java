package org.coresets.internal.logistic;

import org.coresets.data.Row;

/** A sum of losses and its gradient. */
public final class Slope {
  private static final double NEGLIGIBLE_RESIDUAL = 1e-24;

  double value;
  final double[][] gradient;

  public Slope(double[][] gradient) {
    this.gradient = gradient;
  }

  public double value() {
    return value;
  }

  /** Adds a moved row, given its loss and class probabilities. */
  public void add(Row row, int slot, double weight, double loss, double[] probabilities) {
    value += weight * loss;
    for (int k = 0; k < gradient.length; k++) {
      double residual = k == slot ? probabilities[k] - 1 : probabilities[k];
      if (Math.abs(residual) > NEGLIGIBLE_RESIDUAL) {
        row.addTo(gradient[k], weight * residual);
      }
    }
  }

  public Slope add(Slope other) {
    value += other.value;
    ClassVectors.add(gradient, 1, other.gradient);
    return this;
  }
}
