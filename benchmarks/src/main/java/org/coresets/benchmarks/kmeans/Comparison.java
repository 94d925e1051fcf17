package org.coresets.benchmarks.kmeans;

import java.util.List;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;

/** Times learners that find centres, and enters them with their cost on all rows. */
final class Comparison {
  private final Standings standings;
  private final Rows rows;

  /** With a unit cost of 0, costs are relative to the first learner's median. */
  Comparison(Table table, String name, Rows rows, double unitCost) {
    standings = new Standings(table, name, unitCost);
    this.rows = rows;
  }

  static boolean withPeers() {
    return !Boolean.getBoolean("skipPeers");
  }

  /** Adds the medians over the seeds, of which the first runs warm up. Returns the seconds. */
  double addWarm(String learner, Ours.Learner fit) throws Exception {
    double[] costs = Measure.overSeeds(seed -> KMeansSets.cost(rows, fit.centres(seed)));
    double seconds =
        Measure.median(Measure.overSeeds(seed -> Measure.once(() -> fit.centres(seed)).seconds()));
    standings.add(learner, seconds, costs);
    return seconds;
  }

  /** Adds a uniform sample that is given the same time. */
  void addUniform(double seconds, int k) throws Exception {
    int size = Ours.uniformSizeFor(seconds, rows, k);
    addWarm(
        "uniform, " + Table.fixed(size, 0) + " rows", seed -> Ours.uniform(rows, k, size, seed));
  }

  /** Adds the medians of some runs, and returns the seconds. */
  double addPeer(String learner, List<Measure.Timed<double[][]>> runs) {
    return standings.add(
        learner,
        runs.stream()
            .map(run -> new Measure.Timed<>(KMeansSets.cost(rows, run.result()), run.seconds()))
            .toList());
  }
}
