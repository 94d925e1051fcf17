package org.coresets.mixture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's arrays for working on a slab. The last index is always the row. They are reused, and
 * may have room for more components than there are.
 */
final class Workspace {
  /** The log of each component's share times its density. */
  final double[][] scores;

  /** The probability of each component, given the row. */
  final double[][] memberships;

  final double[] top;
  final double[] sum;

  /** Columns less a component's mean, for full covariances. Padded as a slab's are. */
  final double[][] centred;

  /** The rows that count for a component, and their weights in it. */
  final int[] members;

  final double[] memberWeights;

  /** The last slab that was not worth caching, for the next to overwrite. */
  @Nullable Slab spare;

  Workspace(CellLayout layout, int components, int rows) {
    scores = new double[components][rows];
    memberships = new double[components][rows];
    top = new double[rows];
    sum = new double[rows];
    centred = new double[layout.shape.isFull() ? ColumnLoops.padded(layout.dense.length) : 0][rows];
    members = new int[rows];
    memberWeights = new double[rows];
  }

  /** Turns the first components' scores into memberships, in log space. */
  void normalize(int components, int rows) {
    System.arraycopy(scores[0], 0, top, 0, rows);
    for (int c = 1; c < components; c++) {
      ColumnLoops.raiseTo(scores[c], top, rows);
    }
    Arrays.fill(sum, 0);
    for (int c = 0; c < components; c++) {
      ColumnLoops.exponentiate(scores[c], top, memberships[c], sum, rows);
    }
    ColumnLoops.invert(sum, rows);
    for (int c = 0; c < components; c++) {
      ColumnLoops.multiply(sum, memberships[c], rows);
    }
  }

  /** A row's log density under the mixture, after {@link #normalize}. */
  double logDensity(Slab slab, int row) {
    return top[row] - Math.log(sum[row]) + slab.constants[row];
  }
}
