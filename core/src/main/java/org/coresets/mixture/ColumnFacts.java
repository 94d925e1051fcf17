package org.coresets.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.encoding.WildCells;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.CellMap;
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

  /** Each numeric column, without its wild cells once some rows have shown which those are. */
  private final ColumnStatistics[] numeric;

  private final int[] wildSlots;

  /** Null once wild cells have been looked for. */
  private final @Nullable Profile unsearched;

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
    unsearched = profile.copy();
    wildSlots = new int[0];
  }

  private ColumnFacts(ColumnFacts whole, WildCells wild) {
    numeric = new ColumnStatistics[whole.numeric.length];
    double[] fills = whole.schema.fills.clone();
    for (int slot = 0; slot < numeric.length; slot++) {
      int column = whole.schema.numeric[slot];
      ColumnStatistics bulk = wild.without(column).orElse(whole.numeric[slot]);
      numeric[slot] = bulk;
      // A mean that wild cells have dragged away from all others would make missing cells wild.
      fills[column] =
          fills[column] < bulk.min() || fills[column] > bulk.max() ? bulk.mean() : fills[column];
    }
    schema = new SlotSchema(whole.schema.kinds, fills, whole.schema.values);
    unscaled = whole.unscaled;
    sparse = whole.sparse;
    unit = whole.unit;
    unsearched = null;
    wildSlots =
        IntStream.range(0, numeric.length)
            .filter(slot -> wild.without(schema.numeric[slot]).isPresent())
            .toArray();
  }

  /**
   * The given facts, or else those of the rows taken as numeric. Wild cells set no scale in them.
   */
  static ColumnFacts orMeasured(@Nullable ColumnFacts given, Rows rows, Run run) {
    ColumnFacts facts =
        given != null ? given : new ColumnFacts(Spread.profile(rows, run), new int[rows.columns()]);
    Require.columns(facts.schema.kinds.length, rows.columns(), "The data");
    return facts.unsearched == null
        ? facts
        : new ColumnFacts(facts, WildCells.of(facts.unsearched, rows, run));
  }

  /** Raw rows as finite points, in their own units. */
  Rows points(Rows raw) {
    boolean ownFills =
        Arrays.stream(wildSlots)
            .anyMatch(slot -> schema.fills[schema.numeric[slot]] == numeric[slot].mean());
    CellMap filling = (column, value) -> Double.isNaN(value) ? schema.fills[column] : value;
    return unscaled.apply(ownFills ? filling.over(raw) : raw);
  }

  /** The rows with a cell that lies farther from the rest of its column than that is wide. */
  BitSet wildRows(Rows raw) {
    BitSet wild = new BitSet();
    Row row = new Row();
    for (int i = 0; i < raw.size() && wildSlots.length > 0; i++) {
      raw.read(i, row);
      for (int entry = 0; entry < row.count(); entry++) {
        if (schema.kinds[row.column(entry)] == ColumnKind.NUMERIC) {
          ColumnStatistics bulk = numeric[schema.firstSlots[row.column(entry)]];
          double width = bulk.max() - bulk.min();
          if (row.value(entry) < bulk.min() - width || row.value(entry) > bulk.max() + width) {
            wild.set(i);
          }
        }
      }
    }
    return wild;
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
