package org.coresets.internal.classify;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.Shift;

/**
 * A typical value of each column. Measured from it, rows lose their large offsets, and scaled
 * indicators are sparse again. A linear model with a free intercept is the same from any origin.
 */
public final class Origin implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int PROBES = 63;

  private final double[] values;
  private final Shift shift;

  private Origin(double[] values) {
    this.values = values;
    shift = new Shift(values);
  }

  /** The medians of a few evenly spaced rows. */
  public static Origin of(Rows rows) {
    int probes = Math.min(PROBES, rows.size());
    Map<Integer, double[]> cells = new HashMap<>();
    Row row = new Row();
    for (int probe = 0; probe < probes; probe++) {
      rows.read((int) ((long) probe * rows.size() / probes), row);
      for (int entry = 0; entry < row.count(); entry++) {
        cells.computeIfAbsent(row.column(entry), c -> new double[probes])[probe] = row.value(entry);
      }
    }
    double[] medians = new double[rows.columns()];
    cells.forEach(
        (column, seen) -> {
          Arrays.sort(seen);
          medians[column] = seen[probes / 2];
        });
    return new Origin(medians);
  }

  /** The columns of a moved row: the data's, and a last one that is always 1. */
  public int width() {
    return values.length + 1;
  }

  /** Writes the row as seen from here, in sparse form, and returns the holder. */
  public Row move(Row row, Row into) {
    shift.apply(row, into).add(values.length, 1);
    return into;
  }

  /** The vector that gives moved rows what the coefficients and intercept give the rows. */
  public double[] vector(double[] coefficients, double intercept) {
    double[] vector = Arrays.copyOf(coefficients, width());
    vector[values.length] = intercept + Vectors.dot(values, coefficients);
    return vector;
  }

  /** The intercept that, with the vector's other entries, undoes {@link #vector}. */
  public double intercept(double[] vector) {
    return vector[values.length] - Vectors.dot(values, vector);
  }
}
