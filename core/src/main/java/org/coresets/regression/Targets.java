package org.coresets.regression;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.LabelledRows;
import org.coresets.run.Run;

/** What is predicted: the label, and any columns named as further targets. Immutable. */
final class Targets {
  static final Targets LABEL = new Targets(new int[0]);

  private final int[] columns;

  Targets(int[] columns) {
    this.columns = columns.clone();
    for (int column : columns) {
      Require.atLeast(0, column, "A target's column");
    }
    if (Arrays.stream(columns).distinct().count() < columns.length) {
      throw new IllegalArgumentException(
          "A column is named twice in the targets " + Arrays.toString(columns));
    }
  }

  int[] columns() {
    return columns;
  }

  int count() {
    return 1 + columns.length;
  }

  /** The checked rows that have a label. */
  CheckedRows check(Rows rows, Run run) {
    for (int column : columns) {
      if (column >= rows.columns()) {
        throw new IllegalArgumentException(
            "There is no target column " + column + " among " + rows.columns() + " columns");
      }
    }
    if (LabelledRows.areAllMissing(rows)) {
      throw new IllegalArgumentException("No row has a target to predict");
    }
    for (int i = 0; i < rows.size(); i++) {
      double label = rows.label(i);
      if (!Require.isUsable(label) && !Double.isNaN(label) && rows.weight(i) != 0) {
        throw Require.unusable(label, rows.describeRow(i), "the target");
      }
    }
    return CheckedRows.of(new LabelledRows(rows), run);
  }

  /** One target of a row that has been read. */
  double value(int target, Row row, double label) {
    if (target == 0) {
      return label;
    }
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.column(entry) == columns[target - 1]) {
        return row.value(entry);
      }
    }
    return 0;
  }

  /** One target of every row. */
  double[] values(int target, Rows rows) {
    double[] values = new double[rows.size()];
    Row row = new Row();
    for (int i = 0; i < values.length; i++) {
      if (target > 0) {
        rows.read(i, row);
      }
      values[i] = value(target, row, rows.label(i));
    }
    return values;
  }

  /** The rows with 0 in the columns that are targets. */
  CheckedRows predictors(CheckedRows rows, Run run) {
    return columns.length == 0 ? rows : CheckedRows.of(new Rearranged(rows, columns, false), run);
  }

  /** The rows with their label as one more column. */
  static CheckedRows joined(CheckedRows rows, Run run) {
    return CheckedRows.of(new Rearranged(rows, new int[0], true), run);
  }

  private static final class Rearranged extends RowsView {
    private final boolean[] hidden;
    private final boolean withLabel;

    Rearranged(Rows source, int[] hiddenColumns, boolean withLabel) {
      super(source);
      this.withLabel = withLabel;
      hidden = new boolean[source.columns()];
      for (int column : hiddenColumns) {
        hidden[column] = true;
      }
    }

    @Override
    public int columns() {
      return hidden.length + (withLabel ? 1 : 0);
    }

    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void read(int row, Row into) {
      Row cells = into.scratch();
      super.read(row, cells);
      into.startSparse(cells.count() + 1);
      for (int entry = 0; entry < cells.count(); entry++) {
        into.add(cells.column(entry), hidden[cells.column(entry)] ? 0 : cells.value(entry));
      }
      into.add(hidden.length, withLabel ? label(row) : 0);
    }
  }
}
