package org.coresets.internal.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Random variations of a data set, whose optima are plausible solutions for the data itself. */
public final class Bootstrap {
  private Bootstrap() {}

  /** The rows with each weight multiplied by an exponential variate of mean 1. */
  public static Rows of(CheckedRows rows, Run run) {
    SplittableRandom random = run.random();
    double[] weights = new double[rows.size()];
    Arrays.setAll(
        weights, i -> rows.weight(i) * -Math.log(random.nextDouble(Double.MIN_NORMAL, 1)));
    return WeightLimit.kept(rows.withWeights(weights));
  }
}
