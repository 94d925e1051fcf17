package org.coresets.stream;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.Row;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The end of every stream: size, rescale, measure. The kept rows are settled before anything is
 * measured for a report, so asking for one never changes them. The constants are heuristics.
 */
final class Finish {
  /** A larger summary stands in for the data if it has so many times the rows of the final one. */
  static final int STAND_IN_RATIO = 4;

  /** Room for the final summary: the default size times this over epsilon. */
  private static final double ROOM_FACTOR = 0.04;

  private static final int MOST_ROOM_IN_DEFAULT_SIZES = 16;

  // Steps of the run; pilot passes take the negative ones.
  private static final int SHRINKING = 1;
  private static final int FINDING_CANDIDATES = 2;
  private static final int MEASURING = 3;

  private Finish() {}

  /** The size of an epsilon's stand-in, from the user's limit or else the default size. */
  static int standInSize(int size, boolean isLimit, double epsilon) {
    double room = Math.max(1, Math.min(MOST_ROOM_IN_DEFAULT_SIZES, ROOM_FACTOR / epsilon));
    return (int) ((isLimit ? 1 : room) * STAND_IN_RATIO * size);
  }

  /** Summarises data that can be read again, and measures against all of its rows. */
  static <E extends Exception> FinishedSummary ofPasses(
      SummaryPlan asked, SummaryPlan.Pass<E> pass, Run run) throws E {
    SummaryPlan plan = asked.withMeasurement(Measurement.NONE);
    boolean audited = asked.measurement() == Measurement.FULL || asked.needsStandIn();
    SummaryPlan opening = plan.firstPass();
    Summary first =
        pass.over(
            audited ? opening.tallying(part -> SummaryAudit.sampling(plan, part), true) : opening,
            run);
    FinishedSummary finished = sized(plan, plan.refine(first.withTally(null), run, pass), run);
    Summary summary = finished.summary();
    if (!audited || !plan.canMeasure(summary)) {
      return finished;
    }
    SummaryAudit audit =
        SummaryAudit.of(plan, summary, first.tally(), run.step(FINDING_CANDIDATES));
    Run measuring = run.step(MEASURING);
    Summary tallied = pass.over(plan.tallying(audit::tally, false), measuring);
    return finished.withReport(audit.report(tallied.tally(), measuring));
  }

  /** Finishes a stream that passed once, and measures against a larger summary of it, if any. */
  static FinishedSummary ofStream(
      SummaryPlan plan, Summary gathered, @Nullable Summary standIn, Run run) {
    FinishedSummary finished = sized(plan, gathered, run);
    Summary summary = finished.summary();
    if (standIn == null || !plan.canMeasure(summary)) {
      return finished;
    }
    long rows = summary.measured().rowCount();
    if (standIn.size() <= summary.size() && rows > summary.size()) {
      return finished;
    }
    Run finding = run.step(FINDING_CANDIDATES);
    Run measuring = run.step(MEASURING);
    Summary larger = rescaled(standIn);
    SummaryAudit audit =
        SummaryAudit.of(
            plan, summary, totals(SummaryAudit.sampling(plan, finding), larger), finding);
    QualityReport report = audit.compare(totals(audit.tally(measuring), larger), measuring);
    return finished.withReport(report.standingFor(rows));
  }

  private static Tally.Totals totals(Tally tally, Summary standIn) {
    RowBuffer rows = standIn.buffer();
    Row holder = new Row();
    for (int row = 0; row < rows.size(); row++) {
      tally.add(rows.read(row, holder), rows.weight(row));
    }
    return tally.totals();
  }

  private static FinishedSummary sized(SummaryPlan plan, Summary gathered, Run run) {
    Summary whole = rescaled(gathered);
    whole.warnOfWildCells(run);
    if (plan.epsilon() == 0 || whole.size() == 0) {
      return new FinishedSummary(whole, null, whole);
    }
    MeasuredSummary shrunk = shrink(whole, plan, run.step(SHRINKING));
    QualityReport report = shrunk.report();
    // A stand-in that is kept whole has nothing to be compared with.
    boolean compared = report.candidates() > 0 || report.rows() == report.size();
    return new FinishedSummary(shrunk.summary(), compared ? report : null, whole);
  }

  static MeasuredSummary shrink(Summary large, SummaryPlan plan, Run run) {
    long rows = large.measured().rowCount();
    int limit = plan.settings().size();
    if (limit == 0 && rows > large.size()) {
      limit = Math.max(1, large.size() / STAND_IN_RATIO);
    }
    MeasuredCoreset result =
        Summarizer.of(plan.measurable(large.encoding()))
            .withSize(limit)
            .withEpsilon(plan.epsilon())
            .summarize(large.points(), run);
    QualityReport report = result.report().orElseThrow().standingFor(rows);
    return new MeasuredSummary(large.keeping(plan.settings(), result.coreset()), report);
  }

  /** The unbiased samplers keep the total weight only on average. */
  private static Summary rescaled(Summary summary) {
    int[] all = IntStream.range(0, summary.size()).toArray();
    double[] weights = Arrays.stream(all).mapToDouble(summary.buffer()::weight).toArray();
    double total = summary.totalWeight();
    if (Math.abs(Arrays.stream(weights).sum() - total) <= 1e-12 * total) {
      return summary;
    }
    return summary.keeping(
        summary.settings(), Coreset.of(summary.rows(), all, weights).scaledTo(total));
  }
}
