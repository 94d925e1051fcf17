package org.coresets.weka;

import org.coresets.catalog.ObjectiveType;

/** The choices of ClusteringCoreset's {@code -objective}: what the summary will be used for. */
public enum ClusteringObjective {
  /** Squared distances to k centres. */
  K_MEANS(ObjectiveType.K_MEANS),

  /** L1 distances to k centres. */
  K_MEDIAN(ObjectiveType.K_MEDIAN),

  /** The greatest distance to k centres. */
  K_CENTER(ObjectiveType.K_CENTER),

  /** Squared distances, and a price for each centre. */
  DP_MEANS(ObjectiveType.DP_MEANS),

  /** The smallest ball around all rows. */
  ENCLOSING_BALL(ObjectiveType.K_CENTER),

  /** Mahalanobis distances to k centres. */
  MAHALANOBIS(ObjectiveType.MAHALANOBIS),

  /** KL divergences from k centres. */
  KL(ObjectiveType.KL),

  /** Itakura-Saito divergences from k centres. */
  ITAKURA_SAITO(ObjectiveType.ITAKURA_SAITO),

  /** 1 - cosine to k directions. */
  COSINE(ObjectiveType.COSINE),

  /** The likelihood of k Gaussians. */
  GAUSSIAN(ObjectiveType.GAUSSIAN),

  /** The likelihood of k Poisson components. */
  POISSON(ObjectiveType.POISSON),

  /** The likelihood of k multinomials. */
  MULTINOMIAL(ObjectiveType.MULTINOMIAL),

  /** The likelihood of k exponential components. */
  EXPONENTIAL(ObjectiveType.EXPONENTIAL);

  private final ObjectiveType type;

  ClusteringObjective(ObjectiveType type) {
    this.type = type;
  }

  /** Its entry in the catalogue. A ball is k-center with one centre. */
  public ObjectiveType type() {
    return type;
  }
}
