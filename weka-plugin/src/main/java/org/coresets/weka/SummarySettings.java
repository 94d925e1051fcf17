package org.coresets.weka;

import java.io.Serializable;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.weka.options.OptionTable;

/** The option {@code -size}, and the one place where a scheme turns it into a summary. */
final class SummarySettings implements Serializable {
  private static final long serialVersionUID = 1L;

  int size;

  void setSize(int size) {
    this.size = OptionTable.atLeast(0, size, "size");
  }

  void declare(OptionTable table) {
    table.integer(
        "size",
        "The most rows to keep; 0 chooses a size from the other options and the columns."
            + " Smaller data is used whole.",
        0,
        () -> size,
        this::setSize);
  }

  /** Summarises the rows, with weights that sum to theirs. */
  Coreset summarize(Objective objective, Rows rows, Run run) {
    Coreset coreset = objective.summarize(rows, size > 0 ? size : objective.defaultSize(rows), run);
    double total = CheckedRows.allowingMissing(rows, run).totalWeight();
    // The unbiased samplers keep the total only on average. Others' weights stay as they are.
    return Math.abs(coreset.totalWeight() - total) > 1e-12 * total
        ? coreset.scaledTo(total)
        : coreset;
  }
}
