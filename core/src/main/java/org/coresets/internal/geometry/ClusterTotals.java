package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** The weight and the weighted cost of each cluster. */
public final class ClusterTotals {
  private final double[] weights;
  private final double[] costs;

  private ClusterTotals(int clusters) {
    weights = new double[clusters];
    costs = new double[clusters];
  }

  /** Sums the rows' weights and weighted costs by label. */
  public static ClusterTotals of(
      CheckedRows rows, int[] labels, double[] rowCosts, int clusters, Run run) {
    return Parallel.reduce(
        run,
        rows.size(),
        (from, to) -> {
          ClusterTotals totals = new ClusterTotals(clusters);
          for (int i = from; i < to; i++) {
            totals.weights[labels[i]] += rows.weight(i);
            totals.costs[labels[i]] += rows.weight(i) * rowCosts[i];
          }
          return totals;
        },
        (left, right) -> {
          Parallel.add(left.weights, right.weights);
          Parallel.add(left.costs, right.costs);
          return left;
        });
  }

  public double weight(int cluster) {
    return weights[cluster];
  }

  public double[] weights() {
    return weights.clone();
  }

  /** The weighted mean cost of a cluster's rows; 0 if it has none. */
  public double meanCost(int cluster) {
    return weights[cluster] > 0 ? costs[cluster] / weights[cluster] : 0;
  }

  public double cost() {
    return Arrays.stream(costs).sum();
  }

  /** The number of clusters that have rows. */
  public int occupied() {
    return (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
  }
}
