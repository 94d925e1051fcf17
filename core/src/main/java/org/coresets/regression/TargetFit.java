package org.coresets.regression;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.spectral.Centering;
import org.coresets.run.Run;

/**
 * The ridge optimum for one target, by conjugate gradients on the rows. The whitening preconditions
 * them, so that one step is enough where it is exact, and a second mends rounding.
 */
final class TargetFit {
  /** Below this share of the target's variance, an error is rounding. */
  private static final double PERFECT = 1e-26;

  private final CheckedRows rows;
  private final Whitening whitening;
  private final double ridge;
  private final double[] coefficients;
  private final double[] residuals;
  private final double spread;
  private double level;

  /** Starts from the target's mean, and overwrites the targets with residuals. */
  TargetFit(CheckedRows rows, Whitening whitening, double ridge, double[] targets) {
    this.rows = rows;
    this.whitening = whitening;
    this.ridge = ridge;
    coefficients = new double[rows.columns()];
    residuals = targets;
    // The second time takes out what rounding left of a large offset.
    centreResiduals();
    centreResiduals();
    spread = squaredError();
  }

  /** Takes steps until one would gain less than the tolerance, as a share of the cost. */
  TargetFit solve(int mostSteps, double tolerance, Run run) {
    double[] direction = new double[coefficients.length];
    double lastSlope = Double.POSITIVE_INFINITY;
    for (int step = 0; step < mostSteps && !isPerfect(); step++) {
      double[] descent = descent(run);
      double[] solved = whitening.solve(descent);
      double slope = Vectors.dot(descent, solved);
      if (!(slope
          > tolerance * (squaredError() + ridge * Vectors.dot(coefficients, coefficients)))) {
        break;
      }
      Vectors.addTo(solved, direction, slope / lastSlope);
      direction = solved;
      lastSlope = slope;
      double[] change = products(direction, run);
      double length =
          Vectors.dot(descent, direction)
              / (sumOfSquares(change) + ridge * Vectors.dot(direction, direction));
      if (!Double.isFinite(length)) {
        break;
      }
      Vectors.addTo(coefficients, direction, length);
      Vectors.addTo(residuals, change, -length);
      centreResiduals();
    }
    return this;
  }

  private void centreResiduals() {
    double mean = WeightedDraws.total(rows, residuals) / rows.totalWeight();
    Arrays.setAll(residuals, i -> residuals[i] - mean);
    level += mean;
  }

  /** Minus half the gradient. */
  private double[] descent(Run run) {
    Centering centering = whitening.centering();
    Parallel.Partial<double[]> block =
        (from, to) -> {
          double[] sum = new double[coefficients.length];
          Row row = new Row();
          for (int i = from; i < to; i++) {
            centering.read(rows, i, row).addTo(sum, rows.weight(i) * residuals[i]);
          }
          return sum;
        };
    double[] descent =
        Parallel.reduce(
            run, rows.size(), Vectors.largeBlock(rows.size()), () -> block, Parallel::add);
    Vectors.addTo(descent, centering.rest(), -WeightedDraws.total(rows, residuals));
    Vectors.addTo(descent, coefficients, -ridge);
    return descent;
  }

  private double[] products(double[] direction, Run run) {
    Centering centering = whitening.centering();
    double ofRest = Vectors.dot(centering.rest(), direction);
    return PerRow.map(
        rows,
        run,
        () -> {
          Row shifted = new Row();
          return (i, row) -> centering.shift(row, shifted).dot(direction) - ofRest;
        });
  }

  private double sumOfSquares(double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += rows.weight(i) * values[i] * values[i];
    }
    return sum;
  }

  double squaredError() {
    return sumOfSquares(residuals);
  }

  boolean isPerfect() {
    return squaredError() <= Math.max(PERFECT * spread, Double.MIN_NORMAL);
  }

  double[] residuals() {
    return residuals;
  }

  double[] coefficients() {
    return coefficients;
  }

  double intercept() {
    return level - Vectors.dot(coefficients, whitening.centering().mean());
  }
}
