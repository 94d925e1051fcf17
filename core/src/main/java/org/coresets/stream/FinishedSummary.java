package org.coresets.stream;

import java.util.Optional;
import org.coresets.quality.QualityReport;
import org.jspecify.annotations.Nullable;

/** What a stream comes to: the summary to use or save, and what was measured of it. Immutable. */
public final class FinishedSummary {
  private final Summary summary;
  private final @Nullable QualityReport report;
  private final Summary unshrunk;

  FinishedSummary(Summary summary, @Nullable QualityReport report, Summary unshrunk) {
    this.summary = summary;
    this.report = report;
    this.unshrunk = unshrunk;
  }

  /** The kept rows, with weights that sum to the stream's. */
  public Summary summary() {
    return summary;
  }

  /**
   * The error of that very summary. Empty if the plan asked for none, the objective has no cost per
   * row, or there was nothing larger to compare with.
   */
  public Optional<QualityReport> report() {
    return Optional.ofNullable(report);
  }

  /** The summary before it was shrunk to an epsilon. Continue a stream from this one. */
  public Summary unshrunk() {
    return unshrunk;
  }

  FinishedSummary withReport(QualityReport measured) {
    return new FinishedSummary(summary, measured, unshrunk);
  }
}
