package org.coresets.logistic;

import org.coresets.data.Row;

/** A sum of losses and its gradient. */
final class Slope {
  private static final double NEGLIGIBLE_RESIDUAL = 1e-24;

  double value;
  final double[][] gradient;

  Slope(double[][] gradient) {
    this.gradient = gradient;
  }

  double value() {
    return value;
  }

  /** Adds a moved row, given its loss and class probabilities. */
  void add(Row row, int slot, double weight, double loss, double[] probabilities) {
    value += weight * loss;
    for (int k = 0; k < gradient.length; k++) {
      double residual = k == slot ? probabilities[k] - 1 : probabilities[k];
      if (Math.abs(residual) > NEGLIGIBLE_RESIDUAL) {
        row.addTo(gradient[k], weight * residual);
      }
    }
  }

  Slope add(Slope other) {
    value += other.value;
    ClassVectors.add(gradient, 1, other.gradient);
    return this;
  }
}
