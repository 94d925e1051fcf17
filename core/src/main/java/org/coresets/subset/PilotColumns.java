package org.coresets.subset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.data.Row;
import org.coresets.encoding.ColumnKind;

/** Chooses the columns that the pilot looks at. */
final class PilotColumns {
  /** The pilot holds its columns densely, so of sparse data it takes the most telling ones. */
  private static final int MOST_SPARSE = 512;

  private static final int ORIGIN_PROBES = 15;

  private PilotColumns() {}

  static CellKeys of(List<KeptRow> rows, Targets targets, Task task) {
    int[] columns =
        IntStream.range(0, task.columns())
            .filter(column -> task.kinds().get(column) != ColumnKind.IGNORED)
            .toArray();
    if (columns.length > MOST_SPARSE && rows.stream().anyMatch(KeptRow::isSparse)) {
      double[] gains = presenceGains(rows, targets, task.columns());
      columns =
          Arrays.stream(columns)
              .filter(column -> gains[column] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(column -> -gains[column]))
              .limit(MOST_SPARSE)
              .mapToInt(column -> column)
              .sorted()
              .toArray();
    }
    return new CellKeys(columns, medians(rows, columns, task), task.columns());
  }

  /** For each column, how far the targets of the rows that have it lie from the mean target. */
  private static double[] presenceGains(List<KeptRow> rows, Targets targets, int columns) {
    double[] counts = new double[columns];
    Row row = new Row();
    List<List<Integer>> bySlot =
        Stream.<List<Integer>>generate(ArrayList::new).limit(targets.slots).toList();
    for (int i = 0; i < rows.size(); i++) {
      bySlot.get(targets.slot[i]).add(i);
      addPresent(rows.get(i).read(row), 1, counts);
    }
    double[] gains = new double[columns];
    double[] sums = new double[columns];
    for (List<Integer> members : bySlot) {
      double mean = 0;
      for (int i : members) {
        mean += targets.amount[i] / rows.size();
        addPresent(rows.get(i).read(row), targets.amount[i], sums);
      }
      for (int column = 0; column < columns; column++) {
        double excess = sums[column] - mean * counts[column];
        gains[column] += excess * excess / (counts[column] + 1);
        sums[column] = 0;
      }
    }
    // Where a column is nearly always there, its values tell and its presence cannot.
    Arrays.setAll(gains, c -> counts[c] > rows.size() / 2.0 ? Double.MAX_VALUE : gains[c]);
    return gains;
  }

  private static void addPresent(Row row, double amount, double[] sums) {
    for (int entry = 0; entry < row.count(); entry++) {
      sums[row.column(entry)] += row.value(entry) == 0 ? 0 : amount;
    }
  }

  private static double[] medians(List<KeptRow> rows, int[] columns, Task task) {
    double[][] probes = new double[ORIGIN_PROBES][];
    Arrays.setAll(
        probes,
        i ->
            rows.get((int) ((long) i * rows.size() / ORIGIN_PROBES))
                .read(new Row())
                .toArray(task.columns()));
    double[] medians = new double[columns.length];
    for (int place = 0; place < columns.length; place++) {
      int column = columns[place];
      double[] values =
          Arrays.stream(probes).mapToDouble(p -> p[column]).filter(Double::isFinite).toArray();
      Arrays.sort(values);
      medians[place] = values.length == 0 ? 0 : values[values.length / 2];
    }
    return medians;
  }
}
