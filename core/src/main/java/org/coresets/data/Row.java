package org.coresets.data;

import org.jspecify.annotations.Nullable;

/**
 * A reusable holder for one row's cells, filled by {@link Rows#read}. Not thread-safe.
 *
 * <p>A row has {@link #count()} entries. A dense row has one for each column. A sparse row has them
 * in ascending column order, and its other cells are 0. The holder may point at the caller's own
 * arrays, so never write to {@link #values()}.
 */
public final class Row {
  private static final double[] NO_VALUES = {};
  private static final int[] NO_COLUMNS = {};

  private double[] ownValues = NO_VALUES;
  private int[] ownColumns = NO_COLUMNS;
  private double[] values = ownValues;
  private int @Nullable [] columns;
  private int count;
  private @Nullable Row scratch;

  /** An empty holder. */
  public Row() {}

  /** Becomes the dense row with these cells, without copying them. */
  public Row wrap(double[] cells) {
    return point(null, cells, cells.length);
  }

  /** Becomes the sparse row with these entries, without copying them. */
  public Row wrap(int[] entryColumns, double[] entryValues) {
    return point(entryColumns, entryValues, entryColumns.length);
  }

  /** Becomes a dense row in the holder's own array, and returns it for the caller to fill. */
  public double[] startDense(int width) {
    if (ownValues.length != width) {
      ownValues = new double[width];
    }
    point(null, ownValues, width);
    return ownValues;
  }

  /** Becomes an empty sparse row, to which the caller will {@link #add} up to so many entries. */
  public void startSparse(int capacity) {
    if (ownValues.length < capacity) {
      ownValues = new double[capacity];
    }
    if (ownColumns.length < capacity) {
      ownColumns = new int[capacity];
    }
    point(ownColumns, ownValues, 0);
  }

  /** Appends an entry after {@link #startSparse}, unless its value is 0. */
  public void add(int column, double value) {
    if (value != 0) {
      ownColumns[count] = column;
      ownValues[count++] = value;
    }
  }

  private Row point(int @Nullable [] entryColumns, double[] entryValues, int entries) {
    // Storing a reference costs a collector's barrier, and most reads change neither.
    if (columns != entryColumns) {
      columns = entryColumns;
    }
    if (values != entryValues) {
      values = entryValues;
    }
    count = entries;
    return this;
  }

  /** A second holder that belongs to this one, for a view to read its source's row into. */
  public Row scratch() {
    if (scratch == null) {
      scratch = new Row();
    }
    return scratch;
  }

  /** Whether cells that are 0 may be left out. */
  public boolean isSparse() {
    return columns != null;
  }

  /** The number of entries. */
  public int count() {
    return count;
  }

  /** The column of an entry. */
  public int column(int entry) {
    return columns == null ? entry : columns[entry];
  }

  /** The value of an entry. */
  public double value(int entry) {
    return values[entry];
  }

  /** The array that starts with the entries' values. For hot loops; read it only. */
  public double[] values() {
    return values;
  }

  /** The inner product with a dense vector. */
  public double dot(double[] vector) {
    double sum = 0;
    int entry = 0;
    // In fours, so that few additions wait for the one before them.
    for (; entry < count - 3; entry += 4) {
      sum +=
          (product(entry, vector) + product(entry + 1, vector))
              + (product(entry + 2, vector) + product(entry + 3, vector));
    }
    for (; entry < count; entry++) {
      sum += product(entry, vector);
    }
    return sum;
  }

  private double product(int entry, double[] vector) {
    return values[entry] * vector[column(entry)];
  }

  /** Adds this row, times the factor, to a dense vector. */
  public void addTo(double[] vector, double factor) {
    for (int entry = 0; entry < count; entry++) {
      vector[column(entry)] += factor * values[entry];
    }
  }

  /** A new dense array of the cells. */
  public double[] toArray(int width) {
    double[] cells = new double[width];
    addTo(cells, 1);
    return cells;
  }
}
