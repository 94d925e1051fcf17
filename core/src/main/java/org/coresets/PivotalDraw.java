package org.coresets;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Ordered pivotal sampling (Deville and Tillé, 1998) in several lanes at once. A lane keeps one row
 * for each stride of mass that goes by, and a row's chance is exactly its mass over the stride.
 * Each pick is made afresh within its stride: picks at fixed steps would fall in with a period in
 * the rows, and keep one phase of it.
 */
final class PivotalDraw {
  private final double[] strides;
  private final SplittableRandom random;
  private final IntStream.Builder kept = IntStream.builder();

  /** The row that stands for a lane's undecided mass. */
  private final int[] holders;

  private final double[] undecided;

  /** The undecided mass beyond which the holder is challenged, so that most rows need no draw. */
  private final double[] safeUpTo;

  PivotalDraw(double[] strides, SplittableRandom random) {
    this.strides = strides;
    this.random = random;
    holders = new int[strides.length];
    undecided = new double[strides.length];
    safeUpTo = new double[strides.length];
  }

  /** A row whose mass exceeds the stride is kept for certain, and takes no other row's chance. */
  void offer(int lane, int row, double mass) {
    if (mass > strides[lane]) {
      kept.add(row);
    } else if ((undecided[lane] += mass) > safeUpTo[lane]) {
      challenge(lane, row, mass);
    }
  }

  private void challenge(int lane, int row, double mass) {
    double stride = strides[lane];
    if (undecided[lane] <= stride) {
      holders[lane] = row;
    } else {
      // One of the two is kept, and the other stands for what is left over.
      undecided[lane] = Math.min(stride, undecided[lane] - stride);
      if (random.nextDouble() * (stride - undecided[lane]) <= stride - mass) {
        kept.add(holders[lane]);
        holders[lane] = row;
      } else {
        kept.add(row);
      }
    }
    // The holder of a mass m outlasts its growth to M with chance m / M.
    safeUpTo[lane] = Math.min(stride, undecided[lane] / (1 - random.nextDouble()));
  }

  /** Ends some lanes of one stride, whose masses add up to a whole number of strides. */
  void settle(int firstLane, int lanes) {
    for (int lane = firstLane + 1; lane < firstLane + lanes; lane++) {
      offer(firstLane, holders[lane], undecided[lane]);
    }
    // But for rounding, a whole stride is left or nothing.
    if (undecided[firstLane] > strides[firstLane] / 2) {
      kept.add(holders[firstLane]);
    }
  }

  /** The kept rows, ascending. */
  int[] rows() {
    int[] rows = kept.build().toArray();
    Arrays.sort(rows);
    return rows;
  }
}
