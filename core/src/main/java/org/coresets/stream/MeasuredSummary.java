package org.coresets.stream;

import org.coresets.quality.QualityReport;

/** A summary whose size followed from an epsilon. Immutable. */
public final class MeasuredSummary {
  private final Summary summary;
  private final QualityReport report;

  MeasuredSummary(Summary summary, QualityReport report) {
    this.summary = summary;
    this.report = report;
  }

  /** The rows that were kept. */
  public Summary summary() {
    return summary;
  }

  /** Their error against the larger summary that they were drawn from. */
  public QualityReport report() {
    return report;
  }
}
