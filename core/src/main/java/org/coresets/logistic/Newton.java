package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Newton's method with conjugate gradients, preconditioned by each class's block of the Hessian.
 *
 * <p>Classes that nearly separate leave directions so flat that plain steps overshoot. Two things
 * tame them, and both fade as steps succeed: damping, and a memory of the curvature that rows had
 * at earlier trial points.
 */
final class Newton {
  private static final int MOST_INNER_STEPS = 100;
  private static final int MOST_HALVINGS = 40;

  /** The share of the squared residual at which conjugate gradients stop. */
  private static final double INNER_TOLERANCE = 1e-2;

  /** Dampings, and the gain that is not worth a step, for each unit of weight. */
  private static final double FIRST_DAMPING = 1e-4;

  private static final double LEAST_DAMPING = 1e-13;
  private static final double NEGLIGIBLE_GAIN = 1e-11;
  private static final double MEMORY_AFTER_OVERSHOOT = 0.5;

  private final LogLoss loss;
  private final Run run;
  private double[][] point;
  private Slope slope;
  private double memory;

  private Newton(LogLoss loss, double[][] start, Run run) {
    this.loss = loss;
    this.run = run;
    point = start;
    slope = loss.evaluate(start, 0, run);
  }

  /** Steps until less than the tolerance, as a share of the loss, is left to gain. */
  static double[][] minimize(
      LogLoss loss, double[][] start, double tolerance, int mostSteps, Run run) {
    Newton newton = new Newton(loss, start, run.step(0));
    double weight = loss.design().totalWeight();
    double damping = FIRST_DAMPING;
    for (int step = 0; step < mostSteps; step++) {
      run.report(step / (step + 10.0));
      double[][] direction = newton.direction(damping * weight);
      double gain = -ClassVectors.dot(newton.slope.gradient, direction);
      boolean settled = gain <= tolerance * Math.abs(newton.slope.value) + NEGLIGIBLE_GAIN * weight;
      double length = gain > 0 ? newton.advance(direction, gain) : 0;
      if (length == 0 || (settled && damping == LEAST_DAMPING)) {
        break;
      }
      damping *= settled ? 1e-3 : length == 1 ? 0.3 : length < 1e-3 ? 10 : 1;
      damping = Math.max(LEAST_DAMPING, damping);
    }
    run.report(1);
    return newton.point;
  }

  /** Takes as much of the step as lowers the loss, and returns that share. */
  private double advance(double[][] direction, double gain) {
    double rounding = 1e-14 * Math.abs(slope.value);
    double length = 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[][] trial = ClassVectors.add(ClassVectors.times(length, direction), 1, point);
      Slope reached = loss.evaluate(trial, memory, run);
      if (reached.value <= slope.value - 1e-4 * length * gain + rounding) {
        point = trial;
        slope = reached;
        memory *= 0.9;
        return length;
      }
      memory = MEMORY_AFTER_OVERSHOOT;
      length /= 2;
    }
    return 0;
  }

  private double[][] direction(double damping) {
    ScatterFactor[] blocks = loss.blocks(damping, run);
    double[][] solution = ClassVectors.times(0, slope.gradient);
    double[][] residual = ClassVectors.times(-1, slope.gradient);
    double[][] search = precondition(blocks, residual);
    double size = ClassVectors.dot(residual, search);
    double enough = INNER_TOLERANCE * size;
    for (int step = 0; step < MOST_INNER_STEPS && size > enough; step++) {
      double[][] curved = loss.curve(search, damping, run);
      double curvature = ClassVectors.dot(search, curved);
      if (!(curvature > 0)) {
        return step == 0 ? search : solution;
      }
      ClassVectors.add(solution, size / curvature, search);
      ClassVectors.add(residual, -size / curvature, curved);
      double[][] next = precondition(blocks, residual);
      double nextSize = ClassVectors.dot(residual, next);
      search = ClassVectors.add(next, nextSize / size, search);
      size = nextSize;
    }
    return solution;
  }

  private static double[][] precondition(ScatterFactor[] blocks, double[][] residual) {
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
