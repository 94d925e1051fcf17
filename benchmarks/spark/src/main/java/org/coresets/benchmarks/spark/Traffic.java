package org.coresets.benchmarks.spark;

import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** The bytes and time of some work's tasks, as Spark's own metrics count them. */
final class Traffic extends SparkListener {
  private final AtomicLong toDriver = new AtomicLong();
  private final AtomicLong shuffled = new AtomicLong();
  private final AtomicLong readingMillis = new AtomicLong();
  private final AtomicLong mergingMillis = new AtomicLong();
  private final AtomicLong merged = new AtomicLong();

  private Traffic() {}

  static Traffic of(SparkSession spark, Runnable work) {
    Traffic traffic = new Traffic();
    awaitEvents(spark);
    spark.sparkContext().addSparkListener(traffic);
    work.run();
    awaitEvents(spark);
    spark.sparkContext().removeSparkListener(traffic);
    return traffic;
  }

  private static void awaitEvents(SparkSession spark) {
    try {
      spark.sparkContext().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    TaskMetrics task = end.taskMetrics();
    long summaries = task.shuffleReadMetrics().recordsRead();
    toDriver.addAndGet(task.resultSize());
    shuffled.addAndGet(task.shuffleWriteMetrics().bytesWritten());
    merged.addAndGet(summaries);
    (summaries == 0 ? readingMillis : mergingMillis).addAndGet(task.executorRunTime());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "One transform: %,d bytes reach the driver and %,d are shuffled."
            + " Tasks read for %,d ms in all, and merge %d summaries in %,d ms.",
        toDriver.get(),
        shuffled.get(),
        readingMillis.get(),
        merged.get(),
        mergingMillis.get());
  }
}
