package org.coresets.regression;

import java.util.List;
import java.util.Objects;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/**
 * Summarises rows for least squares with an intercept: the cost of a row is its squared error in
 * the label. Rows without a label are left out.
 *
 * <pre>{@code
 * Coreset coreset = RegressionObjective.create().summarize(Rows.of(x).withLabels(y), Run.seeded(1));
 * LinearModel model = LeastSquares.create().fit(coreset, Run.seeded(1));
 * }</pre>
 */
public final class RegressionObjective implements MeasurableObjective {
  private final RegressionMethod method;
  private final double ridge;
  private final Targets targets;

  private RegressionObjective(RegressionMethod method, double ridge, Targets targets) {
    this.method = Objects.requireNonNull(method, "method");
    this.ridge = Require.notNegative(ridge, "The ridge");
    this.targets = targets;
  }

  /**
   * The objective for the label, with the {@linkplain RegressionMethod#CALIBRATED default} method.
   */
  public static RegressionObjective create() {
    return new RegressionObjective(RegressionMethod.CALIBRATED, 0, Targets.LABEL);
  }

  /** This objective with another method. */
  public RegressionObjective withMethod(RegressionMethod method) {
    return new RegressionObjective(method, ridge, targets);
  }

  /**
   * This objective with the ridge whose optimum the default method keeps. Any summary serves any
   * ridge.
   */
  public RegressionObjective withRidge(double ridge) {
    return new RegressionObjective(method, ridge, targets);
  }

  /** This objective with these columns as targets beside the label. They then predict nothing. */
  public RegressionObjective withExtraTargets(int... columns) {
    return new RegressionObjective(method, ridge, new Targets(columns));
  }

  /**
   * A heuristic: 15 rows for each column and target, and at least 2,000. Beyond 512 columns, where
   * weights are not calibrated, 50 rows for each column.
   */
  @Override
  public int defaultSize(Rows rows) {
    double perColumn = rows.columns() > Scatter.MOST_COLUMNS ? 50 : 15.0 * targets.count();
    return (int) Math.max(2000, perColumn * rows.columns());
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return targets.check(rows, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return switch (method) {
      case CALIBRATED -> new CalibratedSampler(rows, targets, ridge, run);
      case LEVERAGE ->
          Importance.independent(
              rows, Whitening.of(Targets.joined(rows, run), 0, run).leverages(run));
      case DETERMINISTIC -> new BarrierSampler(rows, run);
      case UNIFORM -> Importance.uniform(rows);
    };
  }

  /** A fit on some of the columns, with a ridge. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return new Submodels(rows, targets, run).random(run);
  }

  /** The full fit, fits without its strongest columns, and one with a ridge. */
  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return new Submodels(summary, targets, run)
        .around(new LeastSquares(ridge, targets).fit(summary, run), run);
  }

  @Override
  public String reportNote() {
    return Submodels.DESCRIPTION;
  }
}
