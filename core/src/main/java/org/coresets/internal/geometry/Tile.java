package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.kernel.ScoreKernel;

/**
 * A few hundred dense rows, also laid out as {@code float} columns for the kernels. The columns are
 * relative to an origin among the rows, so that a large offset costs no precision, and those that
 * are constant within the tile are left out.
 */
final class Tile {
  private static final int MOST_ROWS = 1024;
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

  int paddedColumns() {
    return roundUp(varying, ScoreKernel.STEP);
  }

  Tile load(CheckedRows rows, int from, int to) {
    first = from;
    size = to - from;
    for (int i = 0; i < size; i++) {
      rows.read(from + i, holders[i]);
      cells[i] = holders[i].values();
    }
    chooseOrigin();
    int j = 0;
    for (; j + 4 <= origin.length; j += 4) {
      transposeFour(j);
    }
    for (; j < origin.length; j++) {
      transposeOne(j);
    }
    collectVaryingColumns();
    return this;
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

  private void transposeFour(int j) {
    float[] to0 = storage[j];
    float[] to1 = storage[j + 1];
    float[] to2 = storage[j + 2];
    float[] to3 = storage[j + 3];
    double origin0 = origin[j];
    double origin1 = origin[j + 1];
    double origin2 = origin[j + 2];
    double origin3 = origin[j + 3];
    for (int i = 0; i < size; i++) {
      double[] row = cells[i];
      to0[i] = (float) (row[j] - origin0);
      to1[i] = (float) (row[j + 1] - origin1);
      to2[i] = (float) (row[j + 2] - origin2);
      to3[i] = (float) (row[j + 3] - origin3);
    }
  }

  private void transposeOne(int j) {
    float[] to = storage[j];
    double offset = origin[j];
    for (int i = 0; i < size; i++) {
      to[i] = (float) (cells[i][j] - offset);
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
