package org.coresets.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.jspecify.annotations.Nullable;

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
  private @Nullable RowBlock asWritten;

  public RowBlock(String file, int mostRows) {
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
  public long bytes() {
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

  public void add(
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
  public boolean blankFrom(int column, int value) {
    boolean any = false;
    for (int row = 0; row < size; row++) {
      if (value(row, column) >= value && position(row, column) >= 0) {
        values[row][position(row, column)] = Double.NaN;
        any = true;
      }
    }
    return any;
  }

  public double value(int row, int column) {
    int position = position(row, column);
    return position < 0 ? 0 : values[row][position];
  }

  /** The columns that a sparse row stores, with those of text; null for a dense row. */
  public int @Nullable [] filledColumns(int row, Schema schema) {
    int[] stored = indices[row];
    return stored == null || schema.textColumns().length == 0
        ? stored
        : IntStream.concat(IntStream.of(stored), IntStream.of(schema.textColumns()))
            .sorted()
            .distinct()
            .toArray();
  }

  public static RowBlock copyOf(Rows rows, IntFunction<@Nullable String @Nullable []> texts) {
    RowBlock block = new RowBlock("rows", rows.size());
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      block.add(
          Arrays.copyOf(row.values(), row.count()),
          row.isSparse() ? IntStream.range(0, row.count()).map(row::column).toArray() : null,
          texts.apply(i),
          rows.weight(i),
          i + 1L);
    }
    return block;
  }

  /** The rows of all these blocks in one. */
  public static RowBlock join(String file, List<RowBlock> blocks) {
    RowBlock all =
        new RowBlock(file, blocks.stream().mapToInt(RowBlock::size).reduce(0, Math::addExact));
    for (RowBlock block : blocks) {
      for (int r = 0; r < block.size; r++) {
        all.add(
            block.values[r], block.indices[r], block.texts[r], block.weights[r], block.lines[r]);
      }
    }
    return all;
  }

  /** Where a column's cell lies in the row's values; negative if a sparse row leaves it out. */
  int position(int row, int column) {
    int[] columns = indices[row];
    return columns == null ? column : Arrays.binarySearch(columns, column);
  }

  /** The same rows with all of the file's columns, if the reading asked for them. */
  public RowBlock asWritten() {
    return Objects.requireNonNull(asWritten, "the reading kept no cells as written");
  }

  public RowBlock with(RowBlock written) {
    asWritten = written;
    return this;
  }
}
