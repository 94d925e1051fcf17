package org.coresets.internal.sparse;

import java.util.Arrays;

/**
 * A first partition by columns: a cluster for the rows that use each of the most telling ones, and
 * one for all other rows. Short texts share too few words for a single row to draw a cluster.
 */
final class ColumnStart {
  private ColumnStart() {}

  /** Each row's cluster. Some clusters may be empty. */
  static int[] labels(PackedRows rows, int clusters) {
    int[] clusterOfSlot = new int[rows.uses.length];
    int[] telling = mostTelling(rows, clusters - 1);
    for (int rank = 0; rank < telling.length; rank++) {
      clusterOfSlot[telling[rank]] = rank + 1;
    }
    int[] labels = new int[rows.size()];
    for (int i = 0; i < labels.length; i++) {
      // The row's greatest value decides; among equals, the column that the fewest may want.
      double greatest = 0;
      for (int entry = 0; entry < rows.slots[i].length; entry++) {
        int cluster = clusterOfSlot[rows.slots[i][entry]];
        double size = Math.abs(rows.values[i][entry]);
        if (cluster > 0 && (size > greatest || (size == greatest && cluster > labels[i]))) {
          greatest = size;
          labels[i] = cluster;
        }
      }
    }
    return labels;
  }

  /** The slots in which parting the rows that use them from the others saves most. */
  private static int[] mostTelling(PackedRows rows, int count) {
    double[] sums = new double[rows.uses.length];
    double[] weights = new double[sums.length];
    for (int i = 0; i < rows.size(); i++) {
      for (int entry = 0; entry < rows.slots[i].length; entry++) {
        sums[rows.slots[i][entry]] += rows.weights[i] * rows.values[i][entry];
        weights[rows.slots[i][entry]] += rows.weights[i];
      }
    }
    // The weights have a mean of 1.
    double[] savings = new double[sums.length];
    Arrays.setAll(savings, s -> sums[s] * sums[s] * (1 / weights[s] - 1.0 / rows.size()));
    return Ranks.greatest(savings, count);
  }
}
