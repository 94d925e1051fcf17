package org.coresets.weka;

/** How CoresetPCA summarises its data. */
public enum PcaMethod {
  /**
   * The SVD summary up to 512 columns, unless a size, error or report is asked for; else
   * stratified.
   */
  AUTO,
  /** The deterministic SVD summary. */
  SVD,
  /** A sample without replacement, by leverage and distance. */
  STRATIFIED,
  /** An independent, unbiased sample by leverage and distance. */
  LEVERAGE,
  /** A sample in proportion to weight. */
  UNIFORM
}
