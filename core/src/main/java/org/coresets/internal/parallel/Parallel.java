package org.coresets.internal.parallel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops over fixed blocks. Partial results are merged in block order, so rounding does not
 * depend on the thread count. All loops report progress and stop on interrupt.
 */
public final class Parallel {
  /** Rows in a block, unless the caller has a reason for another number. */
  public static final int BLOCK = 8192;

  /** Work on the rows {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface Block {
    void run(int from, int to);
  }

  /** Work on a block of rows that yields a partial result. */
  @FunctionalInterface
  public interface Partial<T> {
    T of(int from, int to);
  }

  private Parallel() {}

  /** Runs the work on every block of {@code count} rows. */
  public static void forBlocks(Run run, int count, Block work) {
    forBlocks(run, count, BLOCK, () -> work);
  }

  /** Runs every block, with one worker per thread, so that a worker can own scratch space. */
  public static void forBlocks(Run run, int count, int blockSize, Supplier<Block> workers) {
    int blocks = (int) ((count + (long) blockSize - 1) / blockSize);
    Crew.run(
        run,
        blocks,
        () -> {
          Block worker = workers.get();
          return block -> {
            int from = block * blockSize;
            worker.run(from, from + Math.min(blockSize, count - from));
          };
        });
  }

  /** Merges the blocks' results from first to last. There must be at least one row. */
  public static <T> T reduce(Run run, int count, Partial<T> work, BinaryOperator<T> merge) {
    return reduce(run, count, BLOCK, () -> work, merge);
  }

  /** The same with one worker per thread. The merge may change and return its left argument. */
  public static <T> T reduce(
      Run run, int count, int blockSize, Supplier<Partial<T>> workers, BinaryOperator<T> merge) {
    OrderedMerge<T> total = new OrderedMerge<>(merge);
    forBlocks(
        run,
        count,
        blockSize,
        () -> {
          Partial<T> worker = workers.get();
          return (from, to) -> total.add(from / blockSize, worker.of(from, to));
        });
    return total.result();
  }

  /**
   * Runs independent tasks, such as restarts, and keeps the first that is least. Each task gets a
   * run of its own, whose seed follows from the task's number.
   */
  public static <T> T best(Run run, int tasks, Function<Run, T> task, Comparator<T> order) {
    if (tasks == 1) {
      return task.apply(run.step(0));
    }
    return reduce(
        run,
        tasks,
        1,
        () -> (number, end) -> task.apply(run.step(number).inline()),
        BinaryOperator.minBy(order));
  }

  /** Adds the right array to the left one and returns the left one: the usual merge. */
  public static double[] add(double[] left, double[] right) {
    for (int i = 0; i < left.length; i++) {
      left[i] += right[i];
    }
    return left;
  }

  private static final class OrderedMerge<T> {
    private final BinaryOperator<T> merge;
    private final Map<Integer, T> early = new HashMap<>();
    private int next;
    private @Nullable T merged;

    OrderedMerge(BinaryOperator<T> merge) {
      this.merge = merge;
    }

    synchronized void add(int block, T partial) {
      early.put(block, partial);
      for (T due = early.remove(next); due != null; due = early.remove(++next)) {
        merged = merged == null ? due : merge.apply(merged, due);
      }
    }

    synchronized T result() {
      return Objects.requireNonNull(merged, "no blocks");
    }
  }
}
