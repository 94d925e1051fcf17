package org.coresets.subset;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Priority sampling: keeps the rows of least rank, which is a random number divided by the row's
 * rate. Any first part of them is a sample too, and the order of the offers does not matter.
 * Thread-safe.
 */
final class Reservoir implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A row whose chance to lie below a given rank is that rank times its rate, or else 1. */
  record Drawn(KeptRow row, double rank, double rate) implements Serializable, Comparable<Drawn> {
    private static final long serialVersionUID = 1L;

    @Override
    public int compareTo(Drawn other) {
      int byRank = Double.compare(rank, other.rank);
      return byRank != 0 ? byRank : Long.compare(row.id, other.row.id);
    }
  }

  private final int capacity;
  private final PriorityQueue<Drawn> worstFirst = new PriorityQueue<>(Collections.reverseOrder());
  private volatile double limit = Double.POSITIVE_INFINITY;

  Reservoir(int capacity) {
    this.capacity = capacity;
  }

  /** No row of a greater rank will be kept. */
  double limit() {
    return limit;
  }

  synchronized void offer(Drawn drawn) {
    worstFirst.add(drawn);
    if (worstFirst.size() > capacity) {
      limit = worstFirst.remove().rank;
    }
  }

  /** The rows by ascending rank. */
  synchronized List<Drawn> drawn() {
    return worstFirst.stream().sorted().toList();
  }
}
