package org.coresets.benchmarks.subset;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coresets.benchmarks.support.Measure;

/** A model's test, with the processor time of its training and of the test. */
record Outcome(double error, double logLoss, double trainSeconds, double testSeconds) {
  /** A training that depends on a seed. */
  interface Training {
    Contender.Trained run(int seed) throws Exception;
  }

  static Outcome of(Split split, Training training, int seed) throws Exception {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Contender.Trained model = training.run(seed);
    long trained = clock.getCurrentThreadCpuTime();
    double[][] answers = model.answers();
    long tested = clock.getCurrentThreadCpuTime();
    return new Outcome(
        split.error(answers),
        split.logLoss(answers),
        (trained - start) / 1e9,
        (tested - trained) / 1e9);
  }

  /** The median of each figure over the seeds. */
  static Outcome median(Split split, Training training) throws Exception {
    List<Outcome> all = new ArrayList<>();
    for (int seed = 1; seed <= Measure.SEEDS; seed++) {
      all.add(of(split, training, seed));
    }
    return new Outcome(
        median(all, Outcome::error),
        median(all, Outcome::logLoss),
        median(all, Outcome::trainSeconds),
        median(all, Outcome::testSeconds));
  }

  private static double median(List<Outcome> all, ToDoubleFunction<Outcome> figure) {
    return Measure.median(all.stream().mapToDouble(figure).toArray());
  }
}
