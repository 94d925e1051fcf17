package org.coresets.encoding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;

/** Encodes single rows. See {@link Encoding} for the meaning of the arrays. */
final class RowEncoder {
  private final ColumnKind[] kinds;
  private final int[] starts;
  private final double[] fills;
  private final double[] shifts;
  private final double[] scales;
  private final boolean sparse;

  /** The dense point of a row of zeros, with no indicator set. */
  private final double[] blank;

  /** The numeric columns in which 0 does not encode to 0. */
  private final int[] shiftedColumns;

  /** How many columns at the start are numeric, and so are features of the same index. */
  private final int leadingNumeric;

  RowEncoder(
      ColumnKind[] kinds,
      int[] starts,
      double[] fills,
      double[] shifts,
      double[] scales,
      boolean sparse) {
    this.kinds = kinds;
    this.starts = starts;
    this.fills = Arrays.stream(fills).map(fill -> Double.isNaN(fill) ? 0 : fill).toArray();
    this.shifts = shifts;
    this.scales = scales;
    this.sparse = sparse;
    blank = new double[shifts.length];
    Arrays.setAll(blank, feature -> (0 - shifts[feature]) * scales[feature]);
    shiftedColumns =
        IntStream.range(0, kinds.length)
            .filter(c -> kinds[c] == ColumnKind.NUMERIC && blank[starts[c]] != 0)
            .toArray();
    leadingNumeric =
        (int) Arrays.stream(kinds).takeWhile(kind -> kind == ColumnKind.NUMERIC).count();
  }

  /** Returns the raw column whose value cannot be used, or -1. */
  int encode(Row raw, Row into) {
    if (sparse) {
      return encodeSparse(raw, into);
    }
    double[] cells = raw.isSparse() ? raw.toArray(kinds.length) : raw.values();
    return encodeDense(cells, into.startDense(shifts.length));
  }

  private int encodeDense(double[] cells, double[] point) {
    // One look at the sum tells whether any leading cell is missing or too large.
    int checked = Require.isUsable(scaleLeading(cells, point)) ? leadingNumeric : 0;
    for (int c = checked; c < kinds.length; c++) {
      int first = starts[c];
      if (kinds[c] == ColumnKind.NUMERIC) {
        point[first] = number(c, cells[c]);
        if (!Require.isUsable(point[first])) {
          return c;
        }
      } else if (kinds[c] == ColumnKind.NOMINAL) {
        System.arraycopy(blank, first, point, first, starts[c + 1] - first);
        int feature = indicator(c, cells[c]);
        if (feature >= 0) {
          point[feature] = (1 - shifts[feature]) * scales[feature];
        }
      }
    }
    return -1;
  }

  /** Returns the sum of the features' magnitudes. */
  private double scaleLeading(double[] cells, double[] point) {
    double even = 0;
    double odd = 0;
    int c = 0;
    for (; c < leadingNumeric - 1; c += 2) {
      double first = (cells[c] - shifts[c]) * scales[c];
      double second = (cells[c + 1] - shifts[c + 1]) * scales[c + 1];
      point[c] = first;
      point[c + 1] = second;
      even += Math.abs(first);
      odd += Math.abs(second);
    }
    if (c < leadingNumeric) {
      point[c] = (cells[c] - shifts[c]) * scales[c];
      even += Math.abs(point[c]);
    }
    return even + odd;
  }

  /** Walks the row's entries and the shifted columns together, in column order. */
  private int encodeSparse(Row raw, Row into) {
    into.startSparse(2 * raw.count() + shiftedColumns.length);
    int shifted = 0;
    for (int entry = 0; entry <= raw.count(); entry++) {
      int c = entry < raw.count() ? raw.column(entry) : kinds.length;
      for (; shifted < shiftedColumns.length && shiftedColumns[shifted] <= c; shifted++) {
        if (shiftedColumns[shifted] < c) {
          int feature = starts[shiftedColumns[shifted]];
          into.add(feature, blank[feature]);
        }
      }
      if (entry < raw.count() && !addEntry(c, raw.value(entry), into)) {
        return c;
      }
    }
    return -1;
  }

  private boolean addEntry(int c, double cell, Row into) {
    int first = starts[c];
    if (kinds[c] == ColumnKind.NUMERIC) {
      double feature = number(c, cell);
      into.add(first, feature);
      return Require.isUsable(feature);
    }
    if (kinds[c] == ColumnKind.NOMINAL) {
      int feature = indicator(c, cell);
      if (feature != first) {
        into.add(first, blank[first]);
      }
      if (feature >= 0) {
        into.add(feature, (1 - shifts[feature]) * scales[feature]);
      }
    }
    return true;
  }

  private double number(int c, double cell) {
    return ((Double.isNaN(cell) ? fills[c] : cell) - shifts[starts[c]]) * scales[starts[c]];
  }

  /** The feature that a nominal cell sets; -1 for none, as for a value that was never seen. */
  private int indicator(int c, double cell) {
    int value = (int) (Double.isNaN(cell) ? fills[c] : cell);
    int width = starts[c + 1] - starts[c];
    if (width == 1) {
      return value == 1 ? starts[c] : -1;
    }
    return value >= 0 && value < width ? starts[c] + value : -1;
  }
}
