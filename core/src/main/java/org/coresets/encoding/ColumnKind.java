package org.coresets.encoding;

/** What the cells of a raw column mean. In every kind, NaN is a missing cell. */
public enum ColumnKind {
  /** Numbers or dates. */
  NUMERIC,

  /** Indices of values, counted from 0. */
  NOMINAL,

  /** Anything that takes no part in the geometry, such as an id, a text or the class. */
  IGNORED
}
