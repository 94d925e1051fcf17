package org.coresets.weka.internal.io;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.SparseInstance;

/**
 * Consecutive rows of one file. A cell is a number, the index of a nominal value, or NaN if it is
 * missing. Text lies beside the cells, which hold NaN for it. The reader never reuses the arrays,
 * so the receiver may keep them.
 */
public final class RowBlock {
  private static final int ROW_BYTES = 96;

  private final String file;
  private final double[][] values;
  private final int[] @Nullable [] indices;
  private final @Nullable String[] @Nullable [] texts;
  private final double[] weights;
  private final long[] lines;
  private int size;

  RowBlock(String file, int mostRows) {
    this.file = file;
    values = new double[mostRows][];
    indices = new int[mostRows][];
    texts = new String[mostRows][];
    weights = new double[mostRows];
    lines = new long[mostRows];
  }

  public int size() {
    return size;
  }

  /** All cells of a dense row, or the stored cells of a sparse one. */
  public double[] values(int row) {
    return values[row];
  }

  /** The ascending columns of a sparse row's cells, or null for a dense row. */
  public int @Nullable [] indices(int row) {
    return indices[row];
  }

  /** One entry for each text column, null where missing; null if there are no such columns. */
  public @Nullable String @Nullable [] texts(int row) {
    return texts[row];
  }

  public double weight(int row) {
    return weights[row];
  }

  DataFileException error(int row, String cause) {
    return new DataFileException(file, lines[row], cause);
  }

  /** About what the rows take up as instances. */
  long bytes() {
    long bytes = 0;
    for (int row = 0; row < size; row++) {
      bytes += ROW_BYTES + (long) Double.BYTES * values[row].length;
      @Nullable String[] text = texts[row];
      for (int t = 0; text != null && t < text.length; t++) {
        String cell = text[t];
        bytes += cell == null ? 0 : ROW_BYTES + 2L * cell.length();
      }
    }
    return bytes;
  }

  long line(int row) {
    return lines[row];
  }

  /** The row as an instance without a data set, which takes over the row's arrays. */
  Instance bare(int row, int width) {
    int[] columns = indices[row];
    return columns == null
        ? new DenseInstance(weights[row], values[row])
        : new SparseInstance(weights[row], values[row], columns, width);
  }

  void add(
      double[] cells,
      int @Nullable [] columns,
      @Nullable String @Nullable [] text,
      double weight,
      long line) {
    values[size] = cells;
    indices[size] = columns;
    texts[size] = text;
    weights[size] = weight;
    lines[size++] = line;
  }

  /** Makes a column's cells from the given value on missing, and says whether there were any. */
  boolean blankFrom(int column, int value) {
    boolean any = false;
    for (int row = 0; row < size; row++) {
      int position = position(row, column);
      if (position >= 0 && values[row][position] >= value) {
        values[row][position] = Double.NaN;
        any = true;
      }
    }
    return any;
  }

  /** Where a column's cell lies in the row's values; negative if a sparse row leaves it out. */
  int position(int row, int column) {
    int[] columns = indices[row];
    return columns == null ? column : Arrays.binarySearch(columns, column);
  }
}
