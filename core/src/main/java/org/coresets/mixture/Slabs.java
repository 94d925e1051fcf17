package org.coresets.mixture;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Rows made ready for many passes of EM. Those beyond a memory budget are read anew each time. */
final class Slabs {
  private static final long MOST_CACHED_BYTES = 128L << 20;

  /** Each block has sums for all parameters, so there should be few. */
  private static final int MOST_BLOCKS = 32;

  private static final int LEAST_SLABS_PER_BLOCK = 4;

  /** Clearing and merging the sums of this many slots costs about as much as a slab. */
  private static final int SLOTS_PER_SLAB = 4096;

  /** The work for one exponential or logarithm, in multiplications. */
  private static final int LOG_WORK = 20;

  /** Adds a slab to the result of its block. */
  interface Visitor<T> {
    void visit(Slab slab, Workspace space, T result);
  }

  final CellLayout layout;
  private final Rows rows;
  private final int count;
  private final AtomicReferenceArray<@Nullable Slab> cache;
  private final AtomicLong budget;

  /** A search makes thousands of short passes, and fresh memory for each would double its time. */
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  private Slabs(CellLayout layout, Rows rows, long bytes) {
    Require.columns(layout.schema.kinds.length, rows.columns(), "The data");
    this.layout = layout;
    this.rows = rows;
    count = (rows.size() - 1) / Slab.ROWS + 1;
    cache = new AtomicReferenceArray<>(count);
    budget = new AtomicLong(bytes);
  }

  static Slabs cached(CellLayout layout, Rows rows) {
    return new Slabs(
        layout, rows, Math.min(MOST_CACHED_BYTES, Runtime.getRuntime().maxMemory() / 16));
  }

  static Slabs streamed(CellLayout layout, Rows rows) {
    return new Slabs(layout, rows, 0);
  }

  int size() {
    return rows.size();
  }

  /** Roughly how many multiplications an iteration takes for each component. */
  double work() {
    double dense = layout.dense.length;
    double perRow = LOG_WORK + (layout.shape.isFull() ? dense * dense / 2 : dense);
    return size() * perRow + (double) LOG_WORK * layout.schema.slots;
  }

  /** Visits all slabs with room for so many components, and merges the blocks' results. */
  <T> T reduce(
      Run run, int components, Supplier<T> empty, Visitor<T> visitor, BinaryOperator<T> merge) {
    return Parallel.reduce(
        run,
        count,
        Math.max(
            LEAST_SLABS_PER_BLOCK,
            Math.max(count / MOST_BLOCKS, layout.schema.slots / SLOTS_PER_SLAB)),
        () ->
            (from, to) -> {
              Workspace space = workspace(components);
              T result = empty.get();
              for (int number = from; number < to; number++) {
                run.stopIfInterrupted();
                visitor.visit(slab(number, space), space, result);
              }
              idle.add(space);
              return result;
            },
        merge);
  }

  private Workspace workspace(int components) {
    Workspace space = idle.poll();
    return space != null && space.scores.length >= components
        ? space
        : new Workspace(layout, components, Math.min(Slab.ROWS, size()));
  }

  private Slab slab(int number, Workspace space) {
    Slab slab = cache.get(number);
    if (slab == null) {
      slab = space.spare == null ? new Slab(layout, Math.min(Slab.ROWS, size())) : space.spare;
      space.spare = slab.load(layout, rows, number * Slab.ROWS);
      if (budget.get() > 0 && budget.addAndGet(-slab.bytes()) >= 0) {
        cache.set(number, slab);
        space.spare = null;
      }
    }
    return slab;
  }
}
