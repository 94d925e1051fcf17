package org.coresets.logistic;

import java.io.Serializable;
import org.coresets.data.Row;

/**
 * The loss log Σ exp(sharpness · (score + margin if wrong - own score)) / sharpness. It is the log
 * loss at margin 0 and sharpness 1, and tends to the hinge loss at margin 1 as sharpness grows.
 */
record Smoothing(double margin, double sharpness) implements Serializable {
  private static final long serialVersionUID = 1L;

  static final Smoothing LOGISTIC = new Smoothing(0, 1);

  /** Blunt enough that a small sample has many rows in the bend. */
  private static final Smoothing BLUNT_HINGE = new Smoothing(1, 4);

  static Smoothing forPilots(boolean hinge) {
    return hinge ? BLUNT_HINGE : LOGISTIC;
  }

  /** Writes a moved row's score for each class, and returns the array. */
  static double[] scores(double[][] point, Row row, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = k < point.length ? row.dot(point[k]) : 0;
    }
    return into;
  }

  /** Writes a moved row's class probabilities, and returns its loss. */
  double predict(double[][] point, Row row, int slot, double[] into) {
    scores(point, row, into)[slot] -= margin;
    for (int k = 0; k < into.length; k++) {
      into[k] *= sharpness;
    }
    return Softmax.apply(into, slot) / sharpness;
  }
}
