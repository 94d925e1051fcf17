package org.coresets.weka.internal.explorer;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import weka.core.Instance;
import weka.core.Instances;

/** A sample by weight of the rows that go by, to plot behind a summary. */
final class Backdrop {
  static final int ROWS = 5000;

  private record Entry(double arrival, Instance row) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final PriorityQueue<Entry> latestFirst =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::arrival).reversed());

  /** Each row arrives after a random time that falls with its weight, and the first ones stay. */
  void offer(Instances rows) {
    for (Instance row : rows) {
      double arrival = random.nextExponential() / row.weight();
      boolean full = latestFirst.size() == ROWS;
      if (row.weight() > 0 && (!full || arrival < latestFirst.element().arrival)) {
        if (full) {
          latestFirst.remove();
        }
        Instance detached = (Instance) row.copy();
        // Its data set would stay in memory with it.
        detached.setDataset(null);
        latestFirst.add(new Entry(arrival, detached));
      }
    }
  }

  List<Instance> rows() {
    return latestFirst.stream().map(Entry::row).toList();
  }
}
