package org.coresets.internal.score;

import java.util.Arrays;
import org.coresets.Importance;
import org.coresets.Sampler;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.Sides;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** The stratified default for any cost that grows with the distance from a centre. */
public final class ClusterScores {
  /** Rings of cost around a centre, two to each doubling; the cluster's mean is in the middle. */
  private static final int RINGS = 24;

  private static final int RING_SHIFT = 51;

  private ClusterScores() {}

  /**
   * A sampler that favours costly rows, costly clusters and small clusters, and keeps each
   * cluster's weight. To save memory it overwrites the labels and costs.
   */
  public static Sampler stratified(
      CheckedRows rows, int[] labels, double[] costs, int clusters, Run run) {
    return stratified(rows, labels, costs, clusters, Sides.none(), run);
  }

  /**
   * The same for squared distances. In few dimensions, it also spreads the draws evenly over the
   * sides of each centre. The assignment is used up.
   */
  public static Sampler stratified(Assignment assignment, Run run) {
    return stratified(
        assignment.rows(),
        assignment.labels(),
        assignment.distances(),
        assignment.clusters(),
        assignment.sides(),
        run);
  }

  private static Sampler stratified(
      CheckedRows rows, int[] labels, double[] costs, int clusters, Sides sides, Run run) {
    ClusterTotals totals = ClusterTotals.of(rows, labels, costs, clusters, run);
    // Scores are scaled by the total weight, so that they stay near 1 for weights of any scale.
    double meanCost = totals.cost() / rows.totalWeight();
    double perCost = meanCost >= Double.MIN_NORMAL ? 1 / meanCost : 0;
    double perCluster = 0.5 * rows.totalWeight() / totals.occupied();
    double[] base = new double[clusters];
    Arrays.setAll(base, c -> totals.meanCost(c) * perCost + perCluster / totals.weight(c) + 0.5);
    int[] innerRing = new int[clusters];
    Arrays.setAll(innerRing, c -> ring(totals.meanCost(c)) - RINGS / 2);
    Parallel.forBlocks(
        run.stage("Scoring rows"),
        rows.size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            int c = labels[i];
            int ring = Math.max(0, Math.min(RINGS - 1, ring(costs[i]) - innerRing[c]));
            labels[i] = (c * sides.count() + sides.of(i)) * RINGS + ring;
            costs[i] = costs[i] * perCost + base[c];
          }
        });
    return Importance.stratified(rows, costs, new Strata(labels, clusters, sides.count() * RINGS));
  }

  /** The exponent and the leading bit: a cheap logarithm. */
  private static int ring(double cost) {
    return (int) (Double.doubleToRawLongBits(cost) >> RING_SHIFT);
  }
}
