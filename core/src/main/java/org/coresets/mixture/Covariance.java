package org.coresets.mixture;

/** The shape of a Gaussian component. */
public enum Covariance {
  /** Any covariance matrix. Time and memory grow with the square of the columns. */
  FULL,
  /** A variance for each column. */
  DIAGONAL,
  /** One variance for all columns, in their own units. */
  SPHERICAL
}
