package org.coresets.subset;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.data.Row;

/**
 * Turns the cells of the pilot's columns into integers in the same order, so that trees compare
 * them without branching. A missing cell is below all others.
 */
final class CellKeys implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MISSING = Integer.MIN_VALUE;

  /** The data's columns that are in use, ascending. */
  private final int[] columns;

  /** Typical values. Only the distance from them is rounded, so a large offset costs no digits. */
  private final double[] origins;

  private final int[] zeros;

  /** For each of the data's columns, its place among those in use, or -1. */
  private final int[] places;

  CellKeys(int[] columns, double[] origins, int dataColumns) {
    this.columns = columns;
    this.origins = origins;
    zeros = Arrays.stream(origins).mapToInt(origin -> key(0 - origin)).toArray();
    places = new int[dataColumns];
    Arrays.fill(places, -1);
    for (int place = 0; place < columns.length; place++) {
      places[columns[place]] = place;
    }
  }

  int width() {
    return columns.length;
  }

  int column(int place) {
    return columns[place];
  }

  /** Writes a row's keys, from the offset on. */
  void write(Row row, int[] keys, int offset) {
    double[] values = row.values();
    if (!row.isSparse()) {
      for (int place = 0; place < columns.length; place++) {
        keys[offset + place] = key(values[columns[place]] - origins[place]);
      }
      return;
    }
    System.arraycopy(zeros, 0, keys, offset, zeros.length);
    for (int entry = 0; entry < row.count(); entry++) {
      int place = places[row.column(entry)];
      if (place >= 0) {
        keys[offset + place] = key(values[entry] - origins[place]);
      }
    }
  }

  private static int key(double value) {
    // Adding 0 turns -0 into 0.
    return Double.isNaN(value) ? MISSING : flip(Float.floatToRawIntBits((float) value + 0f));
  }

  /** Orders the bits of negative floats, and is its own inverse. */
  private static int flip(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  /** A key from the lower up to, but not including, the higher: halfway, if both are numbers. */
  static int between(int lower, int higher) {
    int middle =
        key(Float.intBitsToFloat(flip(lower)) / 2.0 + Float.intBitsToFloat(flip(higher)) / 2.0);
    return middle >= lower && middle < higher ? middle : lower;
  }
}
