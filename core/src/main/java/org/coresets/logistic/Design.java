package org.coresets.logistic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/** A compact copy of rows, moved to an {@link Origin}, for a solver to read many times. */
final class Design {
  private static final int LEAST_BLOCK = 2048;

  /** Beyond this, an outer product costs more than the iterations that it saves a solver. */
  private static final int MOST_ENTRIES = 160;

  private final Origin origin;
  private final Row[] rows;
  private final double[] weights;
  private final double totalWeight;
  private final double[] variances;
  private final double meanEntries;

  /** Copies the rows, as seen from the origin. */
  Design(CheckedRows source, Origin origin, Run run) {
    this.origin = origin;
    rows = new Row[source.size()];
    weights = new double[source.size()];
    totalWeight = source.totalWeight();
    Parallel.forBlocks(run, rows.length, (from, to) -> copy(source, from, to));
    meanEntries = Arrays.stream(rows).mapToInt(Row::count).average().orElseThrow();
    variances = measureVariances();
  }

  private void copy(CheckedRows source, int from, int to) {
    Row row = new Row();
    Row moved = new Row();
    for (int i = from; i < to; i++) {
      source.read(i, row);
      origin.move(row, moved);
      int[] columns = new int[moved.count()];
      Arrays.setAll(columns, moved::column);
      rows[i] = new Row().wrap(columns, Arrays.copyOf(moved.values(), columns.length));
      weights[i] = source.weight(i);
    }
  }

  private double[] measureVariances() {
    double[] squares = new double[width()];
    for (int i = 0; i < rows.length; i++) {
      for (int entry = 0; entry < rows[i].count(); entry++) {
        double value = rows[i].value(entry);
        squares[rows[i].column(entry)] += weights[i] / totalWeight * value * value;
      }
    }
    Arrays.setAll(squares, column -> squares[column] > 1e-250 ? squares[column] : 1);
    return squares;
  }

  Origin origin() {
    return origin;
  }

  int size() {
    return rows.length;
  }

  /** The number of columns, with the intercept's. */
  int width() {
    return origin.width();
  }

  /** A moved row. Read it only. */
  Row row(int row) {
    return rows[row];
  }

  double weight(int row) {
    return weights[row];
  }

  double totalWeight() {
    return totalWeight;
  }

  /** A column's mean square about the origin, or 1 if the column is constant. */
  double variance(int column) {
    return variances[column];
  }

  /** Rows in a parallel block: enough to outweigh the block's own dense vectors. */
  int blockSize() {
    return (int) Math.min(1 << 30, Math.max(LEAST_BLOCK, 8.0 * width() / meanEntries));
  }

  /** Factors the sum of weight · factor · x xᵀ over the rows, plus a diagonal. */
  ScatterFactor factored(IntToDoubleFunction factor, IntToDoubleFunction diagonal) {
    Scatter sum =
        new Scatter(width(), width() <= Scatter.MOST_COLUMNS && meanEntries <= MOST_ENTRIES);
    for (int i = 0; i < rows.length; i++) {
      sum.add(rows[i], weights[i] * factor.applyAsDouble(i));
    }
    return new ScatterFactor(sum, diagonal);
  }
}
