package org.coresets;

import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/** One answer to a learning problem (the paper's query), which gives every row a cost. */
@FunctionalInterface
public interface Solution {
  /** Each row's cost, before weighting. */
  double[] rowCosts(CheckedRows rows, Run run);

  /** The weighted sum of the rows' costs. */
  default double cost(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.of(rows, run);
    return WeightedDraws.total(checked, rowCosts(checked, run));
  }
}
