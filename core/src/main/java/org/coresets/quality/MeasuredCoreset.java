package org.coresets.quality;

import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.Solution;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** A coreset, with what was measured of it. */
public final class MeasuredCoreset {
  private final Coreset coreset;
  private final @Nullable QualityReport report;

  private final @Nullable Measuring measuring;

  /** What a model is measured with: the summary as the yardstick's rows present it. */
  record Measuring(Yardstick yardstick, Rows summary) {}

  MeasuredCoreset(Coreset coreset, @Nullable QualityReport report, @Nullable Measuring measuring) {
    this.coreset = coreset;
    this.report = report;
    this.measuring = measuring;
  }

  /** The summary. */
  public Coreset coreset() {
    return coreset;
  }

  /** Empty if no measurement was asked for, or the objective has no cost per row. */
  public Optional<QualityReport> report() {
    return Optional.ofNullable(report);
  }

  /**
   * The report with the {@linkplain QualityReport#model cost of a model} that was fitted to this
   * summary. That is taken from all rows under an epsilon or {@link Measurement#FULL}, and else
   * from the second sample.
   */
  public Optional<QualityReport> reportOn(Solution model, Run run) {
    return report == null || measuring == null
        ? report()
        : Optional.of(measuring.yardstick.including(report, model, measuring.summary, run));
  }
}
