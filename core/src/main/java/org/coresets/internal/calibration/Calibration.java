package org.coresets.internal.calibration;

import java.util.Arrays;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Survey calibration with bounds: factors near 1 under which some vectors have a wanted sum. Each
 * factor is a logistic function of its vector's product with one multiplier, which Newton's method
 * finds. A slight penalty on the multiplier keeps the problem solvable where the sum is out of
 * reach.
 */
public final class Calibration {
  /** Adjusting takes time for every pair of sums, so callers ask for no more than this. */
  public static final int MOST_SUMS = 1100;

  private static final double LEAST = 0.2;
  private static final double SPAN = 4.8;

  /** Makes the factor 1 where the product is 0. */
  private static final double OFFSET = Math.log((1 - LEAST) / (LEAST + SPAN - 1));

  private static final double TOLERANCE = 1e-6;
  private static final int MOST_STEPS = 20;
  private static final int BLOCK = 512;

  private final double[][] terms;
  private final double[] wanted;
  private final double penalty;

  private Calibration(double[][] terms, double[] wanted, double penalty) {
    this.terms = terms;
    this.wanted = wanted;
    this.penalty = penalty;
  }

  /**
   * A factor between 1/5 and 5 for each term.
   *
   * @param penalty above 0; a sum whose terms' squares add up to far less than this is left alone
   */
  public static double[] factors(double[][] terms, double[] wanted, double penalty, Run run) {
    return terms.length == 0 ? new double[0] : new Calibration(terms, wanted, penalty).solve(run);
  }

  private double[] solve(Run run) {
    double[] multiplier = new double[wanted.length];
    for (int step = 0; step < MOST_STEPS; step++) {
      run.stage("Calibrating weights").report((double) step / MOST_STEPS);
      double[] factors = factorsAt(multiplier);
      double[] gradient = Vectors.combine(terms, factors, wanted.length);
      Vectors.addTo(gradient, wanted, -1);
      Vectors.addTo(gradient, multiplier, penalty);
      DMatrixRMaj newton = new DMatrixRMaj(wanted.length, 1);
      if (Vectors.dot(gradient, gradient) < TOLERANCE * TOLERANCE
          || !CommonOps_DDRM.solveSPD(curvature(factors, run), new DMatrixRMaj(gradient), newton)) {
        break;
      }
      multiplier = descend(multiplier, newton.data, Vectors.dot(gradient, newton.data));
    }
    return factorsAt(multiplier);
  }

  private double[] descend(double[] multiplier, double[] newton, double slope) {
    double before = potential(multiplier);
    for (double length = 1; length > 1e-6; length /= 2) {
      double[] next = multiplier.clone();
      Vectors.addTo(next, newton, -length);
      if (potential(next) <= before - 0.1 * length * slope) {
        return next;
      }
    }
    return multiplier;
  }

  private double[] factorsAt(double[] multiplier) {
    return Arrays.stream(terms)
        .mapToDouble(term -> LEAST + SPAN / (1 + Math.exp(-OFFSET - Vectors.dot(term, multiplier))))
        .toArray();
  }

  private DMatrixRMaj curvature(double[] factors, Run run) {
    Parallel.Partial<Scatter> block =
        (from, to) -> {
          Scatter sum = new Scatter(wanted.length);
          for (int i = from; i < to; i++) {
            sum.add(terms[i], (factors[i] - LEAST) * (LEAST + SPAN - factors[i]) / SPAN);
          }
          return sum;
        };
    return Parallel.reduce(run, terms.length, BLOCK, () -> block, Scatter::merge)
        .plusDiagonal(penalty);
  }

  /** The convex function whose gradient is the gap between the sums. */
  private double potential(double[] multiplier) {
    double sum =
        penalty / 2 * Vectors.dot(multiplier, multiplier) - Vectors.dot(multiplier, wanted);
    for (double[] term : terms) {
      double product = Vectors.dot(term, multiplier);
      double logit = product + OFFSET;
      sum += LEAST * product + SPAN * (Math.max(0, logit) + Math.log1p(Math.exp(-Math.abs(logit))));
    }
    return sum;
  }
}
