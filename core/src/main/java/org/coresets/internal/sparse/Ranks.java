package org.coresets.internal.sparse;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Picks the greatest of many numbers. */
final class Ranks {
  private Ranks() {}

  /** The places of up to so many of the greatest values, greatest first; of equals, the first. */
  static int[] greatest(double[] values, int count) {
    Comparator<Integer> ascending =
        Comparator.<Integer>comparingDouble(i -> values[i]).thenComparingInt(i -> -i);
    PriorityQueue<Integer> kept = new PriorityQueue<>(ascending);
    for (int i = 0; i < values.length && count > 0; i++) {
      if (kept.size() < count) {
        kept.add(i);
      } else if (values[i] > values[kept.element()]) {
        kept.remove();
        kept.add(i);
      }
    }
    return kept.stream().sorted(ascending.reversed()).mapToInt(i -> i).toArray();
  }
}
