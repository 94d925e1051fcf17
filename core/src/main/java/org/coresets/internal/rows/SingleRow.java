package org.coresets.internal.rows;

import org.coresets.data.Row;
import org.coresets.internal.check.Require;

/** The check of one row that a trained model is asked about. */
public final class SingleRow {
  private SingleRow() {}

  /** Returns the row if it has the model's columns and only finite values. */
  public static Row check(Row row, int columns) {
    checkWidth(row, columns);
    for (int entry = 0; entry < row.count(); entry++) {
      if (!Require.isUsable(row.value(entry))) {
        throw Require.unusable(row.value(entry), "the row", "column " + row.column(entry));
      }
    }
    return row;
  }

  /** Checks the columns alone, for a model whose result shows a value that cannot be used. */
  public static void checkWidth(Row row, int columns) {
    if (!row.isSparse()) {
      Require.columns(columns, row.count(), "The row");
      return;
    }
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.column(entry) < 0 || row.column(entry) >= columns) {
        throw new IllegalArgumentException(
            "The row has the index %d, but %d columns are expected"
                .formatted(row.column(entry), columns));
      }
    }
  }
}
