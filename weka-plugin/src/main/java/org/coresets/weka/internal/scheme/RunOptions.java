package org.coresets.weka.internal.scheme;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/** The options {@code -S} and {@code -num-slots}, which every scheme has, and the run they make. */
public final class RunOptions {
  static final Setting<Integer> SEED =
      Setting.integer(
          "S", 1, "The random seed. It alone decides the result, whatever the number of threads.");

  static final Setting<Integer> SLOTS =
      Setting.count("num-slots", 0, 0, "The number of threads; 0 uses all cores.");

  /** A scheme's training. */
  @FunctionalInterface
  public interface Work {
    void run(Run run) throws Exception;
  }

  private RunOptions() {}

  /** A run that reports no progress. */
  static Run silent(Settings settings) {
    return Run.seeded(settings.get(SEED))
        .withThreads(settings.get(SLOTS))
        .withWarnings(RunOptions::print);
  }

  /** Standard output may be carrying data. */
  private static void print(String warning) {
    System.err.print(describe(warning));
  }

  private static String describe(String warning) {
    return ("Warning: " + warning).replaceAll("(.{1,78})(?: |$)", "$1\n");
  }

  /**
   * Runs the work, and reports an interrupt in the way that Weka's callers expect. Returns its
   * warnings as they were printed.
   */
  static String execute(
      Settings settings, @Nullable ProgressListener listener, boolean debug, Work work)
      throws Exception {
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    Run run =
        silent(settings)
            .withWarnings(
                warning -> {
                  if (warnings.add(warning)) {
                    print(warning);
                  }
                });
    if (listener != null) {
      run = run.withProgress(listener);
    } else if (debug) {
      run = run.withProgress(RunOptions::logFinishedStage);
    }
    try {
      work.run(run);
    } catch (CancellationException e) {
      throw interrupted(e);
    }
    return warnings.stream().map(RunOptions::describe).collect(Collectors.joining());
  }

  static InterruptedException interrupted(CancellationException cause) {
    InterruptedException interrupted = new InterruptedException("Interrupted");
    interrupted.initCause(cause);
    return interrupted;
  }

  private static void logFinishedStage(String stage, double fraction) {
    if (fraction == 1) {
      System.err.println(stage + ": done");
    }
  }
}
