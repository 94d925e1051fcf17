package org.coresets.internal.spectral;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.Shift;
import org.coresets.internal.rows.Spread;
import org.coresets.run.Run;

/**
 * Subtracts a mean without filling in zeros. A column whose mean exceeds its deviation is mostly
 * non-zero anyway, and is shifted cell by cell, so that a large offset cancels nothing. The {@link
 * #rest} of the mean is small, and is left for the caller to subtract from its sums.
 */
public final class Centering {
  private final double[] mean;
  private final Shift shift;
  private final double[] rest;

  private final double restSquared;

  /** Centres at the mean, given each column's variance or more. */
  public Centering(double[] mean, IntToDoubleFunction variance) {
    this.mean = mean;
    double[] origin = new double[mean.length];
    rest = mean.clone();
    for (int c = 0; c < mean.length; c++) {
      if (mean[c] * mean[c] > variance.applyAsDouble(c)) {
        origin[c] = mean[c];
        rest[c] = 0;
      }
    }
    shift = new Shift(origin);
    restSquared = Vectors.dot(rest, rest);
  }

  /** Centres at the rows' weighted mean. */
  public static Centering of(CheckedRows rows, Run run) {
    Profile profile = Spread.profile(rows, run);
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
    return shift.apply(row, into);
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
