package org.coresets.stream;

import java.io.Serializable;
import org.coresets.MeasurableObjective;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.quality.Candidates;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * <em>For adapters.</em> Measures a streamed summary against all rows, in one more pass over data
 * that may come in parts. Thread-safe. The serial form is for sending to workers, and not for
 * keeping.
 *
 * <ol>
 *   <li>While summarising, add all rows to a {@link #sampling} tally too.
 *   <li>Make the audit {@link #of} the summary and that tally's totals.
 *   <li>Add all rows to the audit's {@link #tally}, and hand its totals to {@link #report}.
 * </ol>
 */
public final class SummaryAudit implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int INDEPENDENT_DRAWS = 1024;

  private final SummaryPlan plan;
  private final Summary summary;
  private final UniformSample independent;
  private final long seed;

  /** Solutions cannot be sent, so every worker finds the same ones again. */
  private transient @Nullable Candidates candidates;

  private SummaryAudit(SummaryPlan plan, Summary summary, UniformSample independent, long seed) {
    this.plan = plan;
    this.summary = summary;
    this.independent = independent;
    this.seed = seed;
  }

  /** Draws the rows on which the candidates that are independent of the summary are found. */
  public static Tally sampling(SummaryPlan plan, Run run) {
    return new Tally(new ColumnLayout(plan.columns()), INDEPENDENT_DRAWS, null, run);
  }

  /**
   * The audit of a summary that was made under the plan.
   *
   * @param sampled the totals of {@link #sampling} over all rows
   * @throws IllegalArgumentException if there are no rows, or the objective has no cost per row
   */
  public static SummaryAudit of(SummaryPlan plan, Summary summary, Tally.Totals sampled, Run run) {
    if (summary.size() == 0 || sampled.sample.size() == 0) {
      throw new IllegalArgumentException("The data has no usable rows to measure");
    }
    // Texts play no part in a cost, and can be most of a summary's bytes.
    RowBuffer cells = summary.buffer().withoutTexts();
    SummaryAudit audit =
        new SummaryAudit(
            plan,
            summary.withRows(plan.settings(), cells),
            sampled.sample,
            run.random().nextLong());
    audit.candidates(run); // Fails here rather than on every worker.
    return audit;
  }

  /** Gathers the candidates' costs on one part, and a uniform sample to compare with. */
  public Tally tally(Run run) {
    Encoding encoding = summary.encoding();
    return new Tally(
        summary.layout(),
        summary.size(),
        block -> candidates(run).costs(points(block, encoding), run),
        run);
  }

  /** The report, from the totals of {@link #tally} over all rows. */
  public QualityReport report(Tally.Totals all, Run run) {
    QualityReport report = compare(all, run);
    long summarised = summary.measured().rowCount();
    if (report.rows() != summarised) {
      throw new IllegalArgumentException(
          "The data changed between passes: %d rows were summarised, but %d were measured"
              .formatted(summarised, report.rows()));
    }
    return report.withEpsilon(plan.epsilon());
  }

  QualityReport compare(Tally.Totals all, Run run) {
    if (all.costs == null) {
      throw new IllegalArgumentException("The measuring pass found no usable rows");
    }
    return candidates(run).report(all.costs, points(all.sample.rows(), summary.encoding()), run);
  }

  private synchronized Candidates candidates(Run run) {
    if (candidates == null) {
      Encoding encoding = summary.encoding();
      MeasurableObjective objective = plan.measurable(encoding);
      Run finding = Run.seeded(seed).withThreads(run.threads());
      candidates =
          Candidates.find(
              objective, summary.points(), points(independent.rows(), encoding), finding);
    }
    return candidates;
  }

  private Rows points(RowBuffer rows, Encoding encoding) {
    return encoding.apply(new BufferRows(rows, summary.layout(), summary.measured().isSparse()));
  }
}
