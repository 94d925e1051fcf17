package org.coresets.clustering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;

/** A {@link CellMetric}'s costs at some centres, in time for the row's non-zero cells alone. */
final class CellSearch implements CentreSearch {
  /** Below this share of its parts' size, a cost has too few correct digits. */
  private static final double CANCELLATION = 1e-6;

  private final CellMetric metric;
  private final double[][] centres;
  private final double[][] preparedByColumn;
  private final double[] centreParts;
  private final int[][] nonZeroColumns;

  CellSearch(CellMetric metric, double[][] centres) {
    this.metric = metric;
    this.centres = centres;
    double[] allZero = new double[centres.length];
    Arrays.fill(allZero, metric.prepare(0));
    preparedByColumn = new double[centres[0].length][];
    Arrays.fill(preparedByColumn, allZero);
    centreParts = new double[centres.length];
    nonZeroColumns = new int[centres.length][];
    for (int c = 0; c < centres.length; c++) {
      double[] centre = centres[c];
      nonZeroColumns[c] = IntStream.range(0, centre.length).filter(j -> centre[j] != 0).toArray();
      for (int j : nonZeroColumns[c]) {
        if (preparedByColumn[j] == allZero) {
          preparedByColumn[j] = allZero.clone();
        }
        preparedByColumn[j][c] = metric.prepare(centre[j]);
        centreParts[c] += metric.centrePart(centre[j]);
      }
    }
  }

  @Override
  public void costs(Row row, double[] into) {
    System.arraycopy(centreParts, 0, into, 0, centres.length);
    double size = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.value(entry) != 0) {
        size += metric.addRowPart(row.value(entry), preparedByColumn[row.column(entry)], into);
      }
    }
    for (int c = 0; c < centres.length; c++) {
      if (into[c] <= CANCELLATION * (size + Math.abs(centreParts[c]))) {
        into[c] = termByTerm(row, c);
      }
    }
  }

  private double termByTerm(Row row, int c) {
    int[] columns = nonZeroColumns[c];
    int next = 0;
    double sum = 0;
    for (int entry = 0; entry <= row.count(); entry++) {
      int column = entry < row.count() ? row.column(entry) : Integer.MAX_VALUE;
      for (; next < columns.length && columns[next] <= column; next++) {
        sum += columns[next] < column ? metric.term(0, centres[c][columns[next]]) : 0;
      }
      sum += entry < row.count() ? metric.term(row.value(entry), centres[c][column]) : 0;
    }
    return sum;
  }
}
