package org.coresets.clustering;

import java.io.Serializable;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** The cost of a row at a centre, and the centre that costs a cluster least. Saved with a model. */
interface Metric extends Serializable {
  /** The centres must not change while the search is in use. */
  Search search(double[][] centres);

  /** The rows under this metric. If cached, a few rows are copied, which pays over many passes. */
  Space over(CheckedRows rows, boolean cached);

  /** Refuses the cells of a row if they have no cost. */
  default void checkDomain(Row cells, Rows rows, int row) {}

  /** The rows, checked as ever and against the domain. */
  default CheckedRows check(Rows rows, Run run) {
    return CheckedRows.of(rows, run);
  }
}
