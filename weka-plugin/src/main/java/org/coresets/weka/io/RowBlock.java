package org.coresets.weka.io;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * Consecutive rows of one file. A cell is a number, the index of a nominal value, or NaN if it is
 * missing. Text lies beside the cells, which hold NaN for it. The reader never reuses the arrays,
 * so the receiver may keep them.
 */
public final class RowBlock {
  private static final int FIRST_CAPACITY = 256;

  private final String file;
  private double[][] values = new double[FIRST_CAPACITY][];
  private int[] @Nullable [] indices = new int[FIRST_CAPACITY][];
  private @Nullable String[] @Nullable [] texts = new String[FIRST_CAPACITY][];
  private double[] weights = new double[FIRST_CAPACITY];
  private long[] lines = new long[FIRST_CAPACITY];
  private int size;

  RowBlock(String file) {
    this.file = file;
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

  /** An error that names the row's file and line. */
  public DataFileException error(int row, String cause) {
    return new DataFileException(file, lines[row], cause);
  }

  long line(int row) {
    return lines[row];
  }

  /**
   * The row as an instance of the header, with its text missing. A nominal value that the header
   * lacks is missing too. The instance takes over the row's arrays.
   */
  public Instance instance(int row, Instances header) {
    double[] cells = values[row];
    int[] columns = indices[row];
    for (int i = 0; i < cells.length; i++) {
      Attribute attribute = header.attribute(columns == null ? i : columns[i]);
      if (attribute.isNominal() && cells[i] >= attribute.numValues()) {
        cells[i] = Double.NaN;
      }
    }
    Instance instance = bare(row, header.numAttributes());
    instance.setDataset(header);
    return instance;
  }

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
    if (size == weights.length) {
      values = Arrays.copyOf(values, 4 * size);
      indices = Arrays.copyOf(indices, 4 * size);
      texts = Arrays.copyOf(texts, 4 * size);
      weights = Arrays.copyOf(weights, 4 * size);
      lines = Arrays.copyOf(lines, 4 * size);
    }
    values[size] = cells;
    indices[size] = columns;
    texts[size] = text;
    weights[size] = weight;
    lines[size++] = line;
  }

  /** Where a column's cell lies in the row's values; negative if a sparse row leaves it out. */
  int position(int row, int column) {
    int[] columns = indices[row];
    return columns == null ? column : Arrays.binarySearch(columns, column);
  }
}
