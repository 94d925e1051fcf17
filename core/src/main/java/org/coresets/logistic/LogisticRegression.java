package org.coresets.logistic;

import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Weighted logistic regression with two or more classes. It minimises Σ weight · log loss + ridge ·
 * ‖coefficients‖², with free intercepts and the last class's coefficients held at 0. The ridge
 * applies in the units of the rows, so standardise them first for it to treat all columns alike.
 *
 * <p>Labels are class indices; rows without one are skipped. The solver keeps a sparse copy of the
 * rows, and needs no columns x columns matrix for wide data. Immutable and thread-safe.
 */
public final class LogisticRegression {
  /** The ridge unless {@link #withRidge} says otherwise: enough to keep coefficients finite. */
  public static final double DEFAULT_RIDGE = 1e-8;

  private static final double TOLERANCE = 1e-8;
  private static final int MOST_STEPS = 150;
  private static final double RUNG_RATIO = 30;
  private static final int MOST_RUNGS = 5;
  private static final int STEPS_PER_RUNG = 50;
  private static final double SAME_OBJECTIVE = 1e-3;

  private final double ridge;
  private final int classes;

  private LogisticRegression(double ridge, int classes) {
    this.ridge = Require.notNegative(ridge, "The ridge");
    this.classes = classes;
  }

  /** A solver with the default ridge, for as many classes as the labels show. */
  public static LogisticRegression create() {
    return new LogisticRegression(DEFAULT_RIDGE, 0);
  }

  /** This solver with another ridge. */
  public LogisticRegression withRidge(double ridge) {
    return new LogisticRegression(ridge, classes);
  }

  /**
   * This solver for so many classes, of which some may have no rows. If the last has none, no class
   * is held at 0 and the ridge treats all alike.
   */
  public LogisticRegression withClasses(int classes) {
    return new LogisticRegression(ridge, Require.atLeast(1, classes, "The number of classes"));
  }

  /**
   * Fits the coreset's rows. With next to no ridge, a coreset can separate classes that its source
   * does not, and its own optimum is then far off. So a small ridge is approached from above, only
   * as long as that lowers this solver's objective on the source, at a pass for each rung.
   */
  public LogisticModel fit(Coreset coreset, Run run) {
    warnOfLightRows(coreset.source(), run);
    double rung = PilotScorer.LEAST_RIDGE * coreset.totalWeight();
    if (ridge >= rung || coreset.size() == coreset.source().size()) {
      return fit(coreset.rows(), null, MOST_STEPS, run);
    }
    Rows summary = coreset.rows();
    Run checking = run.stage("Checking on all rows");
    LogisticModel best = withRidge(rung).fit(summary, null, STEPS_PER_RUNG, run);
    double least = objective(best, coreset.source(), checking);
    boolean settled = false;
    for (int rungs = 1; rung > ridge; rungs++) {
      rung = settled || rungs == MOST_RUNGS ? ridge : Math.max(ridge, rung / RUNG_RATIO);
      LogisticModel next = withRidge(rung).fit(summary, best, STEPS_PER_RUNG, run);
      double reached = objective(next, coreset.source(), checking);
      if (reached > least * (1 + SAME_OBJECTIVE)) {
        break;
      }
      settled = reached > least * (1 - SAME_OBJECTIVE);
      best = next;
      least = reached;
    }
    return best;
  }

  private double objective(LogisticModel model, Rows rows, Run run) {
    return model.cost(rows, run) + ridge * model.squaredNorm();
  }

  /**
   * Fits the rows by at most 150 Newton steps, a limit that only many separable classes with next
   * to no ridge have been seen to reach. The result does not depend on the seed.
   */
  public LogisticModel fit(Rows rows, Run run) {
    warnOfLightRows(rows, run);
    return fit(rows, null, MOST_STEPS, run);
  }

  private void warnOfLightRows(Rows rows, Run run) {
    if (ridge > DEFAULT_RIDGE) {
      CheckedRows.allowingMissing(rows, run)
          .warnIfOutweighedBy(ridge, "the ridge of " + ridge, run);
    }
  }

  private LogisticModel fit(Rows rows, @Nullable LogisticModel start, int steps, Run run) {
    LogLoss loss = LogLoss.of(rows, classes, ridge, Smoothing.LOGISTIC, run);
    Run fitting = run.stage("Fitting logistic regression");
    double[][] from = loss.start(start == null ? null : start.hyperplanes());
    return new LogisticModel(
        loss.hyperplanes(Newton.minimize(loss, from, TOLERANCE, steps, fitting)));
  }
}
