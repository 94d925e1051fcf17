package org.coresets.benchmarks.support;

import java.util.Arrays;
import java.util.concurrent.Callable;

/** Timing, and summaries over seeds. */
public final class Measure {
  /** Every figure over seeds uses the seeds from 1 to this. */
  public static final int SEEDS = 5;

  /** A measurement that depends on a seed. */
  @FunctionalInterface
  public interface Seeded {
    double of(int seed) throws Exception;
  }

  /** A result and the seconds it took. */
  public record Timed<T>(T result, double seconds) {}

  private Measure() {}

  /** Times one call, after a garbage collection. */
  public static <T> Timed<T> once(Callable<T> work) throws Exception {
    System.gc();
    long start = System.nanoTime();
    T result = work.call();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** The median seconds over the seeds, after as many runs to warm up. */
  public static double warmSeconds(Seeded work) throws Exception {
    overSeeds(work);
    return median(overSeeds(seed -> once(() -> work.of(seed)).seconds()));
  }

  /** The measurement for each seed, in ascending order of value. */
  public static double[] overSeeds(Seeded measurement) throws Exception {
    double[] values = new double[SEEDS];
    for (int seed = 1; seed <= SEEDS; seed++) {
      values[seed - 1] = measurement.of(seed);
    }
    Arrays.sort(values);
    return values;
  }

  public static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  public static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
