package org.coresets.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.Spread;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** What summarising and fitting need to know about all rows: a snapshot of their profile. */
final class ColumnFacts {
  final SlotSchema schema;
  final Encoding unscaled;
  final boolean sparse;

  /** The weight of one observation: 1, or the mean weight where that is less. */
  final double unit;

  private final ColumnStatistics[] numeric;

  /** A nominal column has the values seen, or those declared if they are more. */
  ColumnFacts(Profile profile, int[] declaredValues) {
    ColumnKind[] kinds = profile.kinds().toArray(new ColumnKind[0]);
    Require.columns(kinds.length, declaredValues.length, "The list of value counts");
    double[] fills = new double[kinds.length];
    int[] values = new int[kinds.length];
    List<ColumnStatistics> numbers = new ArrayList<>();
    for (int c = 0; c < kinds.length; c++) {
      ColumnStatistics column = profile.column(c);
      if (Double.isNaN(column.mean())) {
        kinds[c] = ColumnKind.IGNORED;
      } else if (kinds[c] == ColumnKind.NUMERIC) {
        fills[c] = column.mean();
        numbers.add(column);
      } else {
        fills[c] = column.mode();
        values[c] = Math.max(column.values(), declaredValues[c]);
      }
    }
    schema = new SlotSchema(kinds, fills, values);
    numeric = numbers.toArray(new ColumnStatistics[0]);
    unscaled = Encoding.fit(profile, Scaling.NONE);
    sparse = profile.isSparse();
    unit = Math.min(1, profile.totalWeight() / profile.rowCount());
  }

  /** The given facts, or else those of the rows taken as numeric. */
  static ColumnFacts orMeasured(@Nullable ColumnFacts given, Rows rows, Run run) {
    if (given != null) {
      Require.columns(given.schema.kinds.length, rows.columns(), "The data");
      return given;
    }
    return new ColumnFacts(Spread.profile(rows, run), new int[rows.columns()]);
  }

  ColumnStatistics numeric(int slot) {
    return numeric[slot];
  }

  double[] means() {
    return Arrays.stream(numeric).mapToDouble(ColumnStatistics::mean).toArray();
  }

  /** Whether a numeric column is mostly 0, so that it pays to visit its other cells alone. */
  boolean isMostlyZero(int slot) {
    ColumnStatistics column = numeric[slot];
    double mean = column.mean();
    boolean indicator =
        column.min() == 0 && column.max() == 1 && column.variance() > 0.99 * mean * (1 - mean);
    boolean wide = sparse && numeric.length > CellLayout.ALWAYS_DENSE;
    return (indicator || wide) && 4 * mean * mean <= column.variance();
  }
}
