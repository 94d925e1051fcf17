package org.coresets.quality;

import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/** Reads held-out rows in doubling batches until a solution is clearly below or above a target. */
final class HeldOutCheck {
  private static final int FIRST_BATCH = 8192;
  private static final double STANDARD_ERRORS = 2;

  /** Stricter while rows remain, as every look is another chance to be wrong. */
  private static final double EARLY_STANDARD_ERRORS = 3;

  private final double target;
  private double unit;

  // Sums over rows of w and of e = w (cost / target - 1), with w in units of the first mean weight.
  private double weight;
  private double excess;
  private double weightSquared;
  private double weightTimesExcess;
  private double excessSquared;

  private HeldOutCheck(double target) {
    this.target = target;
  }

  static HeldOutCheck of(Solution solution, RandomSplit split, double target, Run run) {
    HeldOutCheck test = new HeldOutCheck(target);
    int read = 0;
    do {
      int end = (int) Math.min(split.heldOutRows(), Math.max(FIRST_BATCH, 2L * read));
      CheckedRows batch = CheckedRows.allowingMissing(split.heldOut(read, end), run);
      test.add(batch, solution.rowCosts(batch, run.stage("Testing on held-out rows")));
      read = end;
    } while (read < split.heldOutRows() && !test.isDecided());
    return test;
  }

  private void add(CheckedRows batch, double[] costs) {
    if (unit == 0) {
      unit = batch.totalWeight() / batch.size();
    }
    for (int i = 0; i < costs.length; i++) {
      if (Double.isNaN(costs[i])) {
        throw new IllegalArgumentException("The cost of " + batch.describeRow(i) + " is NaN");
      }
      double w = batch.weight(i) / unit;
      double e = w * (costs[i] / target - 1);
      weight += w;
      excess += e;
      weightSquared += w * w;
      weightTimesExcess += w * e;
      excessSquared += e * e;
    }
  }

  /** The standard deviation of {@link #excess} about the weighted mean. */
  private double spread() {
    double mean = excess / weight;
    return Math.sqrt(
        Math.max(0, excessSquared - 2 * mean * weightTimesExcess + mean * mean * weightSquared));
  }

  private boolean isDecided() {
    return Math.abs(excess) > EARLY_STANDARD_ERRORS * spread();
  }

  boolean confirms() {
    return excess + STANDARD_ERRORS * spread() <= 0;
  }

  double cost() {
    return target * (1 + excess / weight);
  }
}
