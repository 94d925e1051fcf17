package org.coresets.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.run.Run;

/**
 * Assigns rows to centres and moves centres to their rows, in turn, for any cost. Between steps,
 * every row is at its cheapest centre and no cluster is empty.
 */
final class Alternation {
  private static final int MOST_ITERATIONS = 300;

  private final Space space;
  private final CheckedRows rows;
  private final int[] labels;
  private final double[] costs;
  private double[][] centres;
  private boolean[] stale = new boolean[0];
  private ClusterTotals totals;

  Alternation(Space space, double[][] start, Run run) {
    this.space = space;
    this.rows = space.rows();
    labels = new int[rows.size()];
    costs = new double[rows.size()];
    centres = start.clone();
    totals = assign(run);
    markAllStale();
    reseedEmptyClusters(run);
  }

  /** Costs equal but for rounding must not decide, or weights would differ from repeats. */
  static boolean isLess(double cost, double other) {
    return cost < other * (1 - 1e-12);
  }

  /** Orders fits by their cost with a price for each centre. */
  static Comparator<Alternation> byCost(double price) {
    return (left, right) -> {
      double first = left.cost() + price * left.centres.length;
      double second = right.cost() + price * right.centres.length;
      return isLess(first, second) ? -1 : isLess(second, first) ? 1 : 0;
    };
  }

  /** Iterates far enough to compare this fit with another. */
  Alternation settle(Run run) {
    return iterate(MOST_ITERATIONS, 1e-3, run);
  }

  /** Iterates to the end. */
  Alternation converge(Run run) {
    return iterate(MOST_ITERATIONS, 1e-6, run);
  }

  /** Stops when no row moves, or an iteration saves no more than the given share of the cost. */
  Alternation iterate(int iterations, double tolerance, Run run) {
    boolean moving = true;
    for (int iteration = 0; moving && iteration < iterations; iteration++) {
      double before = cost();
      int[] earlier = labels.clone();
      space.recentre(centres, stale, labels, totals.weights(), run);
      totals = assign(run);
      Arrays.fill(stale, false);
      moving = false;
      for (int i = 0; i < labels.length; i++) {
        if (labels[i] != earlier[i]) {
          stale[labels[i]] = stale[earlier[i]] = moving = true;
        }
      }
      reseedEmptyClusters(run);
      moving &= before - cost() > tolerance * before;
    }
    return this;
  }

  private ClusterTotals assign(Run run) {
    space.nearest(centres, labels, costs, run);
    return ClusterTotals.of(rows, labels, costs, centres.length, run);
  }

  private void markAllStale() {
    stale = new boolean[centres.length];
    Arrays.fill(stale, true);
  }

  /** Seeds anew as many centres as have no rows, or drops them if no cost is left. */
  private void reseedEmptyClusters(Run run) {
    int wanted = centres.length;
    while (totals.occupied() < centres.length) {
      double[][] all = centres;
      double[][] occupied =
          IntStream.range(0, all.length)
              .filter(c -> totals.weight(c) > 0)
              .mapToObj(c -> all[c])
              .toArray(double[][]::new);
      double before = cost();
      Seeds seeds = new Seeds(space, occupied, run).growTo(wanted, 1);
      // A cost that is only rounding cannot be lowered, and must not be chased for ever.
      centres = seeds.cost() < before ? seeds.centres() : occupied;
      totals = assign(run);
      markAllStale();
    }
  }

  double cost() {
    return totals.cost();
  }

  double[][] centres() {
    return centres.clone();
  }

  ClusterTotals totals() {
    return totals;
  }

  /** The live array. A caller that is done with the fit may reuse it. */
  int[] labels() {
    return labels;
  }

  /** The live array. A caller that is done with the fit may reuse it. */
  double[] costs() {
    return costs;
  }

  ClusterModel model(Metric metric, double price) {
    return ClusterModel.summing(metric, centres(), totals, price);
  }
}
