package org.coresets.regression;

import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Weighted least squares with an intercept. It minimises Σ weight · error² + ridge ·
 * ‖coefficients‖² for each target. Rows without a label are left out, and dependent columns share
 * their effect. Sparse rows stay sparse. Beyond 512 columns it iterates, for at most 1,000 steps.
 * Immutable and thread-safe.
 */
public final class LeastSquares {
  private static final int MOST_STEPS = 1000;
  private static final int MOST_EXACT_STEPS = 8;
  private static final double TOLERANCE = 1e-15;

  private final double ridge;
  private final Targets targets;

  LeastSquares(double ridge, Targets targets) {
    this.ridge = Require.notNegative(ridge, "The ridge");
    this.targets = targets;
  }

  /** A solver that predicts the label, with no ridge. */
  public static LeastSquares create() {
    return new LeastSquares(0, Targets.LABEL);
  }

  /** This solver with a penalty on the coefficients, in the columns' own units. */
  public LeastSquares withRidge(double ridge) {
    return new LeastSquares(ridge, targets);
  }

  /** This solver with these columns as targets 1, 2 and so on. They then predict nothing. */
  public LeastSquares withExtraTargets(int... columns) {
    return new LeastSquares(ridge, new Targets(columns));
  }

  /** Fits the coreset's rows. */
  public LinearModel fit(Coreset coreset, Run run) {
    warnOfLightRows(coreset.source(), run);
    return solve(coreset.rows(), run);
  }

  /** Fits the rows. */
  public LinearModel fit(Rows rows, Run run) {
    warnOfLightRows(rows, run);
    return solve(rows, run);
  }

  private void warnOfLightRows(Rows rows, Run run) {
    if (ridge > 0) {
      CheckedRows.allowingMissing(rows, run)
          .warnIfOutweighedBy(ridge, "the ridge of " + ridge, run);
    }
  }

  LinearModel solve(Rows rows, Run run) {
    CheckedRows checked = targets.check(rows, run);
    CheckedRows predictors = targets.predictors(checked, run);
    Whitening whitening = Whitening.of(predictors, ridge, run);
    int steps = whitening.exact().isPresent() ? MOST_EXACT_STEPS : MOST_STEPS;
    double[][] coefficients = new double[targets.count()][];
    double[] intercepts = new double[targets.count()];
    for (int t = 0; t < intercepts.length; t++) {
      TargetFit fit =
          new TargetFit(predictors, whitening, ridge, targets.values(t, checked))
              .solve(steps, TOLERANCE, run);
      coefficients[t] = fit.coefficients();
      intercepts[t] = fit.intercept();
    }
    return new LinearModel(targets.columns(), coefficients, intercepts);
  }
}
