package org.coresets.internal.sparse;

import java.util.function.Supplier;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Hartigan's method: a row changes cluster if that lowers the cost, counting how both centres move.
 * Lloyd's iterations stall on sparse rows, as each row's own centre holds its rare columns.
 *
 * <p>Threads propose moves for a batch of rows. One thread then checks and makes them in row order,
 * so the result does not depend on the threads.
 */
final class Hartigan {
  private static final int BATCH = 2048;
  private static final int BLOCK = 64;

  /** Less work than this is done before another thread has started. */
  private static final int LEAST_PARALLEL_PRODUCTS = 1 << 20;

  private final PackedRows rows;
  private final int[] labels;
  private final ClusterSums sums;
  private final int[] proposals = new int[BATCH];
  private final double[] ownCosts = new double[BATCH];

  private Hartigan(PackedRows rows, int[] labels, ClusterSums sums) {
    this.rows = rows;
    this.labels = labels;
    this.sums = sums;
  }

  /**
   * Changes the labels, until a pass saves no more than the given share of the cost. No cluster may
   * be empty, and none becomes so.
   */
  static void improve(
      PackedRows rows, int[] labels, ClusterSums sums, int mostPasses, double tolerance, Run run) {
    Hartigan moves = new Hartigan(rows, labels, sums);
    for (int pass = 0; pass < mostPasses; pass++) {
      if (pass == 0 || sums.hasLostDigits()) {
        sums.reset(labels, run);
      }
      if (!moves.passSavesMoreThan(tolerance, run)) {
        return;
      }
    }
  }

  private boolean passSavesMoreThan(double share, Run run) {
    double products = (double) BATCH * sums.clusters() * rows.entries / rows.size();
    Run sized = products < LEAST_PARALLEL_PRODUCTS ? run.inline() : run;
    double cost = 0;
    double saved = 0;
    for (int first = 0, count; first < labels.length; first += count) {
      count = Math.min(BATCH, labels.length - first);
      propose(first, count, sized);
      for (int i = 0; i < count; i++) {
        int row = first + i;
        cost += ownCosts[i];
        double saving = proposals[i] == labels[row] ? 0 : sums.move(row, labels[row], proposals[i]);
        if (saving > 0) {
          labels[row] = proposals[i];
          saved += saving;
        }
      }
    }
    return saved > share * cost;
  }

  private void propose(int first, int count, Run run) {
    Supplier<Parallel.Block> workers =
        () -> {
          InvertedIndex.Products products = sums.products();
          return (from, to) -> {
            for (int i = from; i < to; i++) {
              int row = first + i;
              double[] dots =
                  products.of(rows.slots[row], rows.values[row], rows.slots[row].length);
              proposals[i] = sums.cheapest(row, labels[row], dots);
              ownCosts[i] = sums.cost(row, labels[row], dots[labels[row]]);
            }
          };
        };
    Parallel.forBlocks(run, count, BLOCK, workers);
  }
}
