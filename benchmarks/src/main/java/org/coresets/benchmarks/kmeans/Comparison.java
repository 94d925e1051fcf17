package org.coresets.benchmarks.kmeans;

import java.util.List;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;

/** The rows of a table for one data set: each learner's time and cost, beside the first one's. */
final class Comparison {
  private final Table table;
  private final String name;
  private final Rows rows;
  private double unitCost;
  private double unitSeconds;

  /** With a unit cost of 0, costs are relative to the first learner's median. */
  Comparison(Table table, String name, Rows rows, double unitCost) {
    this.table = table;
    this.name = name;
    this.rows = rows;
    this.unitCost = unitCost;
  }

  static Table newTable() {
    return new Table("data", "learner", "time", "time over the first", "cost (worst seed)");
  }

  static boolean withPeers() {
    return !Boolean.getBoolean("skipPeers");
  }

  /** Adds the medians over the seeds, of which the first runs warm up. Returns the seconds. */
  double addWarm(String learner, Ours.Learner fit) throws Exception {
    double[] costs = Measure.overSeeds(seed -> KMeansSets.cost(rows, fit.centres(seed)));
    double seconds =
        Measure.median(Measure.overSeeds(seed -> Measure.once(() -> fit.centres(seed)).seconds()));
    add(learner, seconds, costs);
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
    double seconds = Measure.median(runs.stream().mapToDouble(Measure.Timed::seconds).toArray());
    add(
        learner,
        seconds,
        runs.stream().mapToDouble(run -> KMeansSets.cost(rows, run.result())).toArray());
    return seconds;
  }

  private void add(String learner, double seconds, double[] costs) {
    unitCost = unitCost == 0 ? Measure.median(costs) : unitCost;
    unitSeconds = unitSeconds == 0 ? seconds : unitSeconds;
    String worst =
        costs.length == 1 ? "" : " (" + Table.fixed(Measure.max(costs) / unitCost, 3) + ")";
    table.row(
        name,
        learner,
        Table.seconds(seconds),
        seconds < unitSeconds
            ? Table.fixed(seconds / unitSeconds, 2) + "x"
            : Table.times(seconds, unitSeconds),
        Table.fixed(Measure.median(costs) / unitCost, 3) + worst);
  }
}
