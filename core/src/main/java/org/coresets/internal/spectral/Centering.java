package org.coresets.internal.spectral;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;

/**
 * Subtracts a mean without filling in zeros. A column whose mean exceeds its deviation is mostly
 * non-zero anyway, and is shifted cell by cell, so that a large offset cancels nothing. The {@link
 * #rest} of the mean is small, and is left for the caller to subtract from its sums.
 */
public final class Centering {
  private final double[] mean;
  private final double[] origin;
  private final double[] rest;
  private final int[] shifted;
  private final double restSquared;

  /** Centres at the mean, given each column's variance or more. */
  public Centering(double[] mean, IntToDoubleFunction variance) {
    this.mean = mean;
    shifted =
        IntStream.range(0, mean.length)
            .filter(c -> mean[c] * mean[c] > variance.applyAsDouble(c))
            .toArray();
    origin = new double[mean.length];
    rest = mean.clone();
    for (int c : shifted) {
      origin[c] = mean[c];
      rest[c] = 0;
    }
    restSquared = Vectors.dot(rest, rest);
  }

  /** Centres at the rows' weighted mean. */
  public static Centering of(CheckedRows rows, Run run) {
    Profile profile =
        Profile.of(rows, Collections.nCopies(rows.columns(), ColumnKind.NUMERIC), run);
    double[] mean = new double[rows.columns()];
    Arrays.setAll(mean, c -> profile.column(c).mean());
    return new Centering(mean, c -> profile.column(c).variance());
  }

  /** The mean; not a copy. */
  public double[] mean() {
    return mean;
  }

  /** What a shifted row still exceeds the centred one by; not a copy. */
  public double[] rest() {
    return rest;
  }

  /** Reads a row and shifts it. */
  public Row read(Rows rows, int row, Row into) {
    rows.read(row, into.scratch());
    return shift(into.scratch(), into);
  }

  /** Makes the holder the shifted row, with no entries that are 0, and returns it. */
  public Row shift(Row row, Row into) {
    return shift(row, origin, shifted, into);
  }

  /**
   * Makes the holder the row minus an origin, with room for one more entry, and returns it.
   *
   * @param shifted the columns in which the origin is not 0
   */
  public static Row shift(Row row, double[] origin, int[] shifted, Row into) {
    double[] values = row.values();
    if (!row.isSparse()) {
      into.startSparse(origin.length + 1);
      for (int c = 0; c < origin.length; c++) {
        into.add(c, values[c] - origin[c]);
      }
      return into;
    }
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
        into.add(c, values[entry] - origin[c]);
      }
    }
    return into;
  }

  /** A shifted row's squared distance from the mean. */
  public double squaredLength(Row shiftedRow) {
    double sum = restSquared;
    for (int entry = 0; entry < shiftedRow.count(); entry++) {
      double value = shiftedRow.value(entry);
      sum += value * (value - 2 * rest[shiftedRow.column(entry)]);
    }
    return Math.max(0, sum);
  }
}
