package org.coresets.internal.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.jspecify.annotations.Nullable;

/** Draws rows in proportion to weight times factor, with no table the size of the data. */
public final class WeightedDraws {
  private WeightedDraws() {}

  /** The sum of weight times factor. Without factors, the sum of the weights. */
  public static double total(CheckedRows rows, double @Nullable [] factors) {
    if (factors == null) {
      return rows.totalWeight();
    }
    double total = 0;
    for (int i = 0; i < factors.length; i++) {
      total += rows.weight(i) * factors[i];
    }
    return total;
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
    int lastWithMass = 0;
    double passed = 0;
    for (int i = 0; i < rows.size() && count < draws; i++) {
      double mass = factors == null ? rows.weight(i) : rows.weight(i) * factors[i];
      passed += mass;
      lastWithMass = mass > 0 ? i : lastWithMass;
      while (count < draws && marks[count] < passed) {
        drawn[count++] = i;
      }
    }
    // Rounding can leave a mark just past the end.
    Arrays.fill(drawn, count, draws, lastWithMass);
    return drawn;
  }
}
