package org.coresets.logistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.dense.Vectors;
import org.coresets.run.Run;

/**
 * Collects the reasons to distrust some draws. The limits are customary or measured, not proved.
 */
final class PosteriorChecks {
  private static final double MOST_R_HAT = 1.05;
  private static final double LEAST_EFFECTIVE_DRAWS = 100;
  private static final double MOST_DIVERGING = 0.01;

  /** The share of its prior's variance above which a coefficient owes little to the data. */
  private static final double MOST_OF_PRIOR = 0.1;

  /** The precision of a prior with a deviation of 10. */
  private static final double WIDE_PRIOR = 0.01;

  /** Each costs a pass over all rows. */
  private static final int CHECKED_DRAWS = 12;

  /** In posterior deviations. */
  private static final double MOST_SHIFT = 0.5;

  /** Below this, weights are shares rather than counts. */
  private static final double LEAST_MEAN_WEIGHT = 0.1;

  private final LogPosterior posterior;
  private final double[][] points;

  /** Each parameter's draws, less their mean. */
  private final double[][] centred;

  private final List<String> warnings = new ArrayList<>();

  PosteriorChecks(LogPosterior posterior, double[][] points) {
    this.posterior = posterior;
    this.points = points;
    centred = Vectors.transpose(points, posterior.parameters());
    for (double[] draws : centred) {
      double mean = Arrays.stream(draws).average().orElseThrow();
      Arrays.setAll(draws, d -> draws[d] - mean);
    }
  }

  /** Unlike a best fit, a posterior depends on the weights' scale whatever the ridge is. */
  void scaleOfWeights(CheckedRows rows) {
    if (rows.totalWeight() < LEAST_MEAN_WEIGHT * rows.size()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The weights of the %d rows sum to only %.3g, so the intervals are those of so few"
                  + " observations. Scale the weights to a mean of 1.",
              rows.size(),
              rows.totalWeight()));
    }
  }

  void mixing(int chains, int divergences) {
    Convergence worst =
        Arrays.stream(centred)
            .map(draws -> Convergence.of(draws, chains))
            .reduce(new Convergence(1, Double.POSITIVE_INFINITY), Convergence::worst);
    if (worst.rHat() > MOST_R_HAT
        || worst.effectiveDraws() < LEAST_EFFECTIVE_DRAWS
        || divergences > MOST_DIVERGING * points.length) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The chains have not converged: R-hat is up to %.2f, the %d draws are worth as few as %.0f"
                  + " independent ones, and %d diverged. Values that occur in one class alone cause this;"
                  + " remove them, or raise the ridge.",
              worst.rHat(),
              points.length,
              worst.effectiveDraws(),
              divergences));
    }
  }

  /** Under a ridge of next to 0, such a coefficient's interval is vast and means nothing. */
  void reachOfPrior(double[] curvatures) {
    // A constant column has no curvature, and nobody expects the data to speak of it.
    long loose =
        IntStream.range(0, centred.length)
            .filter(p -> curvatures[p] > 0)
            .filter(
                p ->
                    posterior.precision(p) < WIDE_PRIOR
                        && variance(p) * posterior.precision(p) > MOST_OF_PRIOR)
            .count();
    if (loose > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The data does not determine %d coefficients, so their intervals are those of a very wide"
                  + " prior. Columns that follow from others cause this, as the indicators of all of a"
                  + " category's values do. Raise the ridge, to 1 for standardised columns.",
              loose));
    }
  }

  /** To first order, a change in the mean gradient moves the means by the covariance times it. */
  void against(LogPosterior ofAllRows, Run run) {
    double[] change = new double[centred.length];
    for (int d = 0; d < CHECKED_DRAWS; d++) {
      run.report((double) d / CHECKED_DRAWS);
      double[] point = points[d * (points.length / CHECKED_DRAWS)];
      Vectors.addTo(change, ofAllRows.slope(point, run.step(d)).gradient[0], 1.0 / CHECKED_DRAWS);
      Vectors.addTo(change, posterior.slope(point, run.step(d)).gradient[0], -1.0 / CHECKED_DRAWS);
    }
    double[] byDraw = Vectors.combine(centred, change, points.length);
    double shift =
        IntStream.range(0, centred.length)
            .filter(p -> variance(p) > 0)
            .mapToDouble(
                p ->
                    Math.abs(Vectors.dot(centred[p], byDraw))
                        / points.length
                        / Math.sqrt(variance(p)))
            .max()
            .orElse(0);
    if (!(shift <= MOST_SHIFT)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The summary's posterior is not that of all rows: a mean is off by an estimated %.1f deviations. Raise the size.",
              shift));
    }
  }

  private double variance(int parameter) {
    return Vectors.dot(centred[parameter], centred[parameter]) / points.length;
  }

  String[] warnings() {
    return warnings.toArray(String[]::new);
  }
}
