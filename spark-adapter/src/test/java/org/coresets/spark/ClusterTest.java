package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.classification.DecisionTreeClassifier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.coresets.quality.Accuracy;
import org.coresets.quality.QualityReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real executor JVMs, to which everything has to be serialised. */
class ClusterTest {
  private static final int[] SIZES = {3000, 9000, 0, 500};

  private static List<Row> summarize(SparkSession spark, JavaRDD<Row> rows) {
    return new CoresetSampler()
        .setObjective("logistic")
        .setSize(200)
        .transform(spark.createDataFrame(rows, Sparks.SCHEMA))
        .collectAsList();
  }

  private static List<Accuracy> measure(SparkSession spark, JavaRDD<Row> rows) {
    QualityReport report =
        new CoresetSampler()
            .setK(3)
            .setSize(200)
            .measure(spark.createDataFrame(rows, Sparks.SCHEMA));
    return List.of(report.summary(), report.uniform());
  }

  /** The passes that are no summaries: polishing, and the rounds of a grown subset. */
  private static List<Object> fit(SparkSession spark, JavaRDD<Row> rows) {
    Dataset<Row> data = spark.createDataFrame(rows, Sparks.SCHEMA);
    CoresetKMeans kMeans = new CoresetKMeans().setK(3).setSize(200).setPolishingPasses(1);
    CoresetEstimator stump =
        new CoresetEstimator()
            .setEstimator(new DecisionTreeClassifier().setMaxDepth(1))
            .setSize(200);
    return List.of(List.of(kMeans.fit(data).clusterCenters()), stump.fit(data).getReport());
  }

  /** Fails the first attempt at a partition when most of it is read, and leaves its process id. */
  private static JavaRDD<Row> failingOnce(JavaRDD<Row> rows, String folder) {
    return rows.map(
        row -> {
          if (row.getLong(0) == 11_000 && TaskContext.get().attemptNumber() == 0) {
            Files.writeString(Path.of(folder, "" + ProcessHandle.current().pid()), "failed");
            throw new IOException("A planned failure");
          }
          return row;
        });
  }

  @Test
  void aRetriedTaskChangesNothing(@TempDir Path failures) throws IOException {
    SparkSession local = Sparks.local();
    List<Row> expected = summarize(local, Sparks.rows(local, SIZES));
    List<Accuracy> measured = measure(local, Sparks.rows(local, SIZES));
    List<Object> fitted = fit(local, Sparks.rows(local, SIZES));
    local.stop();

    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    try (SparkSession cluster =
        Sparks.builder("local-cluster[2,1,1024]")
            .config("spark.executor.memory", "512m")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate()) {
      JavaRDD<Row> rows = failingOnce(Sparks.rows(cluster, SIZES), failures.toString());
      assertThat(summarize(cluster, rows)).hasSize(200).isEqualTo(expected);
      assertThat(measure(cluster, rows)).isEqualTo(measured);
      assertThat(fit(cluster, rows)).isEqualTo(fitted);
    }
    assertThat(failures.toFile().list())
        .isNotEmpty()
        .doesNotContain("" + ProcessHandle.current().pid());
  }
}
