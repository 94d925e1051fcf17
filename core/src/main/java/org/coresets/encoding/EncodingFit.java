package org.coresets.encoding;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/** Chooses the layout, shifts and scales of an {@link Encoding}. */
final class EncodingFit {
  /** Dense tiles are so much faster that they win up to about this many features a raw column. */
  private static final int MOST_DENSE_FEATURES_PER_COLUMN = 8;

  private static final int ALWAYS_DENSE_FEATURES = 64;

  private final Scaling scaling;

  /** A column without its wild cells, if those are to be left out. */
  private final IntFunction<Optional<ColumnStatistics>> bulks;

  private final double totalWeight;
  private final ColumnKind[] kinds;
  private final ColumnStatistics[] columns;
  private final int[] starts;
  private final double[] fills;
  private final double[] shifts;
  private final double[] scales;
  private final boolean sparse;

  EncodingFit(Profile profile, Scaling scaling, IntFunction<Optional<ColumnStatistics>> bulks) {
    this.bulks = bulks;
    this.scaling = scaling;
    totalWeight = profile.totalWeight();
    kinds = profile.kinds().toArray(new ColumnKind[0]);
    columns = new ColumnStatistics[kinds.length];
    Arrays.setAll(columns, profile::column);
    starts = new int[kinds.length + 1];
    for (int c = 0; c < kinds.length; c++) {
      starts[c + 1] = Math.addExact(starts[c], width(kinds[c], columns[c]));
    }
    int features = starts[kinds.length];
    fills = new double[kinds.length];
    shifts = new double[features];
    scales = new double[features];
    long mostDense = ALWAYS_DENSE_FEATURES + (long) MOST_DENSE_FEATURES_PER_COLUMN * kinds.length;
    sparse = profile.isSparse() || features > mostDense;
  }

  private static int width(ColumnKind kind, ColumnStatistics column) {
    return switch (kind) {
      case IGNORED -> 0;
      case NUMERIC -> 1;
      case NOMINAL -> column.values() > 2 ? column.values() : 1;
    };
  }

  Encoding encoding() {
    for (int c = 0; c < kinds.length; c++) {
      if (columns[c].count == 0) {
        fills[c] = Double.NaN;
      } else if (kinds[c] == ColumnKind.NUMERIC) {
        fitNumeric(c);
      } else {
        fitNominal(c);
      }
    }
    return new Encoding(kinds, starts, fills, shifts, scales, sparse);
  }

  private void fitNumeric(int c) {
    ColumnStatistics column = bulks.apply(c).orElse(columns[c]);
    int feature = starts[c];
    fills[c] = column.mean();
    // A column that is stored in every sparse row can be shifted at no cost.
    boolean shiftable = !sparse || columns[c].min() > 0 || columns[c].max() < 0;
    switch (scaling) {
      case NONE -> scales[feature] = 1;
      case RANGE, ROBUST -> {
        shifts[feature] = shiftable ? column.min() : 0;
        scales[feature] = inverse(column.max() - column.min());
      }
      case STANDARD -> {
        shifts[feature] = shiftable ? column.mean() : 0;
        scales[feature] = inverseDeviation(column.variance() * column.presentWeight());
      }
    }
  }

  private void fitNominal(int c) {
    ColumnStatistics column = columns[c];
    int width = starts[c + 1] - starts[c];
    fills[c] = column.mode();
    for (int i = 0; i < width; i++) {
      int feature = starts[c] + i;
      int value = width == 1 ? 1 : i;
      double weight = column.valueWeight(value) + (value == fills[c] ? column.missingWeight() : 0);
      double share = weight / totalWeight;
      if (scaling == Scaling.STANDARD) {
        boolean constant = column.min() == column.max();
        scales[feature] = constant ? 0 : inverseDeviation(weight * Math.max(0, 1 - share));
        shifts[feature] = sparse && !constant ? 0 : share;
      } else {
        scales[feature] = width == 1 ? 1 : Math.sqrt(0.5);
      }
      if (sparse && value == 0 && scales[feature] != 0) {
        // Sparse rows leave out value 0, so all of its features must be 0.
        shifts[feature] = 1;
      }
    }
  }

  private double inverseDeviation(double sumOfSquares) {
    return inverse(Math.sqrt(sumOfSquares / (totalWeight > 1 ? totalWeight - 1 : totalWeight)));
  }

  private static double inverse(double spread) {
    return spread >= Double.MIN_NORMAL ? 1 / spread : 0;
  }
}
