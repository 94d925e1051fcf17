package org.coresets.internal.spectral;

import org.coresets.data.Row;
import org.coresets.internal.check.Require;

/** The check of one row that a trained model is asked about. */
public final class SingleRow {
  private SingleRow() {}

  /** Returns the row if it has the model's columns and only finite values. */
  public static Row check(Row row, int columns) {
    if (!row.isSparse()) {
      Require.columns(columns, row.count(), "The row");
    }
    for (int entry = 0; entry < row.count(); entry++) {
      int column = row.column(entry);
      if (column >= columns) {
        Require.columns(columns, column + 1, "The row");
      }
      if (!Require.isUsable(row.value(entry))) {
        throw Require.unusable(row.value(entry), "the row", "column " + column);
      }
    }
    return row;
  }
}
