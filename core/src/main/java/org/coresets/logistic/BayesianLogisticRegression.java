package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Draws from the posterior of weighted logistic regression, by four chains of Hamiltonian Monte
 * Carlo. The posterior's mode is the model of {@link LogisticRegression} with the same ridge: each
 * coefficient has a Gaussian prior of variance 1 / (2 · ridge), intercepts have a flat one, and the
 * last class with rows is held at 0. A weight counts as so many observations.
 *
 * <pre>{@code
 * BayesianLogisticRegression sampler = BayesianLogisticRegression.create().withRidge(1);
 * LogisticPosterior posterior = sampler.fit(sampler.objective().summarize(rows, run), run);
 * }</pre>
 *
 * <p>It serves up to 1,000 coefficients. Immutable and thread-safe.
 */
public final class BayesianLogisticRegression {
  private static final int CHAINS = 4;
  private static final int DEFAULT_DRAWS = 2000;
  private static final int LEAST_DRAWS = 100;

  private final double ridge;
  private final int draws;

  private BayesianLogisticRegression(double ridge, int draws) {
    this.ridge = Require.notNegative(ridge, "The ridge");
    this.draws = Require.atLeast(LEAST_DRAWS, draws, "The number of draws");
  }

  /**
   * A sampler of 2,000 draws, with the {@linkplain LogisticRegression#DEFAULT_RIDGE default ridge}.
   */
  public static BayesianLogisticRegression create() {
    return new BayesianLogisticRegression(LogisticRegression.DEFAULT_RIDGE, DEFAULT_DRAWS);
  }

  /** This sampler with the prior of another ridge. */
  public BayesianLogisticRegression withRidge(double ridge) {
    return new BayesianLogisticRegression(ridge, draws);
  }

  /** This sampler with so many draws from all chains together, rounded down to a multiple of 8. */
  public BayesianLogisticRegression withDraws(int draws) {
    return new BayesianLogisticRegression(ridge, draws);
  }

  /** The objective that summarises rows for this sampler, with the pilot method. */
  public MeasurableObjective objective() {
    return objective(LogisticMethod.PILOT);
  }

  /**
   * The objective that summarises rows for this sampler. A few passes find the mode of the
   * posterior of all rows, and the weights are fitted to its gradient and Hessian there. The pilot
   * method scores rows at that mode; the others are those of {@link LogisticObjective}. No bound is
   * proved.
   */
  public MeasurableObjective objective(LogisticMethod method) {
    return new PosteriorObjective(LogisticObjective.create().withRidge(ridge).withMethod(method));
  }

  /** Draws from the coreset's posterior, and checks a few of the draws against its source. */
  public LogisticPosterior fit(Coreset coreset, Run run) {
    return fit(
        coreset.rows(), coreset.size() < coreset.source().size() ? coreset.source() : null, run);
  }

  /** Draws from the posterior of the rows. Those without a class are skipped. */
  public LogisticPosterior fit(Rows rows, Run run) {
    return fit(rows, null, run);
  }

  private LogisticPosterior fit(Rows rows, @Nullable Rows source, Run run) {
    CheckedRows labelled = ClassLabels.labelled(rows, run);
    LogPosterior posterior = LogPosterior.of(labelled, ridge, run).copy();
    CheckedRows all = source == null ? labelled : ClassLabels.labelled(source, run);
    LogPosterior ofSource = source == null ? null : posterior.given(all, run);
    Laplace laplace = Laplace.of(posterior, labelled, ridge, run);
    int length = draws / (2 * CHAINS) * 2;
    double[][] points = new double[CHAINS * length][];
    int[] divergences = new int[CHAINS];
    Parallel.Block sample =
        (c, end) -> {
          HamiltonianChain chain = new HamiltonianChain(posterior, laplace, run.step(c).inline());
          for (int draw = 0; draw < length; draw++) {
            points[c * length + draw] = chain.next();
          }
          divergences[c] = chain.divergences();
        };
    Parallel.forBlocks(run.stage("Drawing from the posterior"), CHAINS, 1, () -> sample);
    PosteriorChecks checks = new PosteriorChecks(posterior, points);
    checks.scaleOfWeights(all);
    checks.mixing(CHAINS, Arrays.stream(divergences).sum());
    checks.reachOfPrior(laplace.curvature.diagonal());
    if (ofSource != null) {
      checks.against(ofSource, run.stage("Checking on all rows"));
    }
    Arrays.stream(checks.warnings()).forEach(run::warn);
    return new LogisticPosterior(
        Arrays.stream(points).map(posterior::model).toArray(LogisticModel[]::new),
        checks.warnings());
  }
}
