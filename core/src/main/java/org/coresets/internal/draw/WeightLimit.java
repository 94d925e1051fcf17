package org.coresets.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;

/** Repeating or reweighting heavy rows can pass the limit on weight that the data itself keeps. */
public final class WeightLimit {
  private WeightLimit() {}

  /** Rows of positive weight, scaled down if their total is too large to compute with. */
  public static Rows kept(Rows rows) {
    double[] weights = IntStream.range(0, rows.size()).mapToDouble(rows::weight).toArray();
    double total = Arrays.stream(weights).sum();
    double most = Require.LARGEST_MAGNITUDE / 2;
    if (total <= most) {
      return rows;
    }
    // No weight may become 0, which would drop its row.
    Arrays.setAll(weights, i -> Math.max(Double.MIN_VALUE, weights[i] * (most / total)));
    return rows.withWeights(weights);
  }
}
