package org.coresets.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.internal.calibration.Calibration;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.spectral.Projection;
import org.coresets.run.Run;

/**
 * Draws by leverage and residual under the full data's optimum. It then adjusts the weights until
 * the summary has the same gradient there, and so the same optimum, and the same means and error.
 */
final class CalibratedSampler implements Sampler {
  private static final int PILOT_STEPS = 30;
  private static final double PILOT_TOLERANCE = 1e-10;

  /** As a share of a sum's squared terms. */
  private static final double PENALTY = 1e-4;

  private final CheckedRows rows;
  private final CheckedRows predictors;
  private final Whitening whitening;
  private final Sampler uncalibrated;

  /** For each target that is not fitted perfectly, its residuals with a sum of squares of 1. */
  private final List<double[]> residuals = new ArrayList<>();

  /** The weighted sum of those residuals times the rows; 0 without a ridge. */
  private final List<double[]> gradients = new ArrayList<>();

  CalibratedSampler(CheckedRows rows, Targets targets, double ridge, Run run) {
    this.rows = rows;
    predictors = targets.predictors(rows, run);
    whitening = Whitening.of(predictors, ridge, run);
    for (int t = 0; t < targets.count(); t++) {
      TargetFit fit =
          new TargetFit(predictors, whitening, ridge, targets.values(t, rows))
              .solve(PILOT_STEPS, PILOT_TOLERANCE, run);
      if (!fit.isPerfect()) {
        double unit = 1 / Math.sqrt(fit.squaredError());
        residuals.add(Vectors.times(fit.residuals(), unit));
        gradients.add(Vectors.times(fit.coefficients(), ridge * unit));
      }
    }
    uncalibrated = Importance.stratified(rows, scores(whitening.leverages(run)));
  }

  /** Leverage keeps the curvature, error the cost, and their geometric mean the gradient. */
  private double[] scores(double[] leverages) {
    if (residuals.isEmpty()) {
      return leverages;
    }
    double perLeverage = 1 / WeightedDraws.total(rows, leverages);
    double[] pulls = new double[rows.size()];
    Arrays.setAll(pulls, i -> Math.sqrt(leverages[i]) * Math.sqrt(error(i)));
    double perPull = 1 / WeightedDraws.total(rows, pulls);
    Arrays.setAll(
        pulls, i -> 0.45 * leverages[i] * perLeverage + 0.45 * pulls[i] * perPull + 0.1 * error(i));
    return pulls;
  }

  private double error(int row) {
    double sum = 0;
    for (double[] residual : residuals) {
      sum += residual[row] * residual[row];
    }
    return sum / residuals.size();
  }

  @Override
  public Coreset draw(int size, Run run) {
    Coreset drawn = uncalibrated.draw(size, run);
    return whitening.exact().map(projection -> calibrate(drawn, projection, run)).orElse(drawn);
  }

  private Coreset calibrate(Coreset drawn, Projection projection, Run run) {
    int[] indices = drawn.indices();
    double[] weights = drawn.weights();
    int gradientSums = 1 + residuals.size() * (projection.size() + 2);
    if (gradientSums > Math.min(Calibration.MOST_SUMS, indices.length / 2)) {
      return drawn;
    }
    boolean withMeans =
        gradientSums + projection.size() <= Math.min(Calibration.MOST_SUMS, indices.length / 4);
    double[] wanted = totals(projection, withMeans);
    List<double[]> terms = new ArrayList<>();
    List<Integer> adjustable = new ArrayList<>();
    for (int k = 0; k < indices.length; k++) {
      double[] term = Vectors.times(term(indices[k], projection, withMeans), weights[k]);
      // A row that was certain to be kept stands for itself alone.
      if (weights[k] == rows.weight(indices[k])) {
        Vectors.addTo(wanted, term, -1);
      } else {
        terms.add(term);
        adjustable.add(k);
      }
    }
    double[] factors =
        Calibration.factors(terms.toArray(double[][]::new), wanted, PENALTY / terms.size(), run);
    for (int a = 0; a < factors.length; a++) {
      weights[adjustable.get(a)] *= factors[a];
    }
    return Coreset.of(rows, indices, weights).scaledTo(rows.totalWeight());
  }

  /** What a unit of a row's weight adds to each sum, in units in which errors count alike. */
  private double[] term(int row, Projection projection, boolean withMeans) {
    double constant = 1 / Math.sqrt(rows.totalWeight());
    double[] point = projection.apply(predictors, row);
    DoubleStream.Builder term = DoubleStream.builder().add(constant * constant);
    for (double[] residual : residuals) {
      term.add(residual[row] * residual[row]).add(residual[row] * constant);
      Arrays.stream(Vectors.times(point, residual[row])).forEach(term);
    }
    if (withMeans) {
      Arrays.stream(Vectors.times(point, constant)).forEach(term);
    }
    return term.build().toArray();
  }

  /** The weighted sums of the terms of all rows, which are known without a pass. */
  private double[] totals(Projection projection, boolean withMeans) {
    DoubleStream.Builder totals = DoubleStream.builder().add(1);
    for (double[] gradient : gradients) {
      totals.add(1).add(0);
      Arrays.stream(projection.ofDirection(gradient)).forEach(totals);
    }
    Arrays.stream(new double[withMeans ? projection.size() : 0]).forEach(totals);
    return totals.build().toArray();
  }
}
