package org.coresets.quality;

import java.io.Serializable;

/**
 * What a model that was fitted to a summary costs on the data. Its cost on the summary is usually
 * lower, as it has adapted to the summary's accidents. Immutable.
 */
public final class ModelCost implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double onSummary;
  private final double onData;
  private final double standardError;
  private final boolean exact;

  /** Whether the model was fitted only to be measured, and is not the caller's. */
  private final boolean trial;

  private ModelCost(
      double onSummary, double onData, double standardError, boolean exact, boolean trial) {
    this.onSummary = onSummary;
    this.onData = onData;
    this.standardError = standardError;
    this.exact = exact;
    this.trial = trial;
  }

  static ModelCost ofTrial(Costs onSummary, Costs onData, int candidate, boolean exact) {
    return new ModelCost(
        onSummary.total(candidate),
        onData.total(candidate),
        onData.standardError(candidate),
        exact,
        true);
  }

  ModelCost asCallersOwn() {
    return new ModelCost(onSummary, onData, standardError, exact, false);
  }

  /** The same, where what was taken for all rows is a summary of them. */
  ModelCost onStandIn() {
    return new ModelCost(onSummary, onData, Double.NaN, false, trial);
  }

  boolean isTrial() {
    return trial;
  }

  /** The weighted sum of the costs of the summary's rows. */
  public double onSummary() {
    return onSummary;
  }

  /** The cost of all rows: {@linkplain #isExact exact}, or estimated from another sample. */
  public double onData() {
    return onData;
  }

  /** Whether {@link #onData} was summed over all rows. */
  public boolean isExact() {
    return exact;
  }

  /**
   * The standard error of {@link #onData}: 0 if that is exact, and NaN if a stream's larger summary
   * stood in for the data. It ignores the sample's strata, and so errs on the large side.
   */
  public double standardError() {
    return standardError;
  }

  /** The larger of the two costs over the smaller, less 1: the figure that an epsilon bounds. */
  public double error() {
    return Accuracy.distortion(onSummary, onData) - 1;
  }
}
