package org.coresets.clustering;

import java.io.Serializable;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * A Euclidean ball that holds every row of positive weight, and is nearly the smallest. Immutable.
 */
public final class EnclosingBall implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] centre;
  private final double radius;
  private final double lowerBound;

  private EnclosingBall(CoreBall ball) {
    centre = ball.centre();
    radius = ball.radius();
    lowerBound = ball.lowerBound();
  }

  /**
   * A ball whose radius is at most 1 + ε times the least, by the algorithm of Badoiu and Clarkson.
   * It takes at most about 2 / ε passes, usually a handful, and no random numbers.
   */
  public static EnclosingBall of(Rows rows, double epsilon, Run run) {
    Require.fraction(epsilon, "Epsilon");
    return new EnclosingBall(
        new CoreBall(CheckedRows.of(rows, run), epsilon, Integer.MAX_VALUE, run));
  }

  /** A copy of the centre. */
  public double[] centre() {
    return centre.clone();
  }

  /** The distance from the centre to the farthest row. */
  public double radius() {
    return radius;
  }

  /** No ball with a smaller radius than this holds the rows. */
  public double lowerBound() {
    return lowerBound;
  }
}
