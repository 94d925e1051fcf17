package org.coresets.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.kernel.ScoreKernel;
import org.coresets.run.Run;

/**
 * A few hundred dense rows, also laid out as {@code float} columns for the kernels. The columns are
 * relative to an origin among the rows, so that a large offset costs no precision, and those that
 * are constant within the tile are left out.
 */
final class Tile {
  private static final int MOST_ROWS = 1024;
  private static final int MEDIAN_OF = 15;
  private static final float[] ZEROS = new float[MOST_ROWS];

  final double[][] cells;
  final double[] origin;
  final float[] squaredNorms;

  /** The columns that vary, padded with zeros to {@link #paddedColumns()}. */
  final float[][] columns;

  /** Where each of {@link #columns} comes from. */
  final int[] sourceColumns;

  int varying;
  int first;
  int size;

  private final Row[] holders;
  private final float[][] storage;

  Tile(int width, int capacity) {
    cells = new double[capacity][];
    holders = new Row[capacity];
    squaredNorms = new float[capacity];
    origin = new double[width];
    storage = new float[width][capacity];
    columns = new float[roundUp(width, ScoreKernel.STEP)][];
    sourceColumns = new int[width];
    Arrays.setAll(holders, i -> new Row());
  }

  /** Long loops vectorise best, but a tile and its scores must fit the second-level cache. */
  static int capacity(int width, int rows) {
    int fitting = width <= 8 ? MOST_ROWS : width <= 128 ? 512 : 256;
    return Math.min(fitting, roundUp(Math.min(rows, MOST_ROWS), ScoreKernel.ROW_STEP));
  }

  static int roundUp(int count, int step) {
    return (count + step - 1) / step * step;
  }

  /** A point in the midst of the given ones: the median of each column over a few of them. */
  static double[] medians(double[][] points) {
    double[] medians = new double[points[0].length];
    double[] column = new double[Math.min(points.length, MEDIAN_OF)];
    for (int j = 0; j < medians.length; j++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = points[i * (points.length / column.length)][j];
      }
      Arrays.sort(column);
      medians[j] = column[column.length / 2];
    }
    return medians;
  }

  int paddedColumns() {
    return roundUp(varying, ScoreKernel.STEP);
  }

  Tile load(Rows rows, int from, int to) {
    first = from;
    size = to - from;
    rows.read(from, to, holders);
    for (int i = 0; i < size; i++) {
      if (cells[i] != holders[i].values()) {
        cells[i] = holders[i].values();
      }
    }
    chooseOrigin();
    int i = 0;
    for (; i + 4 <= size; i += 4) {
      transposeFour(i);
    }
    for (; i < size; i++) {
      transposeOne(i);
    }
    collectVaryingColumns();
    if (!rows.isKnownFinite() && !isPlainlyUsable()) {
      CheckedRows.of(rows.select(IntStream.range(from, to).toArray()), Run.seeded(0).inline());
    }
    return this;
  }

  /** A cell that cannot be used leaves its mark on the origin or on its row's norm. */
  private boolean isPlainlyUsable() {
    for (double cell : origin) {
      if (!(Math.abs(cell) <= Float.MAX_VALUE)) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      if (!(squaredNorms[i] <= Float.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** The median of three rows, which one far row cannot move. */
  private void chooseOrigin() {
    double[] a = cells[0];
    double[] b = cells[size / 2];
    double[] c = cells[size - 1];
    for (int j = 0; j < origin.length; j++) {
      origin[j] = Math.max(Math.min(a[j], b[j]), Math.min(Math.max(a[j], b[j]), c[j]));
    }
  }

  /** Row by row, which is the order of the memory. */
  private void transposeFour(int i) {
    double[] row0 = cells[i];
    double[] row1 = cells[i + 1];
    double[] row2 = cells[i + 2];
    double[] row3 = cells[i + 3];
    for (int j = 0; j < origin.length; j++) {
      float[] to = storage[j];
      double offset = origin[j];
      to[i] = (float) (row0[j] - offset);
      to[i + 1] = (float) (row1[j] - offset);
      to[i + 2] = (float) (row2[j] - offset);
      to[i + 3] = (float) (row3[j] - offset);
    }
  }

  private void transposeOne(int i) {
    for (int j = 0; j < origin.length; j++) {
      storage[j][i] = (float) (cells[i][j] - origin[j]);
    }
  }

  private void collectVaryingColumns() {
    varying = 0;
    Arrays.fill(squaredNorms, 0);
    for (int j = 0; j < storage.length; j++) {
      if (!Arrays.equals(storage[j], 0, size, ZEROS, 0, size)) {
        addSquares(storage[j], squaredNorms, size);
        columns[varying] = storage[j];
        sourceColumns[varying++] = j;
      }
    }
    Arrays.fill(columns, varying, columns.length, ZEROS);
  }

  private static void addSquares(float[] column, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += column[i] * column[i];
    }
  }
}
