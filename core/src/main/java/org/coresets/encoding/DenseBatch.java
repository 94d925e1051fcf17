package org.coresets.encoding;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;

/** A few dense rows, whose numeric columns are summed one at a time, in registers. */
final class DenseBatch {
  /** Few enough to stay in the first-level cache while their columns are visited in turn. */
  static final int ROWS = 64;

  private final Row[] holders = new Row[ROWS];
  private final double[][] cells = new double[ROWS][];
  private final double[] weights = new double[ROWS];
  private final ColumnStatistics sums = new ColumnStatistics();
  private int size;

  DenseBatch() {
    Arrays.setAll(holders, i -> new Row());
  }

  void load(CheckedRows rows, int from, int count) {
    size = count;
    sums.count = count;
    sums.weight = 0;
    for (int i = 0; i < count; i++) {
      rows.read(from + i, holders[i]);
      cells[i] = holders[i].values();
      weights[i] = rows.weight(from + i);
      sums.weight += weights[i];
    }
  }

  double totalWeight() {
    return sums.weight;
  }

  double cell(int row, int column) {
    return cells[row][column];
  }

  /** Adds a column. Returns false, and adds nothing, if a cell is missing or cannot be used. */
  boolean addNumbers(int column, ColumnStatistics target) {
    double reference = cells[0][column];
    double min = reference;
    double max = reference;
    double sum = 0;
    double sumOfSquares = 0;
    for (int i = 0; i < size; i++) {
      double value = cells[i][column];
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
      double weighted = weights[i] * (value - reference);
      sum += weighted;
      sumOfSquares += weighted * (value - reference);
    }
    if (Double.isNaN(sum) || !Require.isUsable(min) || !Require.isUsable(max)) {
      return false;
    }
    sums.reference = reference;
    sums.min = min;
    sums.max = max;
    sums.sum = sum;
    sums.sumOfSquares = sumOfSquares;
    target.merge(sums);
    return true;
  }
}
