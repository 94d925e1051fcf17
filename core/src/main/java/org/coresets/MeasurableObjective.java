package org.coresets;

import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/**
 * An objective whose cost is a weighted sum over rows, so that a summary's error can be measured.
 */
public interface MeasurableObjective extends Objective {
  /**
   * A plausible solution for a few rows, such as a summary, on which to compare costs. It is cheap
   * rather than optimal, its row costs are not negative, and another seed gives another one.
   */
  Solution candidate(CheckedRows rows, Run run);
}
