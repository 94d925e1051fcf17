package org.coresets.internal.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.jspecify.annotations.Nullable;

/** Draws rows in proportion to weight times factor, with no table the size of the data. */
public final class WeightedDraws {
  /** A draw looks at single rows only in the stretch that it falls into. */
  private static final int STRETCH = 32;

  private WeightedDraws() {}

  /** The sum of weight times factor. Without factors, the sum of the weights. */
  public static double total(CheckedRows rows, double @Nullable [] factors) {
    if (factors == null) {
      return rows.totalWeight();
    }
    return mass(rows, factors, 0, factors.length);
  }

  private static double mass(CheckedRows rows, double @Nullable [] factors, int row) {
    return factors == null ? rows.weight(row) : rows.weight(row) * factors[row];
  }

  private static double mass(CheckedRows rows, double @Nullable [] factors, int from, int to) {
    double sum = 0;
    int i = from;
    // In fours, so that few additions wait for the one before them.
    for (; i < to - 3; i += 4) {
      sum +=
          (mass(rows, factors, i) + mass(rows, factors, i + 1))
              + (mass(rows, factors, i + 2) + mass(rows, factors, i + 3));
    }
    for (; i < to; i++) {
      sum += mass(rows, factors, i);
    }
    return sum;
  }

  /** Independent draws, in ascending order. The total must be above 0. */
  public static int[] draw(
      CheckedRows rows,
      double @Nullable [] factors,
      double total,
      int draws,
      SplittableRandom random) {
    double[] marks = new double[draws];
    Arrays.setAll(marks, i -> random.nextDouble() * total);
    Arrays.sort(marks);
    int[] drawn = new int[draws];
    int count = 0;
    double passed = 0;
    for (int from = 0, to; from < rows.size() && count < draws; from = to) {
      to = from + Math.min(STRETCH, rows.size() - from);
      double stretch = mass(rows, factors, from, to);
      if (marks[count] >= passed + stretch) {
        passed += stretch;
        continue;
      }
      for (int i = from; i < to; i++) {
        passed += mass(rows, factors, i);
        while (count < draws && marks[count] < passed) {
          drawn[count++] = i;
        }
      }
    }
    if (count < draws) {
      // Rounding can leave a mark just past the end.
      Arrays.fill(drawn, count, draws, lastWithMass(rows, factors));
    }
    return drawn;
  }

  private static int lastWithMass(CheckedRows rows, double @Nullable [] factors) {
    int row = rows.size() - 1;
    while (row > 0 && !(mass(rows, factors, row) > 0)) {
      row--;
    }
    return row;
  }
}
