package org.coresets.benchmarks.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.coresets.Solution;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Times learners of any objective, and enters them with their cost on all rows. */
final class Race {
  /** Fits a model. */
  interface Learner {
    Solution fit(Run run) throws Exception;
  }

  private final Standings standings;
  private final Rows rows;
  private final int seeds;

  Race(Table table, String name, Rows rows, int seeds) {
    standings = new Standings(table, name, 0);
    this.rows = rows;
    this.seeds = seeds;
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
    return standings.add(learner, runs);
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
