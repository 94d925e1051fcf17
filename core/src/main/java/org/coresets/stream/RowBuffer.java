package org.coresets.stream;

import java.util.Arrays;
import org.coresets.Coreset;
import org.coresets.data.Row;
import org.jspecify.annotations.Nullable;

/** A growing list of weighted rows, each dense or sparse, with their positions and texts. */
final class RowBuffer {
  /** A character takes at most a quarter of a cell's eight bytes. */
  private static final int CHARACTERS_PER_CELL = 4;

  private double[][] values = new double[0][];
  private int[] @Nullable [] indices = new int[0][];
  private @Nullable String[] @Nullable [] texts = new String[0][];
  private double[] weights = new double[0];
  private long[] positions = new long[0];
  private final Row copied = new Row();
  private int size;
  private long cells;

  int size() {
    return size;
  }

  /** The memory held, in cells of eight bytes. */
  long cells() {
    return cells;
  }

  /** Copies the cells, into the array of a row that was cleared where that fits. */
  void add(Row row, double weight, long position, @Nullable String @Nullable [] text) {
    grow();
    int count = row.count();
    if (values[size] == null || values[size].length != count) {
      values[size] = new double[count];
    }
    System.arraycopy(row.values(), 0, values[size], 0, count);
    int[] columns = null;
    if (row.isSparse()) {
      columns = new int[count];
      Arrays.setAll(columns, row::column);
    }
    finishRow(columns, weight, position, text);
  }

  /** Adds all rows of a buffer without copying cells. Neither may then be cleared and refilled. */
  void share(RowBuffer other) {
    for (int row = 0; row < other.size; row++) {
      grow();
      values[size] = other.values[row];
      finishRow(other.indices[row], other.weights[row], other.positions[row], other.texts[row]);
    }
  }

  /** The same rows, sharing their cells as by {@link #share}. */
  RowBuffer withoutTexts() {
    RowBuffer bare = new RowBuffer();
    bare.share(this);
    Arrays.fill(bare.texts, null);
    return bare;
  }

  private void finishRow(
      int @Nullable [] columns, double weight, long position, @Nullable String @Nullable [] text) {
    cells += values[size].length + (columns == null ? 0 : columns.length / 2);
    for (int t = 0; text != null && t < text.length; t++) {
      String cell = text[t];
      cells += cell == null ? 0 : cell.length() / CHARACTERS_PER_CELL;
    }
    indices[size] = columns;
    texts[size] = text;
    weights[size] = weight;
    positions[size++] = position;
  }

  private void grow() {
    if (size == weights.length) {
      int capacity = Math.addExact(size, size / 2 + 16);
      values = Arrays.copyOf(values, capacity);
      indices = Arrays.copyOf(indices, capacity);
      texts = Arrays.copyOf(texts, capacity);
      weights = Arrays.copyOf(weights, capacity);
      positions = Arrays.copyOf(positions, capacity);
    }
  }

  /** Copies the rows that a coreset of this buffer names, with their new weights, by position. */
  void copyTo(RowBuffer target, Coreset kept) {
    int[] rows = kept.indices();
    double[] newWeights = kept.weights();
    Integer[] order = new Integer[rows.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> Long.compare(positions[rows[a]], positions[rows[b]]));
    for (int i : order) {
      copyTo(target, rows[i], newWeights[i]);
    }
  }

  /** Copies one row, with another weight. */
  void copyTo(RowBuffer target, int row, double weight) {
    target.add(read(row, target.copied), weight, positions[row], texts[row]);
  }

  void clear() {
    Arrays.fill(texts, 0, size, null);
    size = 0;
    cells = 0;
  }

  /** Points the holder at a row, in the form in which it was added. */
  Row read(int row, Row into) {
    int[] columns = indices[row];
    return columns == null ? into.wrap(values[row]) : into.wrap(columns, values[row]);
  }

  double weight(int row) {
    return weights[row];
  }

  long position(int row) {
    return positions[row];
  }

  @Nullable String @Nullable [] texts(int row) {
    return texts[row];
  }
}
