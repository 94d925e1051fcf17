package org.coresets.kmeans;

import java.util.Arrays;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/**
 * Rows whose weights, if they are all tiny, are multiplied by a power of two. Weight times squared
 * distance could otherwise underflow, and far rows would seem to cost nothing.
 *
 * @param exponent the power of two; 0 if the rows are as they were
 */
record LiftedWeights(CheckedRows rows, int exponent) {
  private static final double LEAST_TOTAL = 1e-9;

  static LiftedWeights of(CheckedRows given) {
    if (given.totalWeight() >= LEAST_TOTAL) {
      return new LiftedWeights(given, 0);
    }
    int exponent = -Math.getExponent(given.totalWeight());
    double[] weights = new double[given.size()];
    Arrays.setAll(weights, i -> Math.scalb(given.weight(i), exponent));
    Run silent = Run.seeded(0).inline();
    return new LiftedWeights(
        CheckedRows.allowingMissing(given.withWeights(weights), silent), exponent);
  }

  /** A model of these rows, with the weights and cost that it has on the given ones. */
  KMeansModel lower(KMeansModel model) {
    return exponent == 0 ? model : new KMeansModel(model, -exponent);
  }

  /** A sampler of these rows, as one of the given rows. */
  Sampler lower(Sampler sampler, CheckedRows given) {
    if (exponent == 0) {
      return sampler;
    }
    return (size, run) -> {
      Coreset drawn = sampler.draw(size, run);
      double[] weights = drawn.weights();
      Arrays.setAll(weights, i -> Math.max(Double.MIN_VALUE, Math.scalb(weights[i], -exponent)));
      return Coreset.of(given, drawn.indices(), weights);
    };
  }
}
