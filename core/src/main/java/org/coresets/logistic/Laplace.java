package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Leverage;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/**
 * The Gaussian at a posterior's mode. In its white coordinates the posterior is nearly a standard
 * Gaussian, so one unit is one posterior deviation.
 */
final class Laplace {
  private static final int FIRST_ROWS = 4000;
  private static final int MOST_STEPS = 50;
  private static final int MOST_HALVINGS = 40;

  /** The squared distance from the mode, in deviations, that is near enough. */
  private static final double NEAR = 0.01;

  final double[] mode;

  /** The rows' Hessian at the mode, without the prior's. */
  final Scatter curvature;

  private final ScatterFactor factor;

  private Laplace(double[] mode, Scatter curvature, ScatterFactor factor) {
    this.curvature = curvature;
    this.mode = mode;
    this.factor = factor;
  }

  /** Newton's method with the whole Hessian, from the model of a few of the posterior's rows. */
  static Laplace of(LogPosterior posterior, CheckedRows rows, double ridge, Run run) {
    int size = Math.min(FIRST_ROWS, rows.size());
    Rows sample = PilotScorer.firstSampler(rows, run).draw(size, run.step(0)).rows();
    // A start that is too cautious costs a step, and one that is too bold costs many.
    double moderate = rows.totalWeight() / size;
    LogisticRegression rough = LogisticRegression.create().withRidge(Math.max(ridge, moderate));
    // That ridge is not the user's, so no warning about it is theirs either.
    double[] point = posterior.point(rough.fit(sample, run.withWarnings(warning -> {})));
    Slope slope = posterior.slope(point, run);
    for (int step = 0; ; step++) {
      run.stage("Finding the mode").report(step / (step + 3.0));
      Scatter curvature = posterior.curvature(point, run);
      ScatterFactor factor = new ScatterFactor(curvature, posterior::precision);
      double[] newton = factor.solve(slope.gradient[0]);
      double gain = Vectors.dot(newton, slope.gradient[0]);
      Laplace here = new Laplace(point, curvature, factor);
      if (gain < NEAR || step == MOST_STEPS) {
        return here;
      }
      double before = slope.value;
      for (int halvings = 0; !(slope.value < before); halvings++) {
        if (halvings == MOST_HALVINGS) {
          return here;
        }
        point = here.mode.clone();
        Vectors.addTo(point, newton, -Math.scalb(1.0, -halvings));
        slope = posterior.slope(point, run);
      }
    }
  }

  /** The point with these white coordinates. */
  double[] point(double[] white) {
    return Parallel.add(factor.solveUpper(white), mode);
  }

  /** Estimates a gradient's squared length in white coordinates. */
  Leverage leverage(Run run) {
    return factor.leverage(run.random());
  }

  /** A gradient in white coordinates. */
  double[] whiten(double[] gradient) {
    return factor.solveLower(gradient);
  }

  /** A Hessian in white coordinates. */
  double[][] whiten(Scatter hessian) {
    double[][] half = hessian.plusDiagonal(0).get2DData();
    Arrays.setAll(half, p -> whiten(half[p]));
    double[][] whole = Vectors.transpose(half, half.length);
    Arrays.setAll(whole, p -> whiten(whole[p]));
    return whole;
  }
}
