package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.function.Supplier;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.Members;
import org.coresets.run.Run;

/** The weighted means of clusters of sparse rows. */
public final class SparseMeans {
  private SparseMeans() {}

  /** The mean of each cluster. One without rows has no entries. */
  public static SparseVectors of(CheckedRows rows, int[] labels, int clusters, Run run) {
    int[][] members = Members.of(labels, clusters);
    SparseVectors means = new SparseVectors(rows.columns(), clusters);
    Supplier<Parallel.Block> workers =
        () -> {
          ColumnSums sums = new ColumnSums();
          return (c, end) -> sums.mean(rows, members[c], means, c);
        };
    Parallel.forBlocks(run, clusters, 1, workers);
    return means;
  }

  /** The weight of each cluster. */
  static double[] weights(CheckedRows rows, int[] labels, int clusters) {
    double[] weights = new double[clusters];
    for (int i = 0; i < labels.length; i++) {
      weights[labels[i]] += rows.weight(i);
    }
    return weights;
  }

  /** A hash table from columns to sums, which grows as needed and is empty between clusters. */
  private static final class ColumnSums {
    private final Row row = new Row();

    /** Columns plus 1, so that 0 marks a free place. */
    private int[] keys = new int[1024];

    private double[] sums = new double[keys.length];
    private int[] used = new int[keys.length / 2];
    private int count;

    void mean(CheckedRows rows, int[] members, SparseVectors means, int cluster) {
      double weight = 0;
      for (int member : members) {
        weight += rows.weight(member);
      }
      boolean allEqual = members.length > 0;
      SparseVectors first = SparseVectors.at(rows, Arrays.copyOf(members, allEqual ? 1 : 0));
      for (int member : members) {
        rows.read(member, row);
        allEqual = allEqual && first.distance(0, row) == 0;
        double share = rows.weight(member) / weight;
        for (int entry = 0; entry < row.count(); entry++) {
          add(row.column(entry), share * row.value(entry));
        }
      }
      int[] columns = Arrays.copyOf(used, count);
      Arrays.sort(columns);
      double[] values = new double[count];
      for (int entry = 0; entry < count; entry++) {
        used[entry] = placeOf(columns[entry]);
        values[entry] = sums[used[entry]];
      }
      for (; count > 0; count--) {
        keys[used[count - 1]] = 0;
      }
      // Rounding must not move a centre off the rows that all lie on it.
      means.columns[cluster] = allEqual ? first.columns[0] : columns;
      means.values[cluster] = allEqual ? first.values[0] : values;
    }

    private void add(int column, double term) {
      int place = placeOf(column);
      if (keys[place] != 0) {
        sums[place] += term;
        return;
      }
      keys[place] = column + 1;
      sums[place] = term;
      used[count++] = column;
      if (count == used.length) {
        grow();
      }
    }

    private int placeOf(int column) {
      int place = ColumnSlots.hash(column) & (keys.length - 1);
      while (keys[place] != 0 && keys[place] != column + 1) {
        place = (place + 1) & (keys.length - 1);
      }
      return place;
    }

    private void grow() {
      int[] oldKeys = keys;
      double[] oldSums = sums;
      keys = new int[4 * oldKeys.length];
      sums = new double[keys.length];
      used = Arrays.copyOf(used, keys.length / 2);
      for (int old = 0; old < oldKeys.length; old++) {
        if (oldKeys[old] != 0) {
          int place = placeOf(oldKeys[old] - 1);
          keys[place] = oldKeys[old];
          sums[place] = oldSums[old];
        }
      }
    }
  }
}
