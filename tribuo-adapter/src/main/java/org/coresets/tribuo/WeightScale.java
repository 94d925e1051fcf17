package org.coresets.tribuo;

/** The scale on which a trainer needs its examples' weights. */
public enum WeightScale {
  /** As is known of Tribuo's own trainers. Any other trainer is refused. */
  AUTOMATIC,

  /** The weights sum to the data's, for a trainer that reads a weight as a number of repeats. */
  TOTAL,

  /** The weights average 1, for a trainer that multiplies its steps by them. */
  MEAN_ONE
}
