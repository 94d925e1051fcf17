package org.coresets.stream;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.jspecify.annotations.Nullable;

/**
 * Independent draws in proportion to weight from data that comes in parts. Each draw passes to a
 * new part with the chance of that part's share of the weight, so merging adds no error. Immutable.
 */
final class UniformSample implements Serializable {
  private static final long serialVersionUID = 1L;

  static final UniformSample EMPTY = new UniformSample(new Drawn[0], 0);

  private final Drawn[] draws;
  private final double weight;

  private UniformSample(Drawn[] draws, double weight) {
    this.draws = draws;
    this.weight = weight;
  }

  /** A sample of so many draws from this one's rows and those of the block, which has some. */
  UniformSample plus(RowBuffer block, int size, SplittableRandom random) {
    double[] ends = new double[block.size()];
    Arrays.setAll(ends, row -> block.weight(row) + (row == 0 ? 0 : ends[row - 1]));
    double total = ends[ends.length - 1];
    Map<Integer, Drawn> copies = new HashMap<>();
    IntFunction<Drawn> draw =
        place -> {
          int found = Arrays.binarySearch(ends, random.nextDouble() * total);
          return copies.computeIfAbsent(
              found < 0 ? -found - 1 : found, row -> new Drawn(block.read(row, new Row())));
        };
    return plus(total, size, draw, random);
  }

  /** A sample of both samples' rows. They have the same number of draws, unless one is empty. */
  UniformSample plus(UniformSample other, SplittableRandom random) {
    return other.draws.length == 0
        ? this
        : plus(other.weight, other.draws.length, place -> other.draws[place], random);
  }

  private UniformSample plus(
      double added, int size, IntFunction<Drawn> draw, SplittableRandom random) {
    double share = added / (weight + added);
    Drawn[] mixed = new Drawn[size];
    Arrays.setAll(mixed, place -> random.nextDouble() < share ? draw.apply(place) : draws[place]);
    return new UniformSample(mixed, weight + added);
  }

  int size() {
    return draws.length;
  }

  /** Each drawn row once, with weights that sum to the data's. */
  RowBuffer rows() {
    Map<Drawn, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(draws).forEach(drawn -> counts.merge(drawn, 1, Integer::sum));
    RowBuffer rows = new RowBuffer();
    counts.forEach(
        (drawn, count) -> rows.add(drawn.row(), weight / draws.length * count, rows.size(), null));
    return rows;
  }

  /** A row's cells. All draws of one row share one instance. */
  private static final class Drawn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int @Nullable [] columns;
    private final double[] values;

    Drawn(Row row) {
      columns = row.isSparse() ? IntStream.range(0, row.count()).map(row::column).toArray() : null;
      values = Arrays.copyOf(row.values(), row.count());
    }

    Row row() {
      return columns == null ? new Row().wrap(values) : new Row().wrap(columns, values);
    }
  }
}
