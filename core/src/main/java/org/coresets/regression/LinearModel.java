package org.coresets.regression;

import java.io.Serializable;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.LabelledRows;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.SingleRow;
import org.coresets.run.Run;

/**
 * A linear function for each target. Target 0 is the label. A row's cost is its squared error
 * summed over the targets, and 0 if it has no label. Immutable and thread-safe.
 */
public final class LinearModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  /** The columns that are targets 1, 2 and so on. */
  private final int[] targetColumns;

  private final double[][] coefficients;
  private final double[] intercepts;

  LinearModel(int[] targetColumns, double[][] coefficients, double[] intercepts) {
    this.targetColumns = targetColumns;
    this.coefficients = coefficients;
    this.intercepts = intercepts;
  }

  /** The number of targets. */
  public int targets() {
    return intercepts.length;
  }

  /** A target's coefficient for each column. */
  public double[] coefficients(int target) {
    return coefficients[target].clone();
  }

  /** A target's prediction for a row of zeros. */
  public double intercept(int target) {
    return intercepts[target];
  }

  /**
   * The prediction of one target. The cells of columns that are targets may be any finite number.
   */
  public double predict(Row row, int target) {
    return intercepts[target]
        + SingleRow.check(row, coefficients[target].length).dot(coefficients[target]);
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    Require.columns(coefficients[0].length, rows.columns(), "The data");
    Targets targets = new Targets(targetColumns);
    return PerRow.map(rows, run, () -> (i, row) -> squaredError(targets, row, rows.label(i)));
  }

  /** The weighted sum of the costs of the rows that have a label. */
  @Override
  public double cost(Rows rows, Run run) {
    return LabelledRows.areAllMissing(rows) ? 0 : Solution.super.cost(new LabelledRows(rows), run);
  }

  private double squaredError(Targets targets, Row row, double label) {
    double sum = 0;
    for (int t = 0; t < targets() && !Double.isNaN(label); t++) {
      double error = intercepts[t] + row.dot(coefficients[t]) - targets.value(t, row, label);
      sum += error * error;
    }
    return sum;
  }
}
