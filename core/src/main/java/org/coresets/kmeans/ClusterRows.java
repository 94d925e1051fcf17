package org.coresets.kmeans;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** One thread's view of the dense rows of one cluster. They are read once, unless very many. */
final class ClusterRows {
  private static final int MOST_HELD_CELLS = 1 << 20;

  /** Work on a cluster. */
  interface Work {
    void run(int cluster, ClusterRows rows);
  }

  private final CheckedRows rows;
  private final Row spare = new Row();
  private final Row[] holders;
  private int[] members = {};

  private ClusterRows(CheckedRows rows, int largest) {
    this.rows = rows;
    holders = new Row[Math.min(largest, MOST_HELD_CELLS / (rows.columns() + 16))];
    Arrays.setAll(holders, i -> new Row());
  }

  /** Does the work on every cluster, in parallel. */
  static void forEach(CheckedRows rows, int[][] members, Run run, Work work) {
    int largest = Arrays.stream(members).mapToInt(some -> some.length).max().orElse(0);
    Parallel.forBlocks(
        run,
        members.length,
        1,
        () -> {
          ClusterRows view = new ClusterRows(rows, largest);
          return (c, end) -> work.run(c, view.load(members[c]));
        });
  }

  private ClusterRows load(int[] cluster) {
    members = cluster;
    for (int i = 0; i < Math.min(cluster.length, holders.length); i++) {
      rows.read(cluster[i], holders[i]);
    }
    return this;
  }

  int size() {
    return members.length;
  }

  /** The index in the data of one of the cluster's rows. */
  int row(int i) {
    return members[i];
  }

  /** A row's cells, until the next call. */
  double[] cells(int i) {
    if (i < holders.length) {
      return holders[i].values();
    }
    rows.read(members[i], spare);
    return spare.values();
  }

  double weight(int i) {
    return rows.weight(members[i]);
  }

  double weight() {
    double weight = 0;
    for (int i = 0; i < members.length; i++) {
      weight += weight(i);
    }
    return weight;
  }

  double[] mean() {
    return mean(i -> true, weight());
  }

  /** The mean of some rows, of which there must be one, given their weight. */
  double[] mean(IntPredicate chosen, double weight) {
    int first = 0;
    while (!chosen.test(first)) {
      first++;
    }
    // Summing offsets from a row keeps the digits that matter.
    double[] origin = cells(first).clone();
    double[] mean = new double[origin.length];
    for (int i = first + 1; i < members.length; i++) {
      if (chosen.test(i)) {
        Means.addOffset(mean, cells(i), origin, weight(i) / weight);
      }
    }
    return Parallel.add(mean, origin);
  }
}
