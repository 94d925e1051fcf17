package org.coresets.subspace;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightLimit;
import org.coresets.run.Run;

/** Random variations of a data set, whose optima are plausible solutions for the data itself. */
final class Bootstrap {
  private Bootstrap() {}

  /** The rows with each weight multiplied by an exponential variate of mean 1. */
  static Rows of(CheckedRows rows, Run run) {
    SplittableRandom random = run.random();
    double[] weights = new double[rows.size()];
    Arrays.setAll(
        weights, i -> rows.weight(i) * -Math.log(random.nextDouble(Double.MIN_NORMAL, 1)));
    return WeightLimit.kept(rows.withWeights(weights));
  }
}
