package org.coresets.subset;

/** One model that was trained and then tested on held-out rows. */
public final class Trial {
  private final int learner;
  private final SubsetKind kind;
  private final int size;
  private final double error;

  Trial(int learner, SubsetKind kind, int size, double error) {
    this.learner = learner;
    this.kind = kind;
    this.size = size;
    this.error = error;
  }

  /** The learner's index among those of a search; 0 if there is only one. */
  public int learner() {
    return learner;
  }

  /** How its rows were chosen. */
  public SubsetKind kind() {
    return kind;
  }

  /** The number of its rows. */
  public int size() {
    return size;
  }

  /**
   * The share of wrong classes, or the root mean squared error, as estimated for the whole data.
   * NaN if no row was held out.
   */
  public double error() {
    return error;
  }

  @Override
  public String toString() {
    return "Trial of learner %d on %d rows (%s): %s".formatted(learner, size, kind, error);
  }
}
