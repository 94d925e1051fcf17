package org.coresets.stream;

import org.coresets.Objective;
import org.coresets.PilotPass;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;

/** The "reduce" of merge-and-reduce: some held rows, encoded as the stream now stands. */
final class Reduction {
  private final SummaryPlan plan;
  private final RowBuffer rows;
  private final Rows points;
  private final Objective objective;

  Reduction(SummaryPlan plan, ColumnLayout layout, Profile profile, RowBuffer rows) {
    Encoding encoding = plan.encoding(layout, profile, rows);
    this.plan = plan;
    this.rows = rows;
    this.points = encoding.apply(new BufferRows(rows, layout, profile.isSparse()));
    this.objective = plan.objective(encoding);
  }

  int plannedSize() {
    int wanted = plan.size(objective, points);
    return objective instanceof PilotPass pass ? pass.rowsToKeep(wanted) : wanted;
  }

  void into(RowBuffer target, int most, Run run) {
    rows.copyTo(target, objective.summarize(points, most, run));
  }
}
