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

/** How time and memory grow with the rows: each set against every tenth of its rows. */
public final class KMeansScaling {
  private KMeansScaling() {}

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table("data", "a tenth", "all rows", "10 times", "growth", "bytes allocated a row");
    for (String name : KMeansSets.names(data)) {
      double[][] all = data.scaledNumeric(name);
      double[][] tenth = new double[all.length / 10][];
      Arrays.setAll(tenth, i -> all[10 * i]);
      // Copies, so that repeated rows are not served from the cache.
      double[][] tenfold = new double[10 * all.length][];
      Arrays.setAll(tenfold, i -> all[i % all.length].clone());
      double small = Measure.warmSeconds(seed -> KMeansSpeed.core(tenth, seed).length);
      double middle = Measure.warmSeconds(seed -> KMeansSpeed.core(all, seed).length);
      double large = Measure.warmSeconds(seed -> KMeansSpeed.core(tenfold, seed).length);
      table.row(
          name,
          Table.seconds(small),
          Table.seconds(middle),
          Table.seconds(large),
          Table.times(middle, small) + ", " + Table.times(large, middle),
          Table.fixed((double) allocatedBySummary(all) / all.length, 1));
    }
  }

  /** All bytes allocated, garbage included, which bounds the memory in use at any one time. */
  private static long allocatedBySummary(double[][] points) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    KMeansObjective.of(KMeansSets.CLUSTERS)
        .summarize(Rows.of(points), Run.seeded(1).withThreads(1));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
