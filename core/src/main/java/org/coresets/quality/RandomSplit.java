package org.coresets.quality;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Training and held-out rows in random order. Only as many are shuffled as are asked for. */
final class RandomSplit {
  private final Rows rows;
  private final int heldOutRows;
  private final SplittableRandom random;

  /** Training rows fill it from the front, and held-out rows from the back. */
  private final int[] order;

  private int front;
  private int back;

  RandomSplit(Rows rows, int heldOutRows, Run run) {
    this.rows = rows;
    this.heldOutRows = heldOutRows;
    random = run.random();
    order = new int[rows.size()];
    Arrays.setAll(order, i -> i);
    back = order.length;
  }

  int trainingRows() {
    return order.length - heldOutRows;
  }

  int heldOutRows() {
    return heldOutRows;
  }

  /** The first so many training rows. */
  Rows training(int count) {
    while (front < count) {
      swap(front, random.nextInt(front, back));
      front++;
    }
    return select(0, count);
  }

  /** The held-out rows {@code from} (inclusive) to {@code to} (exclusive). */
  Rows heldOut(int from, int to) {
    while (order.length - back < to) {
      swap(back - 1, random.nextInt(front, back));
      back--;
    }
    return select(order.length - to, order.length - from);
  }

  private Rows select(int from, int to) {
    int[] chosen = Arrays.copyOfRange(order, from, to);
    // Rows are read faster in the order in which they are stored.
    Arrays.sort(chosen);
    return rows.select(chosen);
  }

  private void swap(int i, int j) {
    int held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
}
