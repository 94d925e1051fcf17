package org.coresets.cvm;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Coordinate descent, in random order, on a small quadratic with variables of at least 0. */
final class BlockDescent {
  private static final int MOST_SWEEPS = 200;

  private BlockDescent() {}

  /** How far a variable's gradient is from letting it rest. */
  static double violation(double value, double gradient) {
    return value > 0 ? Math.abs(gradient) : Math.max(0, -gradient);
  }

  /** Updates the values and their gradients in place. */
  static void minimize(
      double[][] matrix,
      double[] values,
      double[] gradients,
      double tolerance,
      SplittableRandom random) {
    int[] order = IntStream.range(0, values.length).toArray();
    double worst = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && worst > tolerance; sweep++) {
      shuffle(order, random);
      worst = 0;
      for (int a : order) {
        double violation = violation(values[a], gradients[a]);
        worst = Math.max(worst, violation);
        if (violation > tolerance / 2) {
          double[] column = matrix[a];
          if (!(column[a] > 0)) {
            throw new IllegalArgumentException("The kernel is not positive semi-definite");
          }
          double change = Math.max(-values[a], -gradients[a] / column[a]);
          values[a] += change;
          for (int b = 0; b < gradients.length; b++) {
            gradients[b] += change * column[b];
          }
        }
      }
    }
  }

  static void shuffle(int[] items, SplittableRandom random) {
    for (int i = items.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
  }
}
