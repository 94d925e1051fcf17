package org.coresets.benchmarks.spark;

import static org.coresets.benchmarks.spark.SparkBenchmarks.CLUSTERS;
import static org.coresets.benchmarks.spark.SparkBenchmarks.SEEDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;
import org.coresets.spark.CoresetSampler;

/** The distortion of a summary, as the k-means benchmarks define it, by number of partitions. */
final class SparkQuality {
  private static final int SIZE = 4000;
  private static final int CANDIDATES = 5;

  private SparkQuality() {}

  static void run(SparkSession spark, Path folder) throws IOException {
    System.out.println("\n| data | 2 partitions | 16 | 256 |\n|---|---|---|---|");
    for (String name : List.of("covertype", "kddcup99", "hubble-pixels")) {
      ArffFile file = ArffFile.read(folder, name).orElse(null);
      if (file == null) {
        continue;
      }
      double[][] points = scaledNumeric(file);
      StringJoiner line = new StringJoiner(" | ", "| ", " |").add(name);
      JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
      Broadcast<double[][]> shared = context.broadcast(points);
      for (int partitions : new int[] {2, 16, 256}) {
        Dataset<Row> data = inFileOrder(spark, shared, partitions);
        double[] distortions = new double[SEEDS];
        Arrays.setAll(distortions, i -> distortion(data, Rows.of(points), i + 1));
        java.util.DoubleSummaryStatistics seeds = Arrays.stream(distortions).summaryStatistics();
        line.add(String.format(Locale.ROOT, "%.3f (%.3f)", seeds.getAverage(), seeds.getMax()));
      }
      shared.destroy();
      System.out.println(line);
    }
  }

  private static Dataset<Row> inFileOrder(
      SparkSession spark, Broadcast<double[][]> points, int partitions) {
    JavaRDD<Row> rows =
        spark
            .range(0, points.value().length, 1, partitions)
            .javaRDD()
            .map(i -> RowFactory.create(Vectors.dense(points.value()[i.intValue()])));
    return spark.createDataFrame(rows, new StructType().add("features", SQLDataTypes.VectorType()));
  }

  private static double distortion(Dataset<Row> data, Rows all, int seed) {
    Rows summary =
        new CoresetSampler().setK(CLUSTERS).setSize(SIZE).setSeed(seed).summarize(data).points();
    double worst = 1;
    for (int candidate = 0; candidate < CANDIDATES; candidate++) {
      Run run = Run.seeded(1000L * seed + candidate);
      KMeansModel centres = KMeans.of(CLUSTERS).withRestarts(1).seed(summary, run);
      double ratio = centres.cost(all, run) / centres.cost(summary, run);
      worst = Math.max(worst, Math.max(ratio, 1 / ratio));
    }
    return worst;
  }

  /** The numeric attributes, scaled to [0, 1]. */
  private static double[][] scaledNumeric(ArffFile file) {
    List<ColumnKind> kinds =
        file.values().stream()
            .map(values -> values.isEmpty() ? ColumnKind.NUMERIC : ColumnKind.IGNORED)
            .toList();
    double[][] points = file.cells();
    Rows raw = Rows.of(points);
    Rows scaled = Encoding.fit(Profile.of(raw, kinds, Run.seeded(0)), Scaling.RANGE).apply(raw);
    org.coresets.data.Row holder = new org.coresets.data.Row();
    for (int i = 0; i < points.length; i++) {
      scaled.read(i, holder);
      points[i] = holder.toArray(scaled.columns());
    }
    return points;
  }
}
