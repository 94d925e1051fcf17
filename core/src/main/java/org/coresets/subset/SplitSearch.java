package org.coresets.subset;

import java.util.Arrays;
import org.coresets.internal.dense.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node's best split, column by column. A numeric column is cut in two, and a nominal one
 * gives up one value. The work for a row does not depend on the number of classes.
 */
final class SplitSearch {
  private static final int END = -1;

  private final Targets targets;
  private final int[] order;
  private final int leastLeaf;

  /** The node's rows, chained bin by bin. */
  private final int[] first = new int[BinnedColumns.BINS];

  private final int[] next;
  private final long[] occupied = new long[BinnedColumns.BINS / Long.SIZE];

  // Sums of targets: over the node, and over the rows inside the split that is being tried.
  private final double[] total;
  private final double[] inside;
  private double totalSquared;
  private int from;
  private int to;

  private double bestMerit;

  /** The best split so far keeps the bins from the lowest to the highest of this column. */
  BinnedColumns.@Nullable Column column;

  int lowestBin;
  int highestBin;

  /** For a numeric column, the first occupied bin beyond the split. */
  int binBeyond;

  SplitSearch(Targets targets, int[] order, int leastLeaf) {
    this.targets = targets;
    this.order = order;
    this.leastLeaf = leastLeaf;
    next = new int[targets.slot.length];
    total = new double[targets.slots];
    inside = new double[targets.slots];
    Arrays.fill(first, END);
  }

  /** Turns to the node with these rows of the order, and says whether their labels differ. */
  boolean start(int from, int to) {
    this.from = from;
    this.to = to;
    Arrays.fill(total, 0);
    boolean mixed = false;
    int some = order[from];
    for (int i = from; i < to; i++) {
      int row = order[i];
      total[targets.slot[row]] += targets.amount[row];
      mixed |= targets.slot[row] != targets.slot[some];
      mixed |= targets.amount[row] != targets.amount[some];
    }
    totalSquared = Vectors.dot(total, total);
    bestMerit = Double.NEGATIVE_INFINITY;
    column = null;
    return mixed;
  }

  /** What the node predicts as a leaf. Ties go to the class of its first row. */
  double prediction() {
    int fullest = targets.slot[order[from]];
    for (int slot = 0; slot < total.length; slot++) {
      fullest = total[slot] > total[fullest] ? slot : fullest;
    }
    return targets.prediction(fullest, total[fullest] / (to - from));
  }

  void consider(BinnedColumns.Column candidate) {
    chain(candidate.bins);
    int count = 0;
    double insideSquared = 0;
    double product = 0;
    int previous = END;
    for (int word = 0; word < occupied.length; word++) {
      for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
        int bin = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (column == candidate && highestBin == previous) {
          binBeyond = bin;
        }
        if (candidate.nominal || previous == END) {
          Arrays.fill(inside, 0);
          count = 0;
          insideSquared = 0;
          product = 0;
        }
        for (int row = first[bin]; row != END; row = next[row]) {
          int slot = targets.slot[row];
          double amount = targets.amount[row];
          insideSquared += amount * (2 * inside[slot] + amount);
          product += amount * total[slot];
          inside[slot] += amount;
          count++;
        }
        first[bin] = END;
        int outside = to - from - count;
        if (count >= leastLeaf && outside >= leastLeaf) {
          double merit =
              insideSquared / count + (totalSquared - 2 * product + insideSquared) / outside;
          if (merit > bestMerit) {
            bestMerit = merit;
            column = candidate;
            lowestBin = candidate.nominal ? bin : 0;
            highestBin = bin;
          }
        }
        previous = bin;
      }
      occupied[word] = 0;
    }
  }

  private void chain(byte[] bins) {
    for (int i = from; i < to; i++) {
      int row = order[i];
      int bin = bins[row] & 0xFF;
      next[row] = first[bin];
      first[bin] = row;
      occupied[bin >>> 6] |= 1L << bin;
    }
  }
}
