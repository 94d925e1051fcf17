package org.coresets.spark;

import java.util.function.Supplier;

/** Bad input is the user's to mend, so a task's message is not left buried in a failed job's. */
final class Refusals {
  private Refusals() {}

  /** Does a task's work, and adds the partition to a refusal. */
  static <T> T inPartition(int partition, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("In partition " + partition + ": " + e.getMessage(), e);
    }
  }

  /** Runs a job, and throws a task's refusal as the driver's own. */
  static <T> T fromTasks(Supplier<T> job) {
    try {
      return job.get();
    } catch (Exception e) { // Scala throws SparkException without declaring it.
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new IllegalArgumentException(refusal.getMessage(), e);
      }
      throw e;
    }
  }
}
