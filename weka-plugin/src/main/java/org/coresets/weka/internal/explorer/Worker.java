package org.coresets.weka.internal.explorer;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.coresets.run.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Runs one piece of slow work at a time off the event thread. Call it on the event thread. */
final class Worker {
  interface Work<T> {
    T run(ProgressListener progress) throws Exception;
  }

  private record Progress(String stage, double fraction) {}

  private final JProgressBar bar = Widgets.plain(new JProgressBar(0, 100), "Progress");
  private final AtomicReference<@Nullable Progress> unshown = new AtomicReference<>();
  private final Runnable onChange;
  private final Runnable onStop;
  private @Nullable Thread thread;
  private boolean stoppable;
  private boolean stopped;

  /**
   * A worker that is idle.
   *
   * @param onChange called when work starts, is told to stop, or has ended
   * @param onStop called where work has ended because it was stopped
   */
  Worker(Runnable onChange, Runnable onStop) {
    this.onChange = onChange;
    this.onStop = onStop;
    bar.setStringPainted(true);
    bar.setString("");
  }

  JProgressBar bar() {
    return bar;
  }

  boolean isBusy() {
    return thread != null;
  }

  boolean canStop() {
    return isBusy() && stoppable && !stopped;
  }

  /** A failure is handed over as a message for the user. */
  <T> void start(
      String stage,
      boolean stoppable,
      Work<T> work,
      Consumer<T> onResult,
      Consumer<String> onFailure) {
    this.stoppable = stoppable;
    stopped = false;
    Thread started = new Thread(() -> run(work, onResult, onFailure), "coresets-explorer");
    started.setDaemon(true);
    thread = started;
    show(new Progress(stage, Double.NaN));
    onChange.run();
    started.start();
  }

  void stop() {
    if (thread != null && canStop()) {
      stopped = true;
      thread.interrupt();
      onChange.run();
    }
  }

  private <T> void run(Work<T> work, Consumer<T> onResult, Consumer<String> onFailure) {
    try {
      T result = HeapGuard.during(() -> work.run(this::progress));
      SwingUtilities.invokeLater(() -> finish(() -> onResult.accept(result)));
    } catch (Throwable failure) {
      SwingUtilities.invokeLater(() -> finish(() -> onFailure.accept(message(failure))));
    }
  }

  static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Weka ran out of memory. Choose a smaller size, or open the data as a large file.";
    }
    String message = failure.getMessage();
    return message == null || message.isBlank() ? failure.toString() : message;
  }

  private void finish(Runnable outcome) {
    thread = null;
    bar.setIndeterminate(false);
    bar.setValue(0);
    bar.setString("");
    try {
      if (stopped) {
        onStop.run();
      } else {
        outcome.run();
      }
    } finally {
      onChange.run();
    }
  }

  /** Queues one update at a time, however often the work reports. */
  private void progress(String stage, double fraction) {
    if (unshown.getAndSet(new Progress(stage, fraction)) == null) {
      SwingUtilities.invokeLater(() -> show(unshown.getAndSet(null)));
    }
  }

  private void show(@Nullable Progress progress) {
    if (progress != null) {
      bar.setIndeterminate(Double.isNaN(progress.fraction));
      bar.setValue((int) (100 * progress.fraction));
      bar.setString(progress.stage);
    }
  }
}
