package org.coresets.internal.rows;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.coresets.data.Row;

/** Subtracts an origin from rows, and visits no column in which both are 0. Immutable. */
public final class Shift implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] origin;

  /** The columns in which the origin is not 0. */
  private final int[] shifted;

  /** Keeps the origin, so leave it unchanged. */
  public Shift(double[] origin) {
    this.origin = origin;
    shifted = IntStream.range(0, origin.length).filter(c -> origin[c] != 0).toArray();
  }

  /** Makes the holder the sparse difference, with room for one more entry, and returns it. */
  public Row apply(Row row, Row into) {
    if (row.isSparse()) {
      applyToSparse(row, into);
    } else {
      into.startSparse(origin.length + 1);
      double[] cells = row.values();
      for (int c = 0; c < origin.length; c++) {
        into.add(c, cells[c] - origin[c]);
      }
    }
    return into;
  }

  private void applyToSparse(Row row, Row into) {
    into.startSparse(row.count() + shifted.length + 1);
    int next = 0;
    for (int entry = 0; entry <= row.count(); entry++) {
      int c = entry < row.count() ? row.column(entry) : origin.length;
      for (; next < shifted.length && shifted[next] <= c; next++) {
        if (shifted[next] < c) {
          into.add(shifted[next], -origin[shifted[next]]);
        }
      }
      if (entry < row.count()) {
        into.add(c, row.value(entry) - origin[c]);
      }
    }
  }
}
