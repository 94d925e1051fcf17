package org.coresets.subspace;

import org.coresets.internal.dense.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for non-negative least squares with few vectors and many targets. Once it is known
 * which vectors are in use, the answer is linear in the target, so that map is kept for each set of
 * vectors. The set is found by exchanging all vectors that are on the wrong side. Not thread-safe.
 */
final class ActiveSets {
  /** There is a map for each subset, so they only pay for few vectors. */
  private static final int MOST_VECTORS = 10;

  private static final int TARGETS_PER_SET = 4;

  /** Exchanges can cycle, though they rarely do. */
  private static final int MOST_EXCHANGES = 6;

  /** A pivot below this share of its scale would cost an explicit inverse too many digits. */
  private static final double LEAST_PIVOT = 1e-4;

  private static final double[][] UNSTABLE = new double[0][];

  private final double[][] gram;

  /** By bit set. A map gives the amounts of the vectors in use, and the others' gradients. */
  private final double[] @Nullable [][] maps;

  /** For vectors with these inner products, and about so many targets. */
  ActiveSets(double[][] gram, int targets) {
    this.gram = gram;
    boolean pays = gram.length <= MOST_VECTORS && targets >= (TARGETS_PER_SET << gram.length);
    maps = new double[pays ? 1 << gram.length : 0][][];
  }

  /** Writes the best amounts and returns true, or leaves the target to a general solver. */
  boolean solve(double[] products, double[] amounts) {
    int set = maps.length - 1;
    for (int exchange = 0; set >= 0 && exchange < MOST_EXCHANGES; exchange++) {
      double[][] map = maps[set];
      if (map == null) {
        map = mapOf(set);
        maps[set] = map;
      }
      if (map.length == 0) {
        return false;
      }
      int wrong = 0;
      for (int a = 0; a < amounts.length; a++) {
        double value = Vectors.dot(map[a], products);
        wrong |= (value < 0 ? 1 : 0) << a;
        amounts[a] = value * ((set >> a) & 1);
      }
      if (wrong == 0) {
        return true;
      }
      set ^= wrong;
    }
    return false;
  }

  /** Gauss-Jordan elimination of the set's amounts from: gram amounts - gradients = products. */
  private double[][] mapOf(int set) {
    int size = gram.length;
    double[][] left = Vectors.copy(gram);
    double[][] map = new double[size][size];
    for (int a = 0; a < size; a++) {
      map[a][a] = 1;
    }
    for (int a = 0; a < size; a++) {
      if (((set >> a) & 1) == 0) {
        continue;
      }
      double pivot = left[a][a];
      if (!(pivot > LEAST_PIVOT * gram[a][a])) {
        return UNSTABLE;
      }
      left[a] = Vectors.times(left[a], 1 / pivot);
      map[a] = Vectors.times(map[a], 1 / pivot);
      for (int b = 0; b < size; b++) {
        double factor = b == a ? 0 : -left[b][a];
        Vectors.addTo(left[b], left[a], factor);
        Vectors.addTo(map[b], map[a], factor);
      }
    }
    for (int a = 0; a < size; a++) {
      map[a] = Vectors.times(map[a], ((set >> a) & 1) == 0 ? -1 : 1);
    }
    return map;
  }
}
