package org.coresets.benchmarks.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Runs the Spark benchmarks on two local cores, and prints their tables as Markdown. */
public final class SparkBenchmarks {
  static final int CLUSTERS = 20;
  static final int SEEDS = 5;

  private static final List<String> NAMES =
      List.of("spark", "spark-quality", "spark-speed", "spark-large-k", "spark-forests");

  private SparkBenchmarks() {}

  /** Arguments: {@code [--data FOLDER] NAME...}, where {@code spark} stands for all. */
  public static void main(String[] arguments) throws IOException {
    List<String> names = new ArrayList<>(List.of(arguments));
    Path data = Path.of(System.getProperty("coresets.root", "."), "data");
    int flag = names.indexOf("--data");
    if (flag >= 0 && flag + 1 < names.size()) {
      data = Path.of(names.get(flag + 1));
      names.subList(flag, flag + 2).clear();
    }
    if (!NAMES.containsAll(names)) {
      System.err.println("Usage: benchmarks/run [--no-build] [--data FOLDER] NAME...");
      System.err.println("Names for Spark: " + String.join(" ", NAMES));
      System.exit(2);
    }
    boolean all = names.isEmpty() || names.contains("spark");
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate()) {
      if (all || names.contains("spark-quality")) {
        SparkQuality.run(spark, data);
      }
      if (all || names.contains("spark-speed")) {
        SparkSpeed.run(spark);
      }
      if (all || names.contains("spark-large-k")) {
        SparkSpeed.manyClusters(spark);
      }
      if (all || names.contains("spark-forests")) {
        SparkForests.run(spark, data);
      }
    }
  }
}
