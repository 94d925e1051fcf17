package org.coresets.benchmarks.files;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;

/** Whole commands, each in a new JVM, from its start to its end. */
public final class FileSpeed {
  private static final int REPEATS = 3;
  private static final long[] SCALE_ROWS = {5_000_000, 50_000_000};
  private static final String SMALL_HEAP = "-Xmx128m";

  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private FileSpeed() {}

  /** CSV file to summary, beside DuckDB merely scanning the file. The two take turns. */
  public static void speed(DataFolder data) throws Exception {
    List<Path> files =
        new ArrayList<>(
            List.of(
                GeneratedFiles.clusters(10_000_000, 3),
                GeneratedFiles.clusters(4_200_000, 10),
                GeneratedFiles.clusters(250_000, 100)));
    for (String name : data.present("flights")) {
      files.add(GeneratedFiles.repeated(name, data.load(name)));
    }
    install();
    Table table = new Table("file", "MB", "to a summary", "DuckDB's scan", "ratio");
    for (Path file : files) {
      double[] ours = new double[REPEATS];
      double[] peers = new double[REPEATS];
      for (int i = 0; i < REPEATS; i++) {
        ours[i] = summarySeconds(file, "");
        peers[i] = scanSeconds(file);
      }
      table.row(
          file.getFileName(),
          Table.fixed(Files.size(file) / 1e6, 0),
          Table.seconds(Measure.median(ours)),
          Table.seconds(Measure.median(peers)),
          Table.times(Measure.median(ours), Measure.median(peers)));
    }
  }

  /** Up to 50 million rows in a small heap. The files take 5 GB. */
  public static void scaling(DataFolder unused) throws Exception {
    install();
    Table table = new Table("rows", "MB", "time with " + SMALL_HEAP, "ns a row", "MB/s");
    for (long rows : SCALE_ROWS) {
      Path file = GeneratedFiles.clusters(rows, 10);
      double megabytes = Files.size(file) / 1e6;
      double seconds = summarySeconds(file, SMALL_HEAP);
      table.row(
          Table.fixed((double) rows, 0),
          Table.fixed(megabytes, 0),
          Table.seconds(seconds),
          Table.fixed(1e9 * seconds / rows, 0),
          Table.fixed(megabytes / seconds, 0));
    }
  }

  /** The launcher's first command builds the package. */
  private static void install() throws Exception {
    summarySeconds(GeneratedFiles.clusters(100, 3), "");
  }

  private static double summarySeconds(Path file, String javaOptions) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
            DataFolder.projectRoot().resolve("bin/weka").toString(),
            ".ClusteringCoreset",
            "-N",
            "20",
            "-size",
            "4000",
            "-i",
            file.toString(),
            "-o",
            GeneratedFiles.place("summary.arff").toString());
    command.environment().put("JAVA_OPTS", javaOptions);
    return seconds(command);
  }

  /** With only its own jar, as other jars would slow its start. */
  private static double scanSeconds(Path file) throws Exception {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.contains("duckdb") || new File(entry).isDirectory())
            .collect(Collectors.joining(File.pathSeparator));
    return seconds(
        new ProcessBuilder(JAVA, "-cp", path, DuckScan.class.getName(), file.toString()));
  }

  /** A class of the benchmarks' own class path, in a JVM with this heap. */
  static double seconds(String heap, Class<?> main, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return seconds(new ProcessBuilder(command));
  }

  private static double seconds(ProcessBuilder command) throws Exception {
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed:\n" + log);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** The peer: it parses every cell, for each column's greatest value. */
  public static final class DuckScan {
    private DuckScan() {}

    public static void main(String[] arguments) throws SQLException {
      Properties offline = new Properties();
      offline.setProperty("autoinstall_known_extensions", "false");
      offline.setProperty("autoload_known_extensions", "false");
      String file = arguments[0].replace("'", "''");
      try (Connection duck = DriverManager.getConnection("jdbc:duckdb:", offline);
          Statement scan = duck.createStatement();
          ResultSet result =
              scan.executeQuery("select count(*), max(columns(*)) from read_csv('" + file + "')")) {
        result.next();
        System.out.println(result.getLong(1));
      }
    }
  }
}
