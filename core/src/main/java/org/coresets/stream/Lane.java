package org.coresets.stream;

import java.util.SplittableRandom;

/**
 * Alike rows that wait to be replaced by one of them. That one is drawn in proportion to weight and
 * gets the weight of all, so every sum over rows stays unbiased and the total weight exact.
 */
final class Lane {
  private final RowBuffer holder = new RowBuffer();
  private double weight;
  private double mass;

  /** The weight beyond which the holder gives way, so that most rows need no random number. */
  private double safeUpTo;

  /** Takes a row, and returns the mass of all that wait. */
  double offer(RowBuffer rows, int row, double rowMass, SplittableRandom random) {
    weight += rows.weight(row);
    if (weight > safeUpTo) {
      holder.clear();
      rows.copyTo(holder, row, 1);
      // The holder of a weight w outlasts its growth to W with chance w / W.
      safeUpTo = weight / (1 - random.nextDouble());
    }
    mass += rowMass;
    return mass;
  }

  boolean isEmpty() {
    return weight == 0;
  }

  void copyTo(RowBuffer target) {
    if (!isEmpty()) {
      holder.copyTo(target, 0, weight);
    }
  }

  void moveTo(RowBuffer target) {
    copyTo(target);
    weight = 0;
    mass = 0;
    safeUpTo = 0;
  }
}
