package org.coresets.mixture;

import java.util.Comparator;

/**
 * Components on their way to an optimum. The figures are per unit of weight, and belong to the
 * parameters one iteration back, which are no better.
 *
 * @param merit the log-likelihood, less what components gain by shrinking onto a few rows
 * @param gain what the last iteration added to the log-likelihood
 * @param penalty the charge for parameters when the number of components is chosen
 */
record PartialMixture(
    Components components, double logLikelihood, double merit, double gain, double penalty) {
  static final Comparator<PartialMixture> BEST_FIRST =
      Comparator.comparingDouble(fit -> -fit.merit);

  static final Comparator<PartialMixture> BY_CRITERION =
      Comparator.comparingDouble(PartialMixture::criterion);

  /** Components that have not been scored yet. */
  static PartialMixture start(Components components) {
    double none = Double.NEGATIVE_INFINITY;
    return new PartialMixture(components, none, none, Double.POSITIVE_INFINITY, 0);
  }

  int count() {
    return components.count();
  }

  double criterion() {
    return merit - penalty;
  }
}
