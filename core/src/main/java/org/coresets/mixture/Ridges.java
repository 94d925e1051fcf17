package org.coresets.mixture;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;

/** What is added to each numeric column's variance in a Gaussian component. */
final class Ridges {
  /** The default's bounds, as shares of the column's variance. */
  private static final double LEAST_SHARE = 1e-6;

  private static final double MOST_SHARE = 1e-3;

  /** What stands in for a ridge of 0, under which a collapsed component has no density. */
  private static final double VANISHING_SHARE = 1e-14;

  private static final int INSPECTED_ROWS = 4096;

  private Ridges() {}

  static double[] given(double ridge, ColumnFacts facts) {
    double[] ridges = new double[facts.schema.numeric.length];
    Arrays.setAll(ridges, j -> ridge > 0 ? ridge : VANISHING_SHARE * scale(facts, j));
    return ridges;
  }

  /**
   * The variance of rounding to the column's finest step, within bounds. With less, a spike on one
   * repeated value of rounded data would be likelier than a real cluster.
   */
  static double[] scaled(Rows rows, ColumnFacts facts) {
    double[] ridges = steps(rows, facts);
    for (int j = 0; j < ridges.length; j++) {
      double rounding = Math.min(ridges[j] * ridges[j] / 12, MOST_SHARE * scale(facts, j));
      ridges[j] = Math.max(rounding, LEAST_SHARE * scale(facts, j));
    }
    return ridges;
  }

  private static double scale(ColumnFacts facts, int slot) {
    double variance = facts.numeric(slot).variance();
    return variance > 0 ? variance : 1;
  }

  /** The least gap between different values of each column; 0 if it is constant. */
  private static double[] steps(Rows rows, ColumnFacts facts) {
    SlotSchema schema = facts.schema;
    DoubleStream.Builder[] seen = new DoubleStream.Builder[schema.numeric.length];
    Arrays.setAll(
        seen, j -> DoubleStream.builder().add(facts.numeric(j).min()).add(facts.numeric(j).max()));
    Row row = new Row();
    int inspected = Math.min(rows.size(), INSPECTED_ROWS);
    SplittableRandom random = new SplittableRandom(0);
    for (long i = 0; i < inspected; i++) {
      // One row from each stretch, but at no fixed place, which could fall in with a period.
      rows.read(
          (int) random.nextLong(i * rows.size() / inspected, (i + 1) * rows.size() / inspected),
          row);
      for (int entry = 0; entry < row.count(); entry++) {
        int column = row.column(entry);
        // Zeros are skipped so that dense and sparse rows agree, as are missing cells.
        if (schema.kinds[column] == ColumnKind.NUMERIC && Math.abs(row.value(entry)) > 0) {
          seen[schema.firstSlots[column]].add(row.value(entry));
        }
      }
    }
    return Arrays.stream(seen).mapToDouble(cells -> leastGap(cells.build().toArray())).toArray();
  }

  private static double leastGap(double[] values) {
    Arrays.sort(values);
    double least = values[values.length - 1] - values[0];
    for (int i = 1; i < values.length; i++) {
      least = values[i] > values[i - 1] ? Math.min(least, values[i] - values[i - 1]) : least;
    }
    return least;
  }
}
