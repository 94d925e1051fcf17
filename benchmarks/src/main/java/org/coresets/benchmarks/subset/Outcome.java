package org.coresets.benchmarks.subset;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

  /** The median of each figure over the seeds, which run side by side. */
  static Outcome median(Split split, Training training) throws Exception {
    List<Callable<Outcome>> seeds =
        IntStream.rangeClosed(1, Measure.SEEDS)
            .<Callable<Outcome>>mapToObj(seed -> () -> of(split, training, seed))
            .toList();
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Outcome> all = new ArrayList<>();
    try {
      for (Future<Outcome> outcome : threads.invokeAll(seeds)) {
        all.add(outcome.get());
      }
    } finally {
      threads.shutdown();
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
