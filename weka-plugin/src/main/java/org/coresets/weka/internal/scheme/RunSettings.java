package org.coresets.weka.internal.scheme;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.jspecify.annotations.Nullable;

/** The options {@code -S} and {@code -num-slots}, which every scheme has. */
final class RunSettings implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_SEED = 1;

  int seed = DEFAULT_SEED;
  int slots;
  transient @Nullable ProgressListener listener;

  void setSlots(int slots) {
    this.slots = OptionTable.atLeast(0, slots, "num-slots");
  }

  void declare(OptionTable table) {
    table.integer(
        "S",
        "The random seed. It alone decides the result, whatever the number of threads.",
        DEFAULT_SEED,
        () -> seed,
        value -> seed = value);
    table.integer(
        "num-slots", "The number of threads; 0 uses all cores.", 0, () -> slots, this::setSlots);
  }

  Run newRun(boolean debug) {
    Run run = Run.seeded(seed).withThreads(slots);
    if (listener != null) {
      return run.withProgress(listener);
    }
    return debug ? run.withProgress(RunSettings::logFinishedStage) : run;
  }

  private static void logFinishedStage(String stage, double fraction) {
    if (fraction == 1) {
      System.err.println(stage + ": done");
    }
  }

  /** Runs the work, and reports an interrupt in the way that Weka's callers expect. */
  void execute(boolean debug, OptionTable.Setter<Run> work) throws Exception {
    try {
      work.set(newRun(debug));
    } catch (CancellationException e) {
      InterruptedException interrupted = new InterruptedException("Interrupted");
      interrupted.initCause(e);
      throw interrupted;
    }
  }
}
