package org.coresets.quality;

import java.util.Optional;
import org.coresets.Coreset;
import org.jspecify.annotations.Nullable;

/** A coreset, with what was measured of it. */
public final class MeasuredCoreset {
  private final Coreset coreset;
  private final @Nullable QualityReport report;

  MeasuredCoreset(Coreset coreset, @Nullable QualityReport report) {
    this.coreset = coreset;
    this.report = report;
  }

  /** The summary. */
  public Coreset coreset() {
    return coreset;
  }

  /** Empty if no measurement was asked for, or the objective has no cost per row. */
  public Optional<QualityReport> report() {
    return Optional.ofNullable(report);
  }
}
