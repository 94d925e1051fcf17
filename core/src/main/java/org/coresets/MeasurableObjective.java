package org.coresets;

import java.util.List;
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

  /**
   * The models that a user would fit to a summary, with the solver's own first. Such a model adapts
   * to the summary's accidents, so its cost there is off by more than a {@link #candidate}'s.
   */
  default List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of();
  }

  /** What a reader of the report has to know about the candidates or their costs; often nothing. */
  default String reportNote() {
    return "";
  }
}
