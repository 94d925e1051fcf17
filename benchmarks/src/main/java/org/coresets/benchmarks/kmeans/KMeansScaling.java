package org.coresets.benchmarks.kmeans;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/** How time and memory grow with the rows. */
public final class KMeansScaling {
  private static final KMeansObjective OBJECTIVE = KMeansObjective.of(KMeansSets.CLUSTERS);

  private KMeansScaling() {}

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table(
            "data", "all rows", "10x the rows", "summary alone", "in plain reads", "bytes a row");
    for (String name : KMeansSets.names(data)) {
      double[][] all = data.scaledNumeric(name);
      // Copies, so that repeated rows are not served from the cache.
      double[][] tenfold = new double[10 * all.length][];
      Arrays.setAll(tenfold, i -> all[i % all.length].clone());
      double once = training(all);
      double summary =
          Measure.warmSeconds(seed -> OBJECTIVE.summarize(Rows.of(all), Run.seeded(seed)).size());
      double read = Measure.warmSeconds(seed -> sumOfCells(all));
      table.row(
          name,
          Table.seconds(once),
          Table.times(training(tenfold), once),
          Table.seconds(summary),
          Table.times(summary, read),
          Table.fixed((double) allocatedBySummary(all) / all.length, 1));
    }
  }

  private static double training(double[][] points) throws Exception {
    return Measure.warmSeconds(
        seed -> Ours.core(Rows.of(points), KMeansSets.CLUSTERS, seed).length);
  }

  /** One plain read of every cell, on all cores. */
  private static double sumOfCells(double[][] points) {
    return Arrays.stream(points)
        .parallel()
        .mapToDouble(
            point -> {
              double sum = 0;
              for (double cell : point) {
                sum += cell;
              }
              return sum;
            })
        .reduce(0, Double::sum);
  }

  /** All bytes allocated, garbage included, which bounds the memory in use at any one time. */
  private static long allocatedBySummary(double[][] points) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    OBJECTIVE.summarize(Rows.of(points), Run.seeded(1).withThreads(1));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
