package org.coresets.subset;

import java.util.List;
import java.util.Optional;

/**
 * The chosen subset, the model that was trained on it, and what else was tried. Its {@code
 * toString} is a report for the user.
 *
 * @param <M> the type of the model
 */
public final class SubsetFit<M> {
  private final M model;
  private final Subset subset;
  private final Calibrator calibrator;
  private final Trial chosen;
  private final List<Trial> trials;
  private final long rowsIn;
  private final String report;

  SubsetFit(M model, Entrant<?> winner, List<Trial> trials, long rowsIn, String report) {
    this.model = model;
    subset = winner.subset;
    calibrator = winner.calibrator();
    chosen = winner.trial();
    this.trials = trials;
    this.rowsIn = rowsIn;
    this.report = report;
  }

  /** The model. Pass its probabilities through the {@link #calibrator}. */
  public M model() {
    return model;
  }

  /** The rows that it was trained on. */
  public Subset subset() {
    return subset;
  }

  /** The correction of the model's probabilities. It leaves a regressor's answers as they are. */
  public Calibrator calibrator() {
    return calibrator;
  }

  /** The model's own trial. */
  public Trial chosen() {
    return chosen;
  }

  /** The same learner's trial on a uniform sample of the same size; empty if all rows were used. */
  public Optional<Trial> uniform() {
    return trials.stream()
        .filter(trial -> trial.kind() == SubsetKind.UNIFORM && chosen.kind() != SubsetKind.ALL)
        .filter(trial -> trial.learner() == chosen.learner() && trial.size() == chosen.size())
        .findFirst();
  }

  /** Every comparison, by ascending size: the learning curve, if no size was given. */
  public List<Trial> trials() {
    return trials;
  }

  /** The number of rows in the data that have a label and a weight above 0. */
  public long rowsIn() {
    return rowsIn;
  }

  @Override
  public String toString() {
    return report;
  }
}
