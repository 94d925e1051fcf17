package org.coresets.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** The positive weights of some rows, read once. Equal weights take no memory. */
final class RowWeights {
  private record Tally(int positive, double total, double least, double greatest) {
    Tally plus(Tally other) {
      return new Tally(
          positive + other.positive,
          total + other.total,
          Math.min(least, other.least),
          Math.max(greatest, other.greatest));
    }
  }

  private final int count;
  private final double total;
  private final double common;
  private final double @Nullable [] each;
  private final int @Nullable [] sourceRows;

  private RowWeights(
      int count,
      double total,
      double common,
      double @Nullable [] each,
      int @Nullable [] sourceRows) {
    this.count = count;
    this.total = total;
    this.common = common;
    this.each = each;
    this.sourceRows = sourceRows;
  }

  static RowWeights read(Rows rows, Run run) {
    if (rows.size() == 0) {
      throw new IllegalArgumentException("The data has no rows");
    }
    Tally tally = Parallel.reduce(run, rows.size(), (a, b) -> tally(rows, a, b), Tally::plus);
    if (tally.positive == 0) {
      throw new IllegalArgumentException("The data has no rows of weight above 0");
    }
    if (!Require.isUsable(tally.total)) {
      throw new IllegalArgumentException(
          "The weights sum to %s; scale them to at most %s"
              .formatted(tally.total, Require.LARGEST_MAGNITUDE));
    }
    int[] kept =
        tally.positive == rows.size()
            ? null
            : IntStream.range(0, rows.size()).filter(i -> rows.weight(i) > 0).toArray();
    if (tally.least == tally.greatest) {
      return new RowWeights(tally.positive, tally.positive * tally.least, tally.least, null, kept);
    }
    double[] each = new double[tally.positive];
    Arrays.setAll(each, i -> rows.weight(kept == null ? i : kept[i]));
    return new RowWeights(each.length, Arrays.stream(each).sum(), 0, each, kept);
  }

  private static Tally tally(Rows rows, int from, int to) {
    int positive = 0;
    double total = 0;
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int i = from; i < to; i++) {
      double weight = rows.weight(i);
      if (weight > 0 && weight < Double.POSITIVE_INFINITY) {
        positive++;
        total += weight;
        least = weight < least ? weight : least;
        greatest = weight > greatest ? weight : greatest;
      } else if (weight != 0) {
        Require.notNegative(weight, "The weight of " + rows.describeRow(i));
      }
    }
    return new Tally(positive, total, least, greatest);
  }

  /** The same weights for a source from which the absent rows are gone already. */
  RowWeights renumbered() {
    return new RowWeights(count, total, common, each, null);
  }

  int count() {
    return count;
  }

  double total() {
    return total;
  }

  double get(int row) {
    return each == null ? common : each[row];
  }

  int sourceRow(int row) {
    return sourceRows == null ? row : sourceRows[row];
  }
}
