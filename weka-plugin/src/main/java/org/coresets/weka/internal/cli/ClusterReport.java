package org.coresets.weka.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.coresets.run.Run;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.Profiler;
import org.coresets.weka.internal.scheme.Profilers;
import org.coresets.weka.internal.scheme.Scheme;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Scores rows with a clusterer, in the layout that scripts around Weka's command line expect. */
final class ClusterReport {
  private final long[] counts;
  private final double[] weights;
  private boolean weighted;
  private double logLikelihood;
  private long rows;

  private ClusterReport(int clusters) {
    counts = new long[clusters];
    weights = new double[clusters];
  }

  static String title(String data) {
    return "\n=== Clustering stats for " + data + " data ===\n\n";
  }

  /** Counts rows as Weka does, and adds the shares by weight where those differ. */
  static String statistics(Clusterer clusterer, Batches batches) throws Exception {
    ClusterReport report = new ClusterReport(clusterer.numberOfClusters());
    batches.forEach(batch -> report.add(clusterer, batch, null));
    return report.format(clusterer instanceof DensityBasedClusterer);
  }

  /** The same for the training rows, which on their way make the model's profiles exact. */
  static String trainingStatistics(Clusterer clusterer, Batches batches) throws Exception {
    Optional<Profiler> profiler = Profilers.of(clusterer);
    if (profiler.isEmpty()) {
      return statistics(clusterer, batches);
    }
    Profiler.Pass pass = profiler.get().pass();
    ClusterReport report = new ClusterReport(clusterer.numberOfClusters());
    batches.forEach(batch -> report.add(clusterer, batch, pass.add(batch)));
    pass.finish();
    return report.format(clusterer instanceof DensityBasedClusterer);
  }

  private void add(Clusterer clusterer, Instances batch, int @Nullable [] labels) throws Exception {
    for (int i = 0; i < batch.size(); i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedException();
      }
      Instance row = batch.get(i);
      int cluster = labels == null ? clusterer.clusterInstance(row) : labels[i];
      counts[cluster]++;
      weights[cluster] += row.weight();
      weighted |= row.weight() != 1;
      if (clusterer instanceof DensityBasedClusterer density) {
        logLikelihood += density.logDensityForInstance(row);
      }
      rows++;
    }
  }

  private String format(boolean hasDensity) {
    String layout =
        "%"
            + Integer.toString(counts.length).length()
            + "d      %"
            + Long.toString(rows).length()
            + "d (%3.0f%%)\n";
    StringBuilder text = new StringBuilder("Clustered Instances\n");
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] > 0) {
        text.append(String.format(Locale.ROOT, layout, c, counts[c], 100.0 * counts[c] / rows));
      }
    }
    if (weighted) {
      double total = Arrays.stream(weights).sum();
      List<String> shares =
          IntStream.range(0, counts.length)
              .mapToObj(c -> c + ": " + ColumnFormat.percent(weights[c] / total, 0))
              .toList();
      text.append('\n').append(Lines.hanging("Those count rows. By weight: ", shares, ","));
    }
    if (hasDensity) {
      text.append("\n\nLog likelihood: ").append(Utils.doubleToString(logLikelihood / rows, 5));
    }
    return text.toString();
  }

  /** Prints a line for each row: its number from 0, its cluster, and the shown cells. */
  static void printAssignments(Clusterer clusterer, ListedRows rows, Terminal terminal)
      throws Exception {
    Clusters model = Profilers.clusters(clusterer);
    Run run = Run.seeded(0).withThreads(((Scheme) clusterer).getNumExecutionSlots());
    long[] number = {0};
    rows.forEach(
        (batch, cells) -> {
          if (!batch.isEmpty() && !terminal.isAbandoned()) {
            int[] labels = model.assign(batch, run);
            StringJoiner lines = new StringJoiner("\n");
            for (int row = 0; row < labels.length; row++) {
              lines.add(
                  number[0]++ + " " + labels[row] + " " + ListedRows.bracketed(cells.apply(row)));
            }
            terminal.print(lines.toString());
          }
        });
  }
}
