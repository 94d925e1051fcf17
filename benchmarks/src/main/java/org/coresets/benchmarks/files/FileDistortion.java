package org.coresets.benchmarks.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.coresets.benchmarks.kmeans.KMeansSets;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.rows.PointInstances;
import org.coresets.weka.internal.scheme.FileSummary;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** The distortion of k-means summaries that were streamed from a file. */
public final class FileDistortion {
  private FileDistortion() {}

  private interface Source {
    Instances summarize(ClusteringCoreset filter) throws Exception;
  }

  public static void run(DataFolder data) throws Exception {
    Table table = new Table("data", "in memory", "streamed, file order", "streamed, sorted");
    for (String name : KMeansSets.names(data)) {
      double[][] cells = data.scaledNumeric(name);
      Rows rows = Rows.of(cells);
      Instances all = PointInstances.of(rows);
      String inMemory =
          distortion(
              rows,
              filter -> {
                filter.setInputFormat(all);
                return Filter.useFilter(all, filter);
              });
      String fileOrder = streamed(rows);
      Arrays.sort(cells, Arrays::compare);
      table.row(name, inMemory, fileOrder, streamed(Rows.of(cells)));
    }
  }

  private static String streamed(Rows rows) throws Exception {
    Path file = GeneratedFiles.place("distortion.arff");
    InstanceFiles.write(PointInstances.of(rows), file);
    List<String> names = List.of(file.toString());
    try {
      return distortion(
          rows,
          filter -> FileSummary.of(filter, names, ReadOptions.DETECT, (stage, done) -> {}).rows());
    } finally {
      Files.delete(file);
    }
  }

  /** The mean over the seeds, with the worst in brackets. */
  private static String distortion(Rows all, Source source) throws Exception {
    double[] values =
        Measure.overSeeds(
            seed -> {
              ClusteringCoreset filter = new ClusteringCoreset();
              filter.setNumClusters(KMeansSets.CLUSTERS);
              filter.setSize(KMeansSets.DISTORTION_SIZE);
              filter.setSeed(seed);
              return KMeansSets.distortion(all, InstanceRows.of(source.summarize(filter)), seed);
            });
    return Table.fixed(Measure.mean(values), 3) + " (" + Table.fixed(Measure.max(values), 3) + ")";
  }
}
