package org.coresets.encoding;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Maps raw rows to finite points. It is fitted once, on the full data, and stored with the model.
 * Immutable and thread-safe.
 *
 * <p>A numeric column becomes one feature. A nominal column becomes an indicator for each value, or
 * one for its second value if it has only two. A missing cell counts as the column's mean or mode.
 * A feature is {@code (cell or indicator - shift) * scale}.
 *
 * <p>The points are sparse if the raw rows were, or if indicators would make dense ones mostly
 * zeros. Shifts are then chosen to keep zeros zero, which changes no distance.
 */
public final class Encoding implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String FLATTENED =
      " Scaling flattens the rest of such a column, which then counts for little. Correct the cell,"
          + " take the column's logarithm, or choose robust scaling where that is an option.";

  private final ColumnKind[] kinds;

  /** Raw column c has the features from starts[c] up to starts[c + 1]. */
  private final int[] starts;

  /** What a missing cell counts as; NaN where the column had no values. */
  private final double[] fills;

  private final double[] shifts;
  private final double[] scales;
  private final boolean sparse;
  private transient volatile @Nullable RowEncoder encoder;

  Encoding(
      ColumnKind[] kinds,
      int[] starts,
      double[] fills,
      double[] shifts,
      double[] scales,
      boolean sparse) {
    this.kinds = kinds;
    this.starts = starts;
    this.fills = fills;
    this.shifts = shifts;
    this.scales = scales;
    this.sparse = sparse;
  }

  /**
   * Fits an encoding to the profiled rows.
   *
   * @throws IllegalArgumentException for {@link Scaling#ROBUST}, which needs the rows too
   */
  public static Encoding fit(Profile profile, Scaling scaling) {
    if (scaling == Scaling.ROBUST) {
      throw new IllegalArgumentException("Robust scaling needs the rows beside their profile");
    }
    return new EncodingFit(profile, scaling, column -> Optional.empty()).encoding();
  }

  /**
   * The same for any scaling. It {@linkplain Run#warn warns} where a range or a deviation is that
   * of a few {@linkplain WildCells wild cells}.
   *
   * @param rows the raw rows that were profiled, or a weighted summary of them
   */
  public static Encoding fit(Profile profile, Scaling scaling, Rows rows, Run run) {
    if (scaling == Scaling.ROBUST) {
      return new EncodingFit(profile, scaling, WildCells.of(profile, rows, run)::without)
          .encoding();
    }
    if (scaling != Scaling.NONE) {
      WildCells.of(profile, rows, run)
          .describe(run)
          .ifPresent(cells -> run.warn(cells + FLATTENED));
    }
    return fit(profile, scaling);
  }

  /** The number of features. */
  public int features() {
    return shifts.length;
  }

  /** A view of raw rows, dense or sparse, as points. Weights and labels pass through. */
  public Rows apply(Rows raw) {
    Require.columns(kinds.length, raw.columns(), "The data");
    return new EncodedRows(raw, this, encoder());
  }

  /** The raw column that a feature comes from. */
  public int columnOf(int feature) {
    Objects.checkIndex(feature, features());
    int low = 0;
    int high = kinds.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle + 1] > feature) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The nominal value that a feature indicates, or -1 if the feature is numeric. */
  public int valueOf(int feature) {
    int column = columnOf(feature);
    if (kinds[column] == ColumnKind.NUMERIC) {
      return -1;
    }
    return starts[column + 1] - starts[column] == 1 ? 1 : feature - starts[column];
  }

  /** What is subtracted from a feature's cell or indicator. */
  public double shift(int feature) {
    return shifts[feature];
  }

  /** What the difference is multiplied by; 0 for a feature that scaling cannot tell apart. */
  public double scale(int feature) {
    return scales[feature];
  }

  /**
   * A point, such as a centre, as a raw row in the user's units. A nominal column gets the value
   * with the largest share. Ignored columns, and those that had no values, are NaN.
   */
  public double[] decode(double[] point) {
    Require.columns(features(), point.length, "The point");
    double[] cells = fills.clone();
    for (int column = 0; column < kinds.length; column++) {
      int first = starts[column];
      int width = starts[column + 1] - first;
      if (Double.isNaN(fills[column])) {
        continue;
      }
      if (kinds[column] == ColumnKind.NUMERIC) {
        cells[column] = unscale(point, first);
      } else if (width == 1) {
        cells[column] = unscale(point, first) > 0.5 ? 1 : 0;
      } else {
        int mode = 0;
        for (int value = 1; value < width; value++) {
          mode = unscale(point, first + value) > unscale(point, first + mode) ? value : mode;
        }
        cells[column] = mode;
      }
    }
    return cells;
  }

  private double unscale(double[] point, int feature) {
    return shifts[feature] + (scales[feature] == 0 ? 0 : point[feature] / scales[feature]);
  }

  boolean isSparse() {
    return sparse;
  }

  private RowEncoder encoder() {
    RowEncoder built = encoder;
    if (built == null) {
      built = new RowEncoder(kinds, starts, fills, shifts, scales, sparse);
      encoder = built;
    }
    return built;
  }
}
