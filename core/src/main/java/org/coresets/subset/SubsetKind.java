package org.coresets.subset;

/** How the rows of a subset were chosen. Each kind holds rows of every class. */
public enum SubsetKind {
  /** At random. */
  UNIFORM,
  /** In rounds, each of which adds rows that a pilot forest gets wrong or doubts. */
  GROWN,
  /** Half at random, and half from the early rounds of growth. */
  MIXED,
  /** At random, among the rows whose class a smooth forest finds credible. */
  CLEANED,
  /** All rows: there are few, or the learner was still improving on half of them. */
  ALL
}
