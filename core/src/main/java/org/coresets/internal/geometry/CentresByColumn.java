package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.Row;

/** Centres laid out so that a sparse row's distances cost time only for its own entries. */
final class CentresByColumn {
  /** Below this share of the squared norms, their difference has too few correct digits. */
  private static final double CANCELLATION = 1e-6;

  private final double[][] points;
  private final double[] squaredNorms;
  private final int[][] support;

  /** The centres' values, column by column, for the columns in which any is not 0. */
  private final double[] byColumn;

  /** Where each column starts. Columns of zeros share the stretch at 0. */
  private final int[] starts;

  CentresByColumn(double[][] points) {
    this.points = points;
    squaredNorms = new double[points.length];
    support = new int[points.length][];
    starts = new int[points[0].length];
    int[] columns = new int[starts.length];
    for (int c = 0; c < points.length; c++) {
      support[c] = support(points[c], columns);
    }
    int length = points.length;
    for (int[] used : support) {
      for (int j : used) {
        if (starts[j] == 0) {
          starts[j] = length;
          length = Math.addExact(length, points.length);
        }
      }
    }
    byColumn = new double[length];
    for (int c = 0; c < points.length; c++) {
      for (int j : support[c]) {
        byColumn[starts[j] + c] = points[c][j];
        squaredNorms[c] += points[c][j] * points[c][j];
      }
    }
  }

  private static int[] support(double[] point, int[] room) {
    int count = 0;
    for (int j = 0; j < point.length; j++) {
      room[count] = j;
      count += point[j] != 0 ? 1 : 0;
    }
    return Arrays.copyOf(room, count);
  }

  void distances(Row row, double[] into) {
    Arrays.fill(into, 0, points.length, 0);
    double squaredNorm = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      double value = row.value(entry);
      squaredNorm += value * value;
      int start = starts[row.column(entry)];
      if (start > 0) {
        for (int c = 0; c < points.length; c++) {
          into[c] += value * byColumn[start + c];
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
