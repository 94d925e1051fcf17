package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.Row;

/** Centres laid out so that a sparse row's distances cost time only for its own entries. */
final class CentresByColumn {
  /** Below this share of the squared norms, their difference has too few correct digits. */
  private static final double CANCELLATION = 1e-6;

  private final double[][] points;
  private final double[][] byColumn;
  private final double[] allZero;
  private final int[][] support;
  private final double[] squaredNorms;

  CentresByColumn(double[][] points) {
    this.points = points;
    allZero = new double[points.length];
    byColumn = new double[points[0].length][];
    Arrays.fill(byColumn, allZero);
    support = new int[points.length][];
    squaredNorms = new double[points.length];
    int[] columns = new int[byColumn.length];
    for (int c = 0; c < points.length; c++) {
      int count = 0;
      for (int j = 0; j < byColumn.length; j++) {
        double value = points[c][j];
        if (value != 0) {
          if (byColumn[j] == allZero) {
            byColumn[j] = new double[points.length];
          }
          byColumn[j][c] = value;
          squaredNorms[c] += value * value;
          columns[count++] = j;
        }
      }
      support[c] = Arrays.copyOf(columns, count);
    }
  }

  void distances(Row row, double[] into) {
    Arrays.fill(into, 0, points.length, 0);
    double squaredNorm = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      double value = row.value(entry);
      squaredNorm += value * value;
      double[] column = byColumn[row.column(entry)];
      if (column != allZero) {
        for (int c = 0; c < column.length; c++) {
          into[c] += value * column[c];
        }
      }
    }
    for (int c = 0; c < points.length; c++) {
      double norms = squaredNorm + squaredNorms[c];
      double distance = norms - 2 * into[c];
      into[c] = distance > CANCELLATION * norms ? distance : byDifferences(row, c);
    }
  }

  private double byDifferences(Row row, int centre) {
    double[] point = points[centre];
    double sum = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      double difference = row.value(entry) - point[row.column(entry)];
      sum += difference * difference;
    }
    int entry = 0;
    for (int column : support[centre]) {
      while (entry < row.count() && row.column(entry) < column) {
        entry++;
      }
      if (entry == row.count() || row.column(entry) != column) {
        sum += point[column] * point[column];
      }
    }
    return sum;
  }
}
