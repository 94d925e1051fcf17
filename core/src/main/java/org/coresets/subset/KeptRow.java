package org.coresets.subset;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.data.Row;
import org.jspecify.annotations.Nullable;

/** A copy of one row, which outlives the pass that found it. */
final class KeptRow implements Serializable {
  private static final long serialVersionUID = 1L;

  final long id;
  final double label;
  final double weight;
  private final int @Nullable [] columns;
  private final double[] values;

  KeptRow(long id, double label, double weight, Row cells) {
    this.id = id;
    this.label = label;
    this.weight = weight;
    values = Arrays.copyOf(cells.values(), cells.count());
    columns = cells.isSparse() ? new int[cells.count()] : null;
    if (columns != null) {
      Arrays.setAll(columns, cells::column);
    }
  }

  /** About what the copy takes up. */
  long bytes() {
    return 128 + (long) values.length * (Double.BYTES + (columns == null ? 0 : Integer.BYTES));
  }

  boolean isSparse() {
    return columns != null;
  }

  Row read(Row into) {
    return columns == null ? into.wrap(values) : into.wrap(columns, values);
  }
}
