package org.coresets.logistic;

/** What a {@link MarginSolver} found, and what that took. Immutable. */
public final class MarginFit {
  private final LogisticModel model;
  private final double objective;
  private final int passes;
  private final long rowsExchanged;

  MarginFit(LogisticModel model, double objective, int passes, long rowsExchanged) {
    this.model = model;
    this.objective = objective;
    this.passes = passes;
    this.rowsExchanged = rowsExchanged;
  }

  /** The linear scores. Under the hinge loss, their probabilities only rank the classes. */
  public LogisticModel model() {
    return model;
  }

  /** Σ weight · loss + ridge · ‖coefficients‖² over all rows, exactly. */
  public double objective() {
    return objective;
  }

  /** The passes over the rows, with the one that drew the first sample. */
  public int passes() {
    return passes;
  }

  /** The rows that all passes together handed to the solver. */
  public long rowsExchanged() {
    return rowsExchanged;
  }
}
