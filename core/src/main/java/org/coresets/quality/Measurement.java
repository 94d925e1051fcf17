package org.coresets.quality;

/** What a summary's costs are compared with. */
public enum Measurement {
  /** Nothing: there is no report, unless an epsilon needs one. */
  NONE,
  /**
   * A second draw by the same method. It is cheap, but adds its own error to the figures, and can
   * miss what the method is blind to.
   */
  SAMPLE,
  /** All rows, in one extra pass that costs about one prediction a row for each candidate. */
  FULL
}
