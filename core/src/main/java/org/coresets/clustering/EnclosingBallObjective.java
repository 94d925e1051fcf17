package org.coresets.clustering;

import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Summarises rows for the minimum enclosing ball (Badoiu and Clarkson). The smallest ball around
 * the summary, grown by a factor 1 + ε, holds all rows. That takes at most ⌈2 / ε⌉ + 1 rows,
 * however many rows and columns the data has; a smaller size may stop it short of ε. Each row kept
 * has the weight of the rows nearest to it.
 *
 * <p>This is a weak coreset: it serves that one ball, and merged summaries lose the guarantee.
 */
public final class EnclosingBallObjective implements Objective {
  private final double epsilon;

  private EnclosingBallObjective(double epsilon) {
    this.epsilon = Require.fraction(epsilon, "Epsilon");
  }

  /** The objective for a radius within 1 + ε, with ε between 0 and 1. */
  public static EnclosingBallObjective of(double epsilon) {
    return new EnclosingBallObjective(epsilon);
  }

  /** The bound on the rows needed. Far fewer are usually kept. */
  @Override
  public int defaultSize(Rows rows) {
    return (int) (Math.ceil(2 / epsilon) + 1);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return (wanted, drawing) -> new CoreBall(rows, epsilon, wanted, drawing).coreset(drawing);
  }
}
