package org.coresets.internal.rows;

import java.util.Arrays;

/** The rows of each cluster, in ascending order. */
public final class Members {
  private Members() {}

  /** For each of so many clusters, the rows that have its label. */
  public static int[][] of(int[] labels, int clusters) {
    int[] counts = new int[clusters];
    for (int label : labels) {
      counts[label]++;
    }
    int[][] members = new int[clusters][];
    Arrays.setAll(members, c -> new int[counts[c]]);
    for (int i = labels.length - 1; i >= 0; i--) {
      members[labels[i]][--counts[labels[i]]] = i;
    }
    return members;
  }
}
