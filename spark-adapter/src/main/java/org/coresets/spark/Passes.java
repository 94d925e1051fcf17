package org.coresets.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.stream.MeasuredSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryAudit;
import org.coresets.stream.SummaryPlan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The passes that lead from a DataFrame's rows to a summary, and on to its report. */
record Passes(
    JavaRDD<InternalRow> rows, RowReader reader, SummaryPlan plan, double epsilon, Run run) {
  private static final Logger LOG = LoggerFactory.getLogger(CoresetSampler.class);

  // Steps of the run; pilot rounds take the negative ones.
  private static final int SHRINKING = 1;
  private static final int FINDING_CANDIDATES = 2;
  private static final int MEASURING = 3;

  Summary summarize() {
    return finish(over(new Gathering(plan.firstPass(), null), run).requireSummary());
  }

  QualityReport measure() {
    SummaryPlan sent = plan; // A lambda that read the field would take this record along.
    Gathering.Part first =
        over(new Gathering(plan.firstPass(), node -> SummaryAudit.sampling(sent, node)), run);
    Summary summary = finish(first.requireSummary());
    SummaryAudit audit =
        SummaryAudit.of(plan, summary, first.requireTotals(), run.step(FINDING_CANDIDATES));
    Run measuring = run.step(MEASURING);
    return audit.report(
        over(new Gathering(null, audit::tally), measuring).requireTotals(), measuring);
  }

  private Summary finish(Summary first) {
    Summary summary =
        plan.refine(
            first, run, (next, step) -> over(new Gathering(next, null), step).requireSummary());
    if (summary.rowsWithoutLabel() > 0) {
      LOG.warn(
          "Skipped {} rows in which '{}' is missing",
          summary.rowsWithoutLabel(),
          reader.names().label());
    }
    if (epsilon == 0 || summary.size() == 0) {
      return summary;
    }
    MeasuredSummary shrunk = plan.shrink(summary, run.step(SHRINKING));
    if (shrunk.report().missesEpsilon()) {
      LOG.warn("{}", shrunk.report().brief());
    } else {
      LOG.info("{}", shrunk.report().brief());
    }
    return shrunk.summary();
  }

  private Gathering.Part over(Gathering gathering, Run step) {
    return MergeTree.gather(rows, reader, gathering, step);
  }
}
