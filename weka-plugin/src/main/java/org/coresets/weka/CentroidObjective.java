package org.coresets.weka;

/** The choices of CoresetKMeans's {@code -objective}. */
public enum CentroidObjective {
  /** The sum of squared distances, or of another divergence. */
  K_MEANS,

  /** The sum of L1 distances. */
  K_MEDIAN,

  /** The greatest distance. */
  K_CENTER
}
