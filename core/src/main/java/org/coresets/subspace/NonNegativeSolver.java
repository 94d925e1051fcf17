package org.coresets.subspace;

import java.util.Arrays;
import org.coresets.internal.dense.Vectors;

/**
 * Non-negative least squares by the active-set method of Lawson and Hanson, for many targets and
 * the same few vectors. Not thread-safe.
 */
final class NonNegativeSolver {
  /** A gain or pivot below this share of its scale is rounding. */
  private static final double ROUNDING = 1e-13;

  private final double[][] gram;
  private final int size;

  /** The vectors in use, and the Cholesky factor of their inner products, row by row. */
  private final int[] used;

  private final double[][] factor;
  private final boolean[] closed;
  private final double[] trial;
  private int count;

  /** A solver for vectors with these inner products. */
  NonNegativeSolver(double[][] gram) {
    this.gram = gram;
    size = gram.length;
    used = new int[size];
    factor = new double[size][size];
    closed = new boolean[size];
    trial = new double[size];
  }

  /** Writes the best amounts of the vectors, given their inner products with the target. */
  double[] solve(double[] products, double[] amounts) {
    Arrays.fill(amounts, 0);
    Arrays.fill(closed, false);
    count = 0;
    for (int step = 0; step < 3 * size; step++) {
      int next = steepest(products, amounts);
      if (next < 0) {
        break;
      }
      closed[next] = true;
      if (append(next)) {
        while (!moveTowardsOptimum(products, amounts)) {
          dropZeros(amounts);
        }
      }
    }
    return amounts;
  }

  private int steepest(double[] products, double[] amounts) {
    int best = -1;
    double bestGain = 0;
    for (int a = 0; a < size; a++) {
      if (!closed[a]) {
        double slope = products[a] - Vectors.dot(gram[a], amounts);
        if (slope > ROUNDING * Math.abs(products[a]) && slope / gram[a][a] * slope > bestGain) {
          bestGain = slope / gram[a][a] * slope;
          best = a;
        }
      }
    }
    return best;
  }

  /** Extends the factor by a vector, unless it depends on those in use. */
  private boolean append(int vector) {
    double[] row = factor[count];
    double pivot = gram[vector][vector];
    for (int a = 0; a < count; a++) {
      row[a] = eliminate(gram[vector][used[a]], a, row);
      pivot -= row[a] * row[a];
    }
    if (!(pivot > ROUNDING * gram[vector][vector])) {
      return false;
    }
    row[count] = Math.sqrt(pivot);
    used[count++] = vector;
    return true;
  }

  /** One step of forward substitution. */
  private double eliminate(double value, int a, double[] solved) {
    for (int b = 0; b < a; b++) {
      value -= factor[a][b] * solved[b];
    }
    return value / factor[a][a];
  }

  /** Moves to the optimum over the vectors in use, or until an amount reaches 0. */
  private boolean moveTowardsOptimum(double[] products, double[] amounts) {
    for (int a = 0; a < count; a++) {
      trial[a] = eliminate(products[used[a]], a, trial);
    }
    double length = 1;
    int blocking = -1;
    for (int a = count - 1; a >= 0; a--) {
      for (int b = a + 1; b < count; b++) {
        trial[a] -= factor[b][a] * trial[b];
      }
      trial[a] /= factor[a][a];
      double amount = amounts[used[a]];
      if (trial[a] < 0 && amount / (amount - trial[a]) <= length) {
        length = amount / (amount - trial[a]);
        blocking = a;
      }
    }
    for (int a = 0; a < count; a++) {
      amounts[used[a]] =
          a == blocking
              ? 0
              : Math.max(0, amounts[used[a]] + length * (trial[a] - amounts[used[a]]));
    }
    return blocking < 0;
  }

  private void dropZeros(double[] amounts) {
    int before = count;
    count = 0;
    for (int a = 0; a < before; a++) {
      int vector = used[a];
      if (amounts[vector] == 0 || !append(vector)) {
        amounts[vector] = 0;
        closed[vector] = false;
      }
    }
  }
}
