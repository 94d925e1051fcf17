package org.coresets.clustering;

import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Centres;
import org.coresets.run.Run;

/** Rows under a {@link Metric}: all that seeding and alternating need to know of a cost. */
interface Space {
  CheckedRows rows();

  /** Writes each row's cheapest centre, the first among equals, and its cost there. */
  void nearest(double[][] centres, int[] labels, double[] costs, Run run);

  /** Writes, for each centre and row, the cost or the row's cap if that is less. */
  void capped(double[][] centres, double[] caps, double[][] costs, Run run);

  /** Replaces each stale centre, whose cluster must have rows, by the best one for its cluster. */
  void recentre(double[][] centres, boolean[] stale, int[] labels, double[] weights, Run run);

  /** The best single centre for all rows. */
  default double[] centre(Run run) {
    double[][] centres = {Centres.at(rows(), 0).point(0)};
    double[] weights = {rows().totalWeight()};
    recentre(centres, new boolean[] {true}, new int[rows().size()], weights, run);
    return centres[0];
  }

  /** Each row's cost at its cheapest centre. */
  default double[] costs(double[][] centres, Run run) {
    double[] costs = new double[rows().size()];
    nearest(centres, new int[costs.length], costs, run);
    return costs;
  }
}
