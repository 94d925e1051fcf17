package org.coresets.mixture;

/** How a component distributes the numeric columns. Nominal columns are always categorical. */
public enum Family {
  /** Normal, with a {@link Covariance} of some shape. */
  GAUSSIAN,
  /** Independent counts, each with its own rate. No cell may be negative. */
  POISSON,
  /** Counts whose proportions matter but whose total does not. No cell may be negative. */
  MULTINOMIAL,
  /** Independent waiting times, each with its own mean. No cell may be negative. */
  EXPONENTIAL
}
