package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.internal.dense.Vectors;

/**
 * How well chains of equal length have mixed, for one parameter. Each chain is split in two, so
 * that a drift shows as a disagreement.
 *
 * @param rHat the root of all draws' variance over that within a half; 1 at best
 * @param effectiveDraws the number of independent draws that would fix the mean as well
 */
record Convergence(double rHat, double effectiveDraws) {
  /** For draws that are listed chain by chain. */
  static Convergence of(double[] draws, int chains) {
    int halves = 2 * chains;
    int length = draws.length / halves;
    double mean = Arrays.stream(draws).average().orElseThrow();
    double[][] centred = new double[halves][];
    double between = 0;
    for (int h = 0; h < halves; h++) {
      double[] half = Arrays.copyOfRange(draws, h * length, (h + 1) * length);
      double own = Arrays.stream(half).average().orElseThrow();
      centred[h] = Arrays.stream(half).map(draw -> draw - own).toArray();
      between += (own - mean) * (own - mean) / (halves - 1);
    }
    double within = covariance(centred, 0) * length / (length - 1);
    double variance = covariance(centred, 0) + between;
    if (!(within > 0)) {
      return new Convergence(Double.POSITIVE_INFINITY, 0);
    }
    // Geyer's rule: correlations count in pairs, until a pair is no longer positive.
    double time = -1;
    for (int lag = 0; lag + 1 < length; lag += 2) {
      double pair =
          2 - (2 * within - covariance(centred, lag) - covariance(centred, lag + 1)) / variance;
      if (pair <= 0) {
        break;
      }
      time += 2 * pair;
    }
    return new Convergence(Math.sqrt(variance / within), draws.length / Math.max(1, time));
  }

  private static double covariance(double[][] centred, int lag) {
    double sum = 0;
    for (double[] half : centred) {
      sum += Vectors.dot(Arrays.copyOfRange(half, lag, half.length), half) / half.length;
    }
    return sum / centred.length;
  }

  /** The worse of each figure. */
  Convergence worst(Convergence other) {
    return new Convergence(
        Math.max(rHat, other.rHat), Math.min(effectiveDraws, other.effectiveDraws));
  }
}
