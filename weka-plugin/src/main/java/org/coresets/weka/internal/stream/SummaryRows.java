package org.coresets.weka.internal.stream;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.stream.Summary;

/** A streamed summary as the rows that a scheme goes on with. */
public final class SummaryRows {
  private SummaryRows() {}

  /** The summary's rows as points, whose weights sum to the stream's. */
  public static Rows points(Summary summary) {
    return withTotal(summary, Summary::points);
  }

  /** The summary's raw rows, whose weights sum to the stream's. */
  public static Rows rows(Summary summary) {
    return withTotal(summary, Summary::rows);
  }

  private static Rows withTotal(Summary summary, Function<Summary, Rows> view) {
    if (summary.size() == 0) {
      throw new IllegalArgumentException(
          "No row can be used: all %s have weight 0 or lack their class"
              .formatted(summary.rowsSeen()));
    }
    Rows points = view.apply(summary);
    double[] weights = IntStream.range(0, points.size()).mapToDouble(points::weight).toArray();
    double factor = summary.totalWeight() / Arrays.stream(weights).sum();
    // The unbiased samplers keep the total only on average. Others' weights stay as they are.
    return Math.abs(factor - 1) < 1e-12
        ? points
        : points.withWeights(Arrays.stream(weights).map(w -> w * factor).toArray());
  }
}
