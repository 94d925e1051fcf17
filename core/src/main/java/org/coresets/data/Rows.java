package org.coresets.data;

/**
 * A table of weighted rows that is read where it lies. Implement it to summarise your own storage.
 *
 * <p>Implementations must allow reads from several threads at once, and must not change while in
 * use. The library never writes to the data behind them.
 */
public interface Rows {
  /** The number of rows. */
  int size();

  /** The number of columns. */
  int columns();

  /** Whether {@link #read} yields sparse rows. All rows have the same form. */
  boolean isSparse();

  /**
   * Puts a row into the holder. Many holders are in use at once, so wrap only an array that stays
   * as it is; to compute or decode cells, fill the one from {@link Row#startDense}.
   */
  void read(int row, Row into);

  /**
   * Puts the rows {@code from} (inclusive) to {@code to} (exclusive) into the first holders. Passes
   * over all rows call this. Overriding it, even with the same loop, can make them faster.
   */
  default void read(int from, int to, Row[] into) {
    for (int row = from; row < to; row++) {
      read(row, into[row - from]);
    }
  }

  /** A row's weight. A row of weight 0 counts as absent. */
  default double weight(int row) {
    return 1;
  }

  /** A row's class index or regression target; NaN where it has none. */
  default double label(int row) {
    return Double.NaN;
  }

  /** Whether {@link #read} is known to yield only finite values, which saves a checking pass. */
  default boolean isKnownFinite() {
    return false;
  }

  /** A row as error messages name it. */
  default String describeRow(int row) {
    return "row " + row;
  }

  /** A column as error messages name it. */
  default String describeColumn(int column) {
    return "column " + column;
  }

  /** A view of dense rows of equal length, each of weight 1. */
  static Rows of(double[][] rows) {
    return new DenseRows(rows);
  }

  /** The same for single precision. The cells are not copied. */
  static Rows of(float[][] rows) {
    return new FloatRows(rows);
  }

  /**
   * A view of sparse rows, each of weight 1.
   *
   * @param columns the number of columns
   * @param indices for each row, the columns of its entries in ascending order
   * @param values for each row, the values of its entries
   */
  static Rows sparse(int columns, int[][] indices, double[][] values) {
    return new SparseRows(columns, indices, values);
  }

  /** A view of these rows with other weights, one for each row. */
  default Rows withWeights(double[] weights) {
    RowsView.requireOnePerRow(this, weights, "weights");
    return new RowsView(this) {
      @Override
      public double weight(int row) {
        return weights[row];
      }

      @Override
      public void read(int from, int to, Row[] into) {
        Rows.this.read(from, to, into);
      }
    };
  }

  /** A view of these rows with a class index or regression target for each row. */
  default Rows withLabels(double[] labels) {
    RowsView.requireOnePerRow(this, labels, "labels");
    return new RowsView(this) {
      @Override
      public double label(int row) {
        return labels[row];
      }

      @Override
      public void read(int from, int to, Row[] into) {
        Rows.this.read(from, to, into);
      }
    };
  }

  /** A view of the given rows, in the given order. */
  default Rows select(int[] rows) {
    return new SelectedRows(this, rows);
  }
}
