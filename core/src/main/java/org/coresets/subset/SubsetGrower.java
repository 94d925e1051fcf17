package org.coresets.subset;

import java.util.List;
import org.coresets.encoding.ColumnKind;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Trains any learner on a small, unweighted subset of the rows. Immutable.
 *
 * <p>The subset is grown: a pilot forest is fitted on a small sample, rows that it gets wrong or
 * doubts are added, and so on. That suits trees and forests, but not every learner and not noisy
 * labels. So the learner is also trained on a uniform sample and, unless the grown subset is
 * clearly better, on the other {@linkplain SubsetKind kinds}. The uniform sample is kept unless
 * another subset beats it on held-out rows. This is a measured heuristic, with no proved bound.
 *
 * <p>The rows are raw: NaN is a missing cell, and a nominal cell is an index. Rows without a label
 * or of weight 0 count as absent.
 */
public final class SubsetGrower {
  /** The default of {@link #withTolerance}. */
  public static final double DEFAULT_TOLERANCE = 0.02;

  private final Task task;
  private final int size;
  private final double tolerance;
  private final boolean calibrates;
  private final boolean sizesByPilot;
  private final int limit;

  private SubsetGrower(
      Task task, int size, double tolerance, boolean calibrates, boolean sizesByPilot, int limit) {
    this.task = task;
    this.size = size;
    this.tolerance = tolerance;
    this.calibrates = calibrates;
    this.limit = limit;
    this.sizesByPilot = sizesByPilot;
  }

  /** For rows with these columns, whose labels are class indices. */
  public static SubsetGrower forClasses(List<ColumnKind> columns) {
    return new SubsetGrower(
        new Task(columns, true), 0, DEFAULT_TOLERANCE, true, false, Integer.MAX_VALUE);
  }

  /** For rows with these columns, whose labels are numbers. */
  public static SubsetGrower forNumbers(List<ColumnKind> columns) {
    return new SubsetGrower(
        new Task(columns, false), 0, DEFAULT_TOLERANCE, true, false, Integer.MAX_VALUE);
  }

  /**
   * Keeps at most so many rows; smaller data is used whole. The default, 0, doubles the size until
   * the held-out error stops falling.
   */
  public SubsetGrower withSize(int size) {
    return new SubsetGrower(
        task, Require.atLeast(0, size, "The size"), tolerance, calibrates, sizesByPilot, limit);
  }

  /**
   * Without a size, growth stops when two doublings in a row have not lowered the held-out error by
   * this share of it. The size before them is kept.
   */
  public SubsetGrower withTolerance(double tolerance) {
    return new SubsetGrower(
        task, size, Require.fraction(tolerance, "The tolerance"), calibrates, sizesByPilot, limit);
  }

  /**
   * Without a size, the most rows to keep. The heap sets a limit too, and the report says if one
   * ended the growth.
   */
  public SubsetGrower withLimit(int rows) {
    return new SubsetGrower(
        task, size, tolerance, calibrates, sizesByPilot, Require.atLeast(1, rows, "The limit"));
  }

  /**
   * Whether to fit a {@link Calibrator} and to compare models with it, as is the default. Turn it
   * off if the model's own answers will be used.
   */
  public SubsetGrower withCalibration(boolean calibrates) {
    return new SubsetGrower(task, size, tolerance, calibrates, sizesByPilot, limit);
  }

  /**
   * Without a size, whether the built-in forest's learning curve chooses it, so that the learner is
   * trained at one size only. That is for forests whose every training is slow to start, as on a
   * cluster. By default, the learner's own curve decides.
   */
  public SubsetGrower withSizeByPilot(boolean sizesByPilot) {
    return new SubsetGrower(task, size, tolerance, calibrates, sizesByPilot, limit);
  }

  /**
   * Trains the learner on the subset that suits it. Several learners are a search, as for the best
   * parameters: all train on one subset, and are ranked on held-out rows. Never rank them by
   * cross-validation on the subset, whose rows are far harder than the data's.
   *
   * @throws IllegalArgumentException if no row is usable, or the size is below the number of
   *     classes
   */
  public <M> SubsetFit<M> fit(Passes data, List<? extends SubsetLearner<M>> learners, Run run) {
    Require.atLeast(1, learners.size(), "The number of learners");
    Growth growth = growth(data, run);
    Selection<M> selection = new Selection<>(growth, learners, calibrates, run);
    String preface = "";
    Entrant<M> winner;
    if (size == 0 && sizesByPilot) {
      Selection<Forest> sizing = byPilot(growth, run);
      Entrant<Forest> sized = sizing.alongCurve(tolerance, limit);
      preface = sizing.report(sized);
      winner = selection.at(sized.subset.size());
    } else {
      winner = choose(selection);
    }
    return selection.result(winner.model(), winner, preface);
  }

  /**
   * Only chooses the rows. The built-in forest stands in for the learner, so they are for trees and
   * forests. The result's model is the subset.
   */
  public SubsetFit<Subset> select(Passes data, Run run) {
    Selection<Forest> selection = byPilot(growth(data, run), run);
    Entrant<Forest> winner = choose(selection);
    return selection.result(winner.subset, winner, "");
  }

  private Growth growth(Passes data, Run run) {
    int first = size == 0 ? Selection.FIRST_SIZE : size;
    return new Growth(new Source(data, task, first, run.step(0)), run.step(1));
  }

  private Selection<Forest> byPilot(Growth growth, Run run) {
    return new Selection<>(growth, List.of(new PilotLearner(task, run.step(2))), false, run);
  }

  private <M> Entrant<M> choose(Selection<M> selection) {
    return size == 0 ? selection.alongCurve(tolerance, limit) : selection.at(size);
  }
}
