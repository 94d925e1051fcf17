package org.coresets.benchmarks.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.coresets.Solution;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** The rows of a table for one problem: each learner's time and cost, beside the first one's. */
final class Race {
  /** Fits a model. */
  interface Learner {
    Solution fit(Run run) throws Exception;
  }

  private final Table table;
  private final String name;
  private final Rows rows;
  private final int seeds;
  private double unitSeconds;
  private double unitCost;

  Race(Table table, String name, Rows rows, int seeds) {
    this.table = table;
    this.name = name;
    this.rows = rows;
    this.seeds = seeds;
  }

  static Table newTable() {
    return new Table(
        "data", "learner", "time", "speed over the first", "cost", "over the first (worst seed)");
  }

  /** Adds the medians over the seeds, and returns the seconds. Several seeds get a warm-up. */
  double add(String learner, Learner fit) throws Exception {
    List<Measure.Timed<Double>> runs = new ArrayList<>();
    for (int seed = seeds > 1 ? 0 : 1; seed <= seeds; seed++) {
      Run run = Run.seeded(seed);
      Measure.Timed<Solution> timed = Measure.once(() -> fit.fit(run));
      if (seed > 0) {
        runs.add(new Measure.Timed<>(timed.result().cost(rows, run), timed.seconds()));
      }
    }
    return add(learner, runs);
  }

  double add(String learner, List<Measure.Timed<Double>> runs) {
    double seconds = Measure.median(runs.stream().mapToDouble(Measure.Timed::seconds).toArray());
    double[] costs = runs.stream().mapToDouble(Measure.Timed::result).toArray();
    double cost = Measure.median(costs);
    unitSeconds = unitSeconds == 0 ? seconds : unitSeconds;
    unitCost = unitCost == 0 ? cost : unitCost;
    String worst =
        costs.length == 1 ? "" : " (" + Table.fixed(Measure.max(costs) / unitCost, 4) + ")";
    table.row(
        name,
        learner,
        Table.seconds(seconds),
        Table.times(unitSeconds, seconds),
        Table.fixed(cost, 0),
        Table.fixed(cost / unitCost, 4) + worst);
    return seconds;
  }

  /**
   * Adds the solver on a uniform sample that takes about the given time, unless all rows are used.
   */
  void addUniform(double seconds, int usualSize, BiFunction<Rows, Run, Solution> solver)
      throws Exception {
    if (usualSize < rows.size()) {
      double taken = Measure.once(() -> onUniform(usualSize, solver, Run.seeded(1))).seconds();
      int size = (int) Math.min(rows.size(), usualSize * seconds / taken);
      add("uniform, " + Table.fixed(size, 0) + " rows", run -> onUniform(size, solver, run));
    }
  }

  private Solution onUniform(int size, BiFunction<Rows, Run, Solution> solver, Run run) {
    int[] sample =
        run.step(-1).random().ints(0, rows.size()).distinct().limit(size).sorted().toArray();
    return solver.apply(rows.select(sample), run);
  }
}
