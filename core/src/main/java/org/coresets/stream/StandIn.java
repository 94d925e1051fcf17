package org.coresets.stream;

import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.QualityReport;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;

/**
 * A larger summary that stands in for the data while a size is found for an epsilon. The constants
 * are heuristics.
 */
final class StandIn {
  private static final int ROWS_PER_KEPT_ROW = 4;

  /** Room for the final summary: the default size times this over epsilon. */
  private static final double ROOM_FACTOR = 0.04;

  private static final int MOST_ROOM_IN_DEFAULT_SIZES = 16;

  private StandIn() {}

  /** The stand-in's size, where the user's limit is given or else the objective's default. */
  static int size(int size, boolean isLimit, double epsilon) {
    double room = Math.max(1, Math.min(MOST_ROOM_IN_DEFAULT_SIZES, ROOM_FACTOR / epsilon));
    return (int) ((isLimit ? 1 : room) * ROWS_PER_KEPT_ROW * size);
  }

  static MeasuredSummary shrink(Summary large, SummaryPlan plan, double epsilon, Run run) {
    long rows = large.measured().rowCount();
    int limit = plan.settings().size();
    if (limit == 0 && rows > large.size()) {
      limit = Math.max(1, large.size() / ROWS_PER_KEPT_ROW);
    }
    MeasuredCoreset result =
        Summarizer.of(plan.measurable(large.encoding()))
            .withSize(limit)
            .withEpsilon(epsilon)
            .summarize(large.points(), run);
    RowBuffer kept = new RowBuffer();
    large.buffer().copyTo(kept, result.coreset());
    QualityReport report = result.report().orElseThrow().standingFor(rows);
    return new MeasuredSummary(large.withRows(plan.settings(), kept), report);
  }
}
