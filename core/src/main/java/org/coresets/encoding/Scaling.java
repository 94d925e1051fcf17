package org.coresets.encoding;

/** How an {@link Encoding} scales columns. */
public enum Scaling {
  /** Numbers stay as they are. Different nominal values lie 1 apart. */
  NONE,

  /** Numbers are divided by their column's range. Different nominal values lie 1 apart. */
  RANGE,

  /** Numbers and indicators are divided by their sample standard deviation (over weight - 1). */
  STANDARD,

  /**
   * As {@link #RANGE}, but a column's {@linkplain WildCells wild cells} do not count for its range,
   * nor for the mean that fills its missing cells. They are not changed, and so lie far out.
   */
  ROBUST
}
