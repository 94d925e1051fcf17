package org.coresets.clustering;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Weighted medians of clusters, column by column: the least value that has half of the weight at or
 * below it.
 */
final class Medians {
  /** A sum that is half the weight but for rounding counts as half. */
  private static final double HALF = 0.5 * (1 - 1e-13);

  private Medians() {}

  /** Replaces each stale centre, whose cluster must have rows, by a new array with their median. */
  static void move(
      double[][] centres,
      boolean[] stale,
      CheckedRows rows,
      int[] labels,
      double[] clusterWeights,
      Run run) {
    int[] counts = new int[centres.length];
    for (int label : labels) {
      counts[label]++;
    }
    int[][] members = new int[centres.length][];
    Arrays.setAll(members, c -> new int[counts[c]]);
    for (int i = labels.length - 1; i >= 0; i--) {
      members[labels[i]][--counts[labels[i]]] = i;
    }
    Parallel.Block cluster =
        (c, end) -> centres[c] = stale[c] ? of(rows, members[c], clusterWeights[c]) : centres[c];
    Parallel.forBlocks(run, centres.length, 1, () -> cluster);
  }

  private static double[] of(CheckedRows rows, int[] members, double weight) {
    int width = rows.columns();
    int[] counts = new int[width];
    double[] positive = new double[width];
    double[] negative = new double[width];
    forNonZeroCells(
        rows,
        members,
        (j, value, rowWeight) -> {
          counts[j]++;
          (value > 0 ? positive : negative)[j] += rowWeight;
        });
    // Only the cells on the median's side of 0 are copied. In most sparse columns it is 0 itself.
    double half = HALF * weight;
    double[] sides = new double[width];
    Arrays.setAll(sides, j -> negative[j] >= half ? -1 : weight - positive[j] < half ? 1 : 0);
    double[][] values = new double[width][];
    double[][] weights = new double[width][];
    for (int j = 0; j < width; j++) {
      if (sides[j] != 0) {
        values[j] = new double[counts[j]];
        weights[j] = new double[counts[j]];
        counts[j] = 0;
      }
    }
    forNonZeroCells(
        rows,
        members,
        (j, value, rowWeight) -> {
          if (value * sides[j] > 0) {
            values[j][counts[j]] = value;
            weights[j][counts[j]++] = rowWeight;
          }
        });
    double[] median = new double[width];
    for (int j = 0; j < width; j++) {
      if (sides[j] != 0) {
        double below = sides[j] < 0 ? 0 : weight - positive[j];
        median[j] = select(values[j], weights[j], counts[j], half - below);
      }
    }
    return median;
  }

  private interface CellWork {
    void run(int column, double value, double weight);
  }

  private static void forNonZeroCells(CheckedRows rows, int[] members, CellWork work) {
    Row row = new Row();
    for (int i : members) {
      rows.read(i, row);
      double weight = rows.weight(i);
      for (int entry = 0; entry < row.count(); entry++) {
        if (row.value(entry) != 0) {
          work.run(row.column(entry), row.value(entry), weight);
        }
      }
    }
  }

  /** The least value with the wanted weight at or below it, by quickselect. Spoils the arrays. */
  private static double select(double[] values, double[] weights, int count, double wanted) {
    // The pivots change the time taken, never the answer.
    SplittableRandom pivots = new SplittableRandom(count);
    while (true) {
      double pivot = values[pivots.nextInt(count)];
      double below = 0;
      double upTo = 0;
      for (int i = 0; i < count; i++) {
        below += values[i] < pivot ? weights[i] : 0;
        upTo += values[i] <= pivot ? weights[i] : 0;
      }
      boolean lower = below >= wanted;
      if (!lower && upTo >= wanted) {
        return pivot;
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        double value = values[i];
        values[kept] = value;
        weights[kept] = weights[i];
        kept += (lower ? value < pivot : value > pivot) ? 1 : 0;
      }
      if (kept == 0) {
        return pivot;
      }
      count = kept;
      wanted -= lower ? 0 : upTo;
    }
  }
}
