package org.coresets.mixture;

import java.util.Arrays;
import java.util.List;

/** A mixture whose number of components was chosen, with the figures behind that. Immutable. */
public final class MixtureSweep {
  private final MixtureModel model;
  private final List<PartialMixture> fits;
  private final int limit;

  /** The fits are the best one of each size, the smallest first. */
  MixtureSweep(MixtureModel model, List<PartialMixture> fits, int limit) {
    this.model = model;
    this.fits = fits;
    this.limit = limit;
  }

  MixtureSweep with(MixtureModel polished) {
    return new MixtureSweep(polished, fits, limit);
  }

  /** The model with the chosen number of components. */
  public MixtureModel model() {
    return model;
  }

  /** The numbers that were tried, ascending. The search ends a few steps beyond the best one. */
  public int[] tried() {
    return fits.stream().mapToInt(PartialMixture::count).toArray();
  }

  /** The log-likelihood per unit of weight of the rows searched on, with k components. */
  public double logLikelihood(int k) {
    return fit(k).logLikelihood();
  }

  /**
   * The BIC for weighted rows, per unit of weight, with k components; less is better. For rows of
   * equal weight, it is about (-2 ln L + p ln n) / n.
   */
  public double bic(int k) {
    return -2 * fit(k).criterion();
  }

  private PartialMixture fit(int k) {
    return fits.stream()
        .filter(fit -> fit.count() == k)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "k must be one of " + Arrays.toString(tried()) + ", but is " + k));
  }

  /** The choice and its rule, in words. */
  public String verdict() {
    int k = model.components();
    return k == limit && k > 1
        ? "No k stands out: the BIC still falls at the limit, so took k = " + k + "."
        : "k = " + k + " has the lowest BIC.";
  }

  @Override
  public String toString() {
    return verdict();
  }
}
