package org.coresets.benchmarks.files;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import weka.core.converters.CSVLoader;
import weka.core.converters.CSVSaver;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** Whole commands, each in a new JVM, from its start to its end. */
public final class FileSpeed {
  private static final int REPEATS = 3;
  private static final long SPEED_ROWS = 5_000_000;
  private static final long[] SCALE_ROWS = {5_000_000, 15_000_000, 50_000_000};
  private static final String SMALL_HEAP = "-Xmx128m";
  private static final String LARGE_HEAP = "-Xmx6g";

  private FileSpeed() {}

  /** CSV file to summary, beside Weka's CSVLoader merely loading the file. */
  public static void speed(DataFolder data) throws Exception {
    List<Path> files = new ArrayList<>(List.of(GeneratedFiles.clusters(SPEED_ROWS)));
    for (String name : data.present("covertype")) {
      Path file = GeneratedFiles.place(name + ".csv");
      if (!Files.exists(file)) {
        CSVSaver saver = new CSVSaver();
        saver.setInstances(data.load(name));
        saver.setFile(file.toFile());
        saver.writeBatch();
      }
      files.add(file);
    }
    Table table =
        new Table(
            "file",
            "MB",
            "to a summary, " + SMALL_HEAP,
            "MB/s",
            "CSVLoader, loading only",
            "ratio",
            "to a summary, " + LARGE_HEAP);
    for (Path file : files) {
      double megabytes = Files.size(file) / 1e6;
      double ours = summarySeconds(file, SMALL_HEAP, REPEATS);
      double wekas = seconds(LARGE_HEAP, WekaLoading.class, file.toString());
      table.row(
          file.getFileName(),
          Table.fixed(megabytes, 0),
          Table.seconds(ours),
          Table.fixed(megabytes / ours, 0),
          Table.seconds(wekas),
          Table.times(wekas, ours),
          Table.seconds(summarySeconds(file, LARGE_HEAP, 1)));
    }
  }

  /** Up to 50 million rows in a small heap. The files take 6.3 GB. */
  public static void scaling(DataFolder unused) throws Exception {
    Table table = new Table("rows", "MB", "time with " + SMALL_HEAP, "ns a row", "MB/s");
    for (long rows : SCALE_ROWS) {
      Path file = GeneratedFiles.clusters(rows);
      double megabytes = Files.size(file) / 1e6;
      double seconds = summarySeconds(file, SMALL_HEAP, 1);
      table.row(
          Table.fixed((double) rows, 0),
          Table.fixed(megabytes, 0),
          Table.seconds(seconds),
          Table.fixed(1e9 * seconds / rows, 0),
          Table.fixed(megabytes / seconds, 0));
    }
  }

  private static double summarySeconds(Path file, String heap, int repeats) throws Exception {
    String output = GeneratedFiles.place("summary.arff").toString();
    String[] arguments = {"-N", "20", "-size", "4000", "-i", file.toString(), "-o", output};
    double[] times = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      times[i] = seconds(heap, ClusteringCoreset.class, arguments);
    }
    return Measure.median(times);
  }

  static double seconds(String heap, Class<?> main, String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(main.getSimpleName() + " failed:\n" + log);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** The peer. */
  public static final class WekaLoading {
    private WekaLoading() {}

    public static void main(String[] arguments) throws IOException {
      CSVLoader loader = new CSVLoader();
      loader.setSource(new File(arguments[0]));
      System.out.println(loader.getDataSet().size());
    }
  }
}
