package org.coresets.subset;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * <em>For adapters.</em> What a {@link Pass} has drawn from the rows that it has read. Several
 * threads may fill one haul. It is serialisable, to travel between the machines of one job, and not
 * for storage.
 */
public final class Haul implements Serializable {
  private static final long serialVersionUID = 1L;

  /** So many rows of each class are kept in reserve. */
  private static final int PER_CLASS = 8;

  final Reservoir sample;
  private final ConcurrentHashMap<Integer, Reservoir> classes = new ConcurrentHashMap<>();
  private final AtomicLong rows = new AtomicLong();

  Haul(int capacity) {
    sample = new Reservoir(capacity);
  }

  /** Takes in the haul of other rows in the same pass, and returns this. Any order will do. */
  public Haul merge(Haul other) {
    other.sample.drawn().forEach(sample::offer);
    other.classes.forEach((label, reserve) -> reserve.drawn().forEach(reserveOf(label)::offer));
    count(other.rows());
    return this;
  }

  Reservoir reserveOf(int label) {
    Reservoir reserve = classes.get(label);
    return reserve != null
        ? reserve
        : classes.computeIfAbsent(label, l -> new Reservoir(PER_CLASS));
  }

  /** A few rows of each class, by ascending class. */
  List<List<KeptRow>> reserves() {
    return new TreeMap<>(classes)
        .values().stream()
            .map(reserve -> reserve.drawn().stream().map(Reservoir.Drawn::row).toList())
            .toList();
  }

  void count(long usableRows) {
    rows.addAndGet(usableRows);
  }

  /** The number of rows read that have a label and a weight above 0. */
  long rows() {
    return rows.get();
  }
}
