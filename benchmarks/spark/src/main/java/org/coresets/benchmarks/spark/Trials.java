package org.coresets.benchmarks.spark;

import java.time.Duration;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * A table with a line for each fit. {@code -Donly=PATTERN} keeps the lines whose learner matches,
 * and {@code -Dseeds=N} limits the seeds.
 */
final class Trials<M> {
  private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));
  private static final int MOST_SEEDS = Integer.getInteger("seeds", SparkBenchmarks.SEEDS);

  private final ToDoubleFunction<M> loss;

  Trials(String lossName, ToDoubleFunction<M> loss) {
    this.loss = loss;
    System.out.println(
        "\n| learner | seed | seconds | CPU seconds | " + lossName + " |\n|---|---|---|---|---|");
  }

  /**
   * Spark's learner on all rows is slow, so it runs once; {@code -DskipPeers=true} leaves it out.
   */
  void peer(String name, IntFunction<M> fit) {
    run(name, Boolean.getBoolean("skipPeers") ? 0 : 1, fit);
  }

  void each(String name, IntFunction<M> fit) {
    run(name, MOST_SEEDS, fit);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private void run(String name, int seeds, IntFunction<M> fit) {
    for (int seed = 1; seed <= seeds && ONLY.matcher(name).find(); seed++) {
      double cpuBefore = cpuSeconds();
      long start = System.nanoTime();
      M model = fit.apply(seed);
      double seconds = (System.nanoTime() - start) / 1e9;
      double cpu = cpuSeconds() - cpuBefore;
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f | %.1f | %.4f |%n",
          name,
          seed,
          seconds,
          cpu,
          loss.applyAsDouble(model));
    }
  }
}
