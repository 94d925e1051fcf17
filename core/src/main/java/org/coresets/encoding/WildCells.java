package org.coresets.encoding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * <em>For adapters.</em> The numeric columns in which a few cells lie so far from the rest that
 * they make up most of the range, as a typing error or a code such as 99999 does. Up to 5% of the
 * weight at either end can be wild. The rest is estimated from a fixed sample of up to 1,024 rows.
 * Immutable.
 */
public final class WildCells {
  private static final int LEAST_DRAWS = 256;
  private static final int MOST_DRAWS = 1024;
  private static final int MOST_DRAWN_CELLS = 1 << 17;
  private static final int MOST_NAMED = 3;
  private static final int LEAST_COLUMNS_ON_A_SCALE = 8;

  private record Stretched(int column, ColumnStatistics whole, ColumnStatistics bulk) {
    double factor() {
      return (whole.max - whole.min) / (bulk.max - bulk.min);
    }

    double wildest() {
      return whole.max - bulk.max >= bulk.min - whole.min ? whole.max : whole.min;
    }
  }

  private record Range(double min, double max) {}

  private final CheckedRows rows;
  private final Map<Integer, Stretched> stretched = new TreeMap<>();

  private WildCells(Profile profile, CheckedRows rows) {
    this.rows = rows;
    int draws =
        rows.isSparse()
            ? MOST_DRAWS
            : Math.max(
                LEAST_DRAWS, Math.min(MOST_DRAWS, MOST_DRAWN_CELLS / Math.max(1, rows.columns())));
    int[] sampled =
        WeightedDraws.draw(rows, null, rows.totalWeight(), draws, new SplittableRandom(0));
    DoubleStream.@Nullable Builder[] drawn = nonZeros(sampled, suspects(profile, sampled));
    for (int column = 0; column < drawn.length; column++) {
      DoubleStream.Builder cells = drawn[column];
      double[] nonZeros = cells == null ? new double[0] : cells.build().toArray();
      if (nonZeros.length >= Bulk.LEAST_CELLS) {
        double[] sample = Arrays.copyOf(nonZeros, draws);
        Arrays.sort(sample);
        int present = draws;
        while (present > 0 && Double.isNaN(sample[present - 1])) {
          present--;
        }
        ColumnStatistics whole = profile.column(column);
        ColumnStatistics bulk = Bulk.of(Arrays.copyOf(sample, present), whole);
        if (bulk != null) {
          stretched.put(column, new Stretched(column, whole, bulk));
        }
      }
    }
    if (!stretched.isEmpty()) {
      commonScale(profile)
          .ifPresent(
              scale ->
                  stretched
                      .values()
                      .removeIf(
                          each -> each.whole.min >= scale.min && each.whole.max <= scale.max));
    }
  }

  /**
   * The range that most columns have, as pixels do. A cell within it is rare at worst, not wild.
   */
  private Optional<Range> commonScale(Profile profile) {
    List<ColumnKind> kinds = profile.kinds();
    long least =
        Math.max(
            LEAST_COLUMNS_ON_A_SCALE, Collections.frequency(kinds, ColumnKind.NUMERIC) / 2 + 1);
    return IntStream.range(0, kinds.size())
        .filter(column -> kinds.get(column) == ColumnKind.NUMERIC && !stretched.containsKey(column))
        .mapToObj(profile::column)
        .collect(
            Collectors.groupingBy(
                column -> new Range(column.min, column.max), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(columns -> columns.getValue() >= least)
        .map(Map.Entry::getKey)
        .findAny();
  }

  /**
   * Looks for wild cells.
   *
   * @param rows the raw rows that were profiled, or a weighted summary of them
   */
  public static WildCells of(Profile profile, Rows rows, Run run) {
    Require.columns(profile.kinds().size(), rows.columns(), "The data");
    return new WildCells(profile, CheckedRows.allowingMissing(rows, run));
  }

  /** The numeric columns, less those of dense rows that a count clears, which spares a sort. */
  private boolean[] suspects(Profile profile, int[] sampled) {
    List<ColumnKind> kinds = profile.kinds();
    boolean[] suspects = new boolean[kinds.size()];
    Bulk.Ends ends = rows.isSparse() ? null : new Bulk.Ends(profile, rows.select(sampled));
    for (int column = 0; column < suspects.length; column++) {
      suspects[column] =
          kinds.get(column) == ColumnKind.NUMERIC && (ends == null || !ends.areFilled(column));
    }
    return suspects;
  }

  private DoubleStream.@Nullable Builder[] nonZeros(int[] sampled, boolean[] wanted) {
    DoubleStream.@Nullable Builder[] drawn = new DoubleStream.Builder[rows.columns()];
    Row row = new Row();
    for (int i : sampled) {
      rows.read(i, row);
      for (int entry = 0; entry < row.count(); entry++) {
        int column = row.column(entry);
        if (wanted[column] && row.value(entry) != 0) {
          drawn[column] =
              Objects.requireNonNullElseGet(drawn[column], DoubleStream::builder)
                  .add(row.value(entry));
        }
      }
    }
    return drawn;
  }

  /**
   * The range, mean and variance of a column without its wild cells; empty if it has none that
   * matter. The weights are the sample's.
   */
  public Optional<ColumnStatistics> without(int column) {
    return Optional.ofNullable(stretched.get(column)).map(Stretched::bulk);
  }

  /**
   * Names the wildest cells by row and column, in sentences; empty if there are none. If there are,
   * this takes a pass over the rows.
   */
  public Optional<String> describe(Run run) {
    if (stretched.isEmpty()) {
      return Optional.empty();
    }
    List<Stretched> worst =
        stretched.values().stream()
            .sorted(Comparator.comparingDouble(Stretched::factor).reversed())
            .limit(MOST_NAMED)
            .toList();
    int[] found = findRows(worst, run);
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < found.length; i++) {
      Stretched each = worst.get(i);
      text.add(
          "Wild cell: %s%s holds %s, but nearly all of that column lies between %s and %s."
              .formatted(
                  found[i] < rows.size() ? rows.describeRow(found[i]) + ", " : "",
                  rows.describeColumn(each.column),
                  number(each.wildest(), 15),
                  number(each.bulk.min, 4),
                  number(each.bulk.max, 4)));
    }
    if (stretched.size() > worst.size()) {
      text.add("In all, " + stretched.size() + " columns have such cells.");
    }
    return Optional.of(text.toString());
  }

  /** The first row that holds each column's wildest cell. A summary may have dropped them all. */
  private int[] findRows(List<Stretched> columns, Run run) {
    int[] at = columns.stream().mapToInt(Stretched::column).toArray();
    double[] wildest = columns.stream().mapToDouble(Stretched::wildest).toArray();
    Parallel.Partial<int[]> block =
        (from, to) -> {
          int[] first = new int[at.length];
          Arrays.fill(first, Integer.MAX_VALUE);
          Row row = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            for (int c = 0; c < at.length; c++) {
              first[c] = cell(row, at[c]) == wildest[c] ? Math.min(first[c], i) : first[c];
            }
          }
          return first;
        };
    return Parallel.reduce(
        run,
        rows.size(),
        block,
        (left, right) ->
            IntStream.range(0, at.length).map(c -> Math.min(left[c], right[c])).toArray());
  }

  private static double cell(Row row, int column) {
    if (!row.isSparse()) {
      return row.value(column);
    }
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.column(entry) == column) {
        return row.value(entry);
      }
    }
    return 0;
  }

  private static String number(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) <= 15 ? rounded.toPlainString() : rounded.toString();
  }
}
