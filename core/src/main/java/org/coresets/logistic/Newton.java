package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.internal.classify.Gram;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Newton's method with conjugate gradients, preconditioned by each class's block of the Hessian.
 * Damping, which fades as steps succeed, tames the flat directions of separable classes.
 */
final class Newton {
  private static final int MOST_STEPS = 200;
  private static final int MOST_INNER_STEPS = 100;
  private static final int MOST_HALVINGS = 30;

  /** The share of the squared residual at which conjugate gradients stop. */
  private static final double INNER_TOLERANCE = 1e-2;

  /** Dampings, and the gain that is not worth a step, for each unit of weight. */
  private static final double FIRST_DAMPING = 1e-4;

  private static final double LEAST_DAMPING = 1e-13;
  private static final double NEGLIGIBLE_GAIN = 1e-11;

  private Newton() {}

  /** Steps until less than the tolerance, as a share of the loss, is left to gain. */
  static double[][] minimize(LogLoss loss, double[][] start, double tolerance, Run run) {
    Run quiet = run.step(0);
    double weight = loss.design().totalWeight();
    double[][] point = start;
    LogLoss.Slope slope = loss.evaluate(point, quiet);
    double damping = FIRST_DAMPING;
    for (int step = 0; step < MOST_STEPS; step++) {
      run.report(step / (step + 10.0));
      double[][] direction = direction(loss, slope.gradient, damping * weight, quiet);
      double gain = -Vectors.dot(slope.gradient, direction);
      if (!(gain > 0)) {
        break;
      }
      double before = slope.value;
      double length = 2;
      double[][] trial;
      int halvings = 0;
      do {
        length /= 2;
        trial = Vectors.add(Vectors.times(length, direction), 1, point);
        slope = loss.evaluate(trial, quiet);
      } while (!(slope.value <= before - 1e-4 * length * gain + 1e-14 * before)
          && ++halvings < MOST_HALVINGS);
      if (halvings == MOST_HALVINGS) {
        slope = loss.evaluate(point, quiet);
        break;
      }
      point = trial;
      boolean settled = gain <= tolerance * before + NEGLIGIBLE_GAIN * weight;
      if (settled && (damping == LEAST_DAMPING || halvings > 0)) {
        break;
      }
      damping *= halvings > 0 ? 2 / length : settled ? 1e-3 : 0.1;
      damping = Math.max(LEAST_DAMPING, damping);
    }
    run.report(1);
    return point;
  }

  private static double[][] direction(LogLoss loss, double[][] gradient, double damping, Run run) {
    Gram[] blocks = loss.blocks(damping, run);
    double[][] solution = Vectors.times(0, gradient);
    double[][] residual = Vectors.times(-1, gradient);
    double[][] search = precondition(blocks, residual);
    double size = Vectors.dot(residual, search);
    double enough = INNER_TOLERANCE * size;
    for (int step = 0; step < MOST_INNER_STEPS && size > enough; step++) {
      double[][] curved = loss.curve(search, damping, run);
      double curvature = Vectors.dot(search, curved);
      if (!(curvature > 0)) {
        return step == 0 ? search : solution;
      }
      Vectors.add(solution, size / curvature, search);
      Vectors.add(residual, -size / curvature, curved);
      double[][] next = precondition(blocks, residual);
      double nextSize = Vectors.dot(residual, next);
      search = Vectors.add(next, nextSize / size, search);
      size = nextSize;
    }
    return solution;
  }

  private static double[][] precondition(Gram[] blocks, double[][] residual) {
    double[][] result = new double[residual.length][];
    Arrays.setAll(result, k -> blocks[k].solve(residual[k]));
    if (blocks.length > residual.length) {
      double[] total = new double[residual[0].length];
      for (double[] part : residual) {
        Parallel.add(total, part);
      }
      double[] together = blocks[residual.length].solve(total);
      for (double[] part : result) {
        Parallel.add(part, together);
      }
    }
    return result;
  }
}
