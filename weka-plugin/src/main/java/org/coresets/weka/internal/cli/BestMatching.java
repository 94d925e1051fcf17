package org.coresets.weka.internal.cli;

import java.util.Arrays;

/**
 * The Hungarian method, by shortest augmenting paths: O(n² m) for a table of n by m, with n ≤ m.
 */
final class BestMatching {
  private BestMatching() {}

  /**
   * For each row its column, or -1, such that no column is used twice and the gains' sum is
   * greatest.
   */
  static int[] of(long[][] gains) {
    int rows = gains.length;
    int columns = rows == 0 ? 0 : gains[0].length;
    if (rows > columns) {
      return rowOfEachColumn(columns, rows, (column, row) -> gains[row][column]);
    }
    int[] matched = new int[rows];
    int[] owners = rowOfEachColumn(rows, columns, (row, column) -> gains[row][column]);
    for (int column = 0; column < columns; column++) {
      if (owners[column] >= 0) {
        matched[owners[column]] = column;
      }
    }
    return matched;
  }

  private interface Gain {
    long of(int row, int column);
  }

  private static int[] rowOfEachColumn(int rows, int columns, Gain gain) {
    long[] rowPrice = new long[rows];
    // One more column is where each new row's path starts.
    long[] columnPrice = new long[columns + 1];
    int[] owner = new int[columns + 1];
    int[] cameFrom = new int[columns];
    Arrays.fill(owner, -1);
    for (int added = 0; added < rows; added++) {
      long[] slack = new long[columns];
      boolean[] reached = new boolean[columns + 1];
      Arrays.fill(slack, Long.MAX_VALUE);
      int at = columns;
      owner[at] = added;
      while (owner[at] >= 0) {
        reached[at] = true;
        int row = owner[at];
        int nearest = -1;
        for (int column = 0; column < columns; column++) {
          if (!reached[column]) {
            long reduced = -gain.of(row, column) - rowPrice[row] - columnPrice[column];
            if (reduced < slack[column]) {
              slack[column] = reduced;
              cameFrom[column] = at;
            }
            nearest = nearest < 0 || slack[column] < slack[nearest] ? column : nearest;
          }
        }
        long step = slack[nearest];
        for (int column = 0; column <= columns; column++) {
          if (reached[column]) {
            rowPrice[owner[column]] += step;
            columnPrice[column] -= step;
          } else {
            slack[column] -= step;
          }
        }
        at = nearest;
      }
      for (; at != columns; at = cameFrom[at]) {
        owner[at] = owner[cameFrom[at]];
      }
    }
    return Arrays.copyOf(owner, columns);
  }
}
