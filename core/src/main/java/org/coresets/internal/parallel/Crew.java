package org.coresets.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** The threads of one parallel loop. The caller is one of them, and all have ended on return. */
final class Crew {
  private final Run run;
  private final int tasks;
  private final Supplier<IntConsumer> workers;
  private final AtomicInteger nextTask = new AtomicInteger();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Throwable failure;
  private int failedTask = Integer.MAX_VALUE;

  private Crew(Run run, int tasks, Supplier<IntConsumer> workers) {
    this.run = run;
    this.tasks = tasks;
    this.workers = workers;
  }

  static void run(Run run, int tasks, Supplier<IntConsumer> workers) {
    run.stopIfInterrupted();
    new Crew(run, tasks, workers).runAll();
    run.report(1);
  }

  private void runAll() {
    try {
      for (int i = 1; i < Math.min(run.threads(), tasks); i++) {
        Thread helper = new Thread(() -> work(run.inline()), "coresets-" + i);
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      work(run);
    } finally {
      awaitHelpers();
    }
    run.stopIfInterrupted();
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  private void work(Run reporter) {
    int task = tasks;
    try {
      IntConsumer worker = workers.get();
      while (failure == null && (task = nextTask.getAndIncrement()) < tasks) {
        reporter.report((double) task / tasks);
        worker.accept(task);
      }
    } catch (Throwable thrown) {
      fail(task, thrown);
    }
  }

  /** Keeps the earliest task's failure, so that an error names the first bad row on every run. */
  private synchronized void fail(int task, Throwable thrown) {
    if (task < failedTask) {
      failedTask = task;
      failure = thrown;
    }
  }

  private void awaitHelpers() {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
