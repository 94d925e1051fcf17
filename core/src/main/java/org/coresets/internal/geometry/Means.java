package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Weighted means of clusters. */
public final class Means {
  private Means() {}

  /** The weighted mean of all rows. */
  public static double[] of(CheckedRows rows, Run run) {
    return of(rows, new int[rows.size()], 1, run)[0];
  }

  /** The weighted mean of each cluster. Every cluster must have rows. */
  public static double[][] of(CheckedRows rows, int[] labels, int clusters, Run run) {
    int[] members = new int[clusters];
    double[] weights = new double[clusters];
    for (int i = 0; i < labels.length; i++) {
      members[labels[i]] = i;
      weights[labels[i]] += rows.weight(i);
    }
    double[][] centres = new double[clusters][];
    Arrays.setAll(centres, Centres.at(rows, members)::point);
    moveAll(centres, rows, labels, weights, run);
    return centres;
  }

  /** Replaces every centre, whose cluster must have rows, by a new array with their mean. */
  public static void moveAll(
      double[][] centres, CheckedRows rows, int[] labels, double[] clusterWeights, Run run) {
    boolean[] all = new boolean[centres.length];
    Arrays.fill(all, true);
    move(centres, all, rows, labels, clusterWeights, run);
  }

  /** Replaces each stale centre, whose cluster must have rows, by a new array with their mean. */
  public static void move(
      double[][] centres,
      boolean[] stale,
      CheckedRows rows,
      int[] labels,
      double[] clusterWeights,
      Run run) {
    // Sparse rows are summed in one block, as dense partial sums would cost more than the rows.
    boolean sparse = rows.isSparse();
    int blockSize = sparse ? rows.size() : Parallel.BLOCK;
    Parallel.Partial<double[][]> block = (from, to) -> sum(centres, stale, rows, labels, from, to);
    double[][] sums = Parallel.reduce(run, rows.size(), blockSize, () -> block, Vectors::add);
    for (int c = 0; c < centres.length; c++) {
      if (stale[c]) {
        for (int j = 0; j < sums[c].length; j++) {
          sums[c][j] = sums[c][j] / clusterWeights[c] + (sparse ? 0 : centres[c][j]);
        }
        centres[c] = sums[c];
      }
    }
  }

  /**
   * Replaces the means of earlier clusters of dense rows by those of the present ones. Only rows
   * that changed cluster are read. Digits are lost where a cluster has lost most of its weight.
   */
  public static void follow(
      double[][] centres,
      CheckedRows rows,
      int[] earlierLabels,
      int[] labels,
      double[] clusterWeights) {
    double[][] pulls = new double[centres.length][rows.columns()];
    Row row = new Row();
    for (int i = 0; i < labels.length; i++) {
      int left = earlierLabels[i];
      int joined = labels[i];
      if (left != joined) {
        rows.read(i, row);
        addOffset(pulls[left], row.values(), centres[left], -rows.weight(i));
        addOffset(pulls[joined], row.values(), centres[joined], rows.weight(i));
      }
    }
    for (int c = 0; c < centres.length; c++) {
      for (int j = 0; j < pulls[c].length; j++) {
        pulls[c][j] = centres[c][j] + pulls[c][j] / clusterWeights[c];
      }
      centres[c] = pulls[c];
    }
  }

  /** Dense rows are summed as offsets from their centre, which keeps the digits that matter. */
  private static double[][] sum(
      double[][] centres, boolean[] stale, CheckedRows rows, int[] labels, int from, int to) {
    double[][] sums = new double[centres.length][];
    Arrays.setAll(sums, c -> new double[stale[c] ? rows.columns() : 0]);
    Row row = new Row();
    for (int i = from; i < to; i++) {
      int c = labels[i];
      if (stale[c]) {
        rows.read(i, row);
        if (row.isSparse()) {
          row.addTo(sums[c], rows.weight(i));
        } else {
          addOffset(sums[c], row.values(), centres[c], rows.weight(i));
        }
      }
    }
    return sums;
  }

  /** Adds the cells less the centre, times the weight, to the sum. */
  public static void addOffset(double[] sum, double[] cells, double[] centre, double weight) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight * (cells[j] - centre[j]);
    }
  }
}
