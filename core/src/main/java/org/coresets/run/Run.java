package org.coresets.run;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.coresets.internal.check.Require;
import org.jspecify.annotations.Nullable;

/**
 * The seed, threads and progress listener of a computation. Immutable.
 *
 * <p>The seed alone decides the result; the thread count never does. Work stops with a {@link
 * CancellationException} when the calling thread is interrupted, and leaves the interrupt flag set.
 * No thread outlives the call that started it.
 */
public final class Run {
  private final long seed;
  private final int threads;
  private final ProgressListener listener;
  private final Consumer<String> warnings;
  private final @Nullable String stage;

  private Run(
      long seed,
      int threads,
      ProgressListener listener,
      Consumer<String> warnings,
      @Nullable String stage) {
    this.warnings = warnings;
    this.seed = seed;
    this.threads = threads;
    this.listener = listener;
    this.stage = stage;
  }

  /** A run on all cores that reports no progress, and logs its warnings to {@code org.coresets}. */
  public static Run seeded(long seed) {
    return new Run(seed, 0, (stage, fraction) -> {}, Run::log, null);
  }

  private static void log(String warning) {
    System.getLogger("org.coresets").log(System.Logger.Level.WARNING, warning);
  }

  /** This run on the given number of threads; 0 stands for all cores. */
  public Run withThreads(int threads) {
    return new Run(
        seed, Require.atLeast(0, threads, "The number of threads"), listener, warnings, stage);
  }

  /** This run, reporting to the listener. */
  public Run withProgress(ProgressListener listener) {
    return new Run(seed, threads, Objects.requireNonNull(listener, "listener"), warnings, stage);
  }

  /** This run, handing its warnings to the consumer in place of the log. */
  public Run withWarnings(Consumer<String> warnings) {
    return new Run(seed, threads, listener, Objects.requireNonNull(warnings, "warnings"), stage);
  }

  /** This run, with its progress reported under the given name. Unnamed work is not reported. */
  public Run stage(String name) {
    return new Run(seed, threads, listener, warnings, name);
  }

  /** An unnamed run for one step of the work, with random numbers independent of other steps'. */
  public Run step(long number) {
    long stepSeed = new SplittableRandom(random().nextLong() + number).nextLong();
    return new Run(stepSeed, threads, listener, warnings, null);
  }

  /** A silent run on one thread with this seed, for work that is already inside a parallel task. */
  public Run inline() {
    return seeded(seed).withThreads(1).withWarnings(warning -> {});
  }

  /** A new generator. Every call starts the same sequence; use {@link #step} for another one. */
  public SplittableRandom random() {
    return new SplittableRandom(seed);
  }

  /** The number of threads to use, at least 1. */
  public int threads() {
    return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
  }

  /** Reports the share of the current stage that is done, and stops if interrupted. */
  public void report(double fraction) {
    if (stage != null) {
      listener.progress(stage, fraction);
    }
    stopIfInterrupted();
  }

  /** Tells the user of something that makes the result doubtful, though the work goes on. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** Throws a {@link CancellationException} if the current thread is interrupted. */
  public void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted");
    }
  }
}
