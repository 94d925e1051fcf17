package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.internal.dense.Vectors;

/** Arithmetic on points that hold one vector for each class. */
final class ClassVectors {
  private ClassVectors() {}

  /** Adds a multiple of the other to the target, and returns the target. */
  static double[][] add(double[][] target, double factor, double[][] other) {
    for (int k = 0; k < target.length; k++) {
      Vectors.addTo(target[k], other[k], factor);
    }
    return target;
  }

  static double dot(double[][] left, double[][] right) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += Vectors.dot(left[k], right[k]);
    }
    return sum;
  }

  static double[][] times(double factor, double[][] point) {
    double[][] product = new double[point.length][];
    Arrays.setAll(product, k -> new double[point[k].length]);
    return add(product, factor, point);
  }
}
