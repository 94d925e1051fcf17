package org.coresets.benchmarks.subset;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;

/** A learner on our subset, on a uniform sample of that size, and on other samples. */
final class Comparison {
  private final Split split;
  private final Contender learner;
  private final int size;
  final Outcome ours;
  final Outcome uniform;

  Comparison(Split split, Contender learner, int size) throws Exception {
    this.split = split;
    this.learner = learner;
    this.size = size;
    ours = Outcome.median(split, seed -> learner.onSubset(size, seed));
    uniform = onUniform(size);
  }

  Outcome onUniform(int rows) throws Exception {
    int[][] samples = new int[Measure.SEEDS + 1][];
    Arrays.setAll(samples, seed -> split.uniform(rows, seed));
    return Outcome.median(split, seed -> learner.onRows(samples[seed], seed));
  }

  String balanced() throws Exception {
    return format(
        Outcome.median(split, seed -> learner.onRows(split.balanced(size, seed), seed)).error());
  }

  /**
   * The error and size of a uniform sample that takes as long as ours. The time is taken as a power
   * of the size, through this size and a trial at four times as many rows.
   */
  String inEqualTime(ToDoubleFunction<Outcome> seconds) throws Exception {
    int[] trial = split.uniform(4 * size, 1);
    double base = seconds.applyAsDouble(uniform);
    double growth =
        seconds.applyAsDouble(Outcome.of(split, seed -> learner.onRows(trial, seed), 1)) / base;
    double power = Math.max(0.5, Math.log(growth) / Math.log(4));
    double factor = Math.max(1, Math.pow(seconds.applyAsDouble(ours) / base, 1 / power));
    int rows = (int) Math.min(split.train().size(), factor * size);
    return format(onUniform(rows).error()) + " (" + Table.fixed((double) rows / size, 1) + "x)";
  }

  String ratio() {
    return Table.fixed(ours.error() / uniform.error(), 2);
  }

  String format(double error) {
    return Table.fixed(error, error < 1 ? 3 : error < 100 ? 2 : 0)
        + (split.classifies() ? "%" : "");
  }
}
