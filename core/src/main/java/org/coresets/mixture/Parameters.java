package org.coresets.mixture;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;

/** Checks and copies parameters that come from outside. */
final class Parameters {
  private static final double SUM_TOLERANCE = 1e-6;

  private Parameters() {}

  static Components of(
      ComponentShape shape, double[] shares, double[][] means, double[][] covariances) {
    requireDistribution(shares, "The shares");
    if (means.length != shares.length || covariances.length != shares.length) {
      throw new IllegalArgumentException(
          "There are %d shares, %d means and %d covariances"
              .formatted(shares.length, means.length, covariances.length));
    }
    double[] overall = new double[means[0].length];
    for (int c = 0; c < shares.length; c++) {
      Require.positive(shares[c], "The share of component " + c);
      Require.columns(overall.length, means[c].length, "The mean of component " + c);
      checkMeans(shape, means[c], c);
      checkCovariance(shape, covariances[c], overall.length, c);
      new Row().wrap(means[c]).addTo(overall, shares[c]);
    }
    return new Components(
        shape,
        SlotSchema.numeric(overall),
        shares.clone(),
        Vectors.copy(means),
        Vectors.copy(covariances));
  }

  private static void checkMeans(ComponentShape shape, double[] means, int component) {
    for (int j = 0; j < means.length; j++) {
      if (!Require.isUsable(means[j])) {
        throw Require.unusable(means[j], "the mean of component " + component, "column " + j);
      }
      if (!shape.isGaussian() && means[j] <= 0) {
        Require.positive(means[j], "The mean of component " + component + " in column " + j);
      }
    }
    if (shape.family() == Family.MULTINOMIAL) {
      requireDistribution(means, "The probabilities of component " + component);
    }
  }

  private static void checkCovariance(
      ComponentShape shape, double[] covariance, int size, int component) {
    String name = "The covariance of component " + component;
    if (covariance.length != shape.covarianceLength(size)) {
      throw new IllegalArgumentException(
          "%s has %d numbers, but %d are expected"
              .formatted(name, covariance.length, shape.covarianceLength(size)));
    }
    if (!shape.isFull()) {
      Arrays.stream(covariance).forEach(variance -> Require.positive(variance, name));
      return;
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        double scale = Math.sqrt(covariance[a * size + a]) * Math.sqrt(covariance[b * size + b]);
        double gap = Math.abs(covariance[a * size + b] - covariance[b * size + a]);
        if (!(gap <= SUM_TOLERANCE * scale)) {
          throw new IllegalArgumentException(name + " is not a finite symmetric covariance matrix");
        }
      }
    }
    InverseFactor.of(covariance, size);
  }

  static void requireDistribution(double[] probabilities, String name) {
    if (!Arrays.stream(probabilities).allMatch(probability -> probability >= 0)
        || Math.abs(Arrays.stream(probabilities).sum() - 1) > SUM_TOLERANCE) {
      throw new IllegalArgumentException(name + " must be at least 0 and sum to 1");
    }
  }
}
