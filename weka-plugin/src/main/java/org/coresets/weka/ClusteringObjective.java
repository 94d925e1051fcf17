package org.coresets.weka;

/** The choices of ClusteringCoreset's {@code -objective}: what the summary will be used for. */
public enum ClusteringObjective {
  /** Squared distances to k centres. */
  K_MEANS,

  /** L1 distances to k centres. */
  K_MEDIAN,

  /** The greatest distance to k centres. */
  K_CENTER,

  /** Squared distances, and a price for each centre. */
  DP_MEANS,

  /** The smallest ball around all rows. */
  ENCLOSING_BALL,

  /** Mahalanobis distances to k centres. */
  MAHALANOBIS,

  /** KL divergences from k centres. */
  KL,

  /** Itakura-Saito divergences from k centres. */
  ITAKURA_SAITO,

  /** The likelihood of k Gaussians. */
  GAUSSIAN,

  /** The likelihood of k Poisson components. */
  POISSON,

  /** The likelihood of k multinomials. */
  MULTINOMIAL,

  /** The likelihood of k exponential components. */
  EXPONENTIAL
}
