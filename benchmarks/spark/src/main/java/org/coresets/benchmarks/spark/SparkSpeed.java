package org.coresets.benchmarks.spark;

import static org.coresets.benchmarks.spark.SparkBenchmarks.CLUSTERS;
import static org.coresets.benchmarks.spark.SparkBenchmarks.SEEDS;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.coresets.run.Run;
import org.coresets.spark.CoresetSampler;

/** A summary and Spark's KMeans on it, beside Spark's KMeans on all of 5 million generated rows. */
final class SparkSpeed {
  private static final int ROWS = 5_000_000;
  private static final int COLUMNS = 10;
  private static final int PARTITIONS = 8;
  private static final int COMPONENTS = 50;
  private static final int LARGER_SIZE = 20_000;

  /** The peer is slow, and {@code -DskipPeers=true} leaves it out. */
  private static final int PEER_SEEDS = Boolean.getBoolean("skipPeers") ? 0 : 2;

  private SparkSpeed() {}

  static void run(SparkSession spark) {
    double[][] points = generate();
    Dataset<Row> data = frame(spark).cache();
    System.out.println("\n" + data.count() + " rows, cached");
    fitSummary(data.limit(ROWS / 25).repartition(2), 0, 0);

    System.out.println("\n| learner | seed | seconds | cost per row |\n|---|---|---|---|");
    for (int seed = 1; seed <= SEEDS; seed++) {
      int each = seed;
      report(
          "default size, Spark's KMeans", seed, points, () -> centres(fitSummary(data, 0, each)));
      report(
          LARGER_SIZE + " rows, Spark's KMeans",
          seed,
          points,
          () -> centres(fitSummary(data, LARGER_SIZE, each)));
      report(
          "default size, core's KMeans",
          seed,
          points,
          () ->
              org.coresets.kmeans.KMeans.of(CLUSTERS)
                  .fit(sampler(each).summarize(data).points(), Run.seeded(each))
                  .centres());
      if (seed <= PEER_SEEDS) {
        report("all rows, Spark's KMeans", seed, points, () -> centres(learner(each).fit(data)));
      }
    }
    Traffic traffic = Traffic.of(spark, () -> sampler(1).transform(data));
    System.out.println("\n" + traffic);
  }

  private static CoresetSampler sampler(int seed) {
    return new CoresetSampler().setK(CLUSTERS).setSeed(seed);
  }

  private static KMeans learner(int seed) {
    return new KMeans().setK(CLUSTERS).setSeed(seed);
  }

  private static KMeansModel fitSummary(Dataset<Row> data, int size, int seed) {
    return learner(seed).setWeightCol("weight").fit(sampler(seed).setSize(size).transform(data));
  }

  private static double[][] centres(KMeansModel model) {
    return Arrays.stream(model.clusterCenters()).map(Vector::toArray).toArray(double[][]::new);
  }

  private static void report(String name, int seed, double[][] points, Supplier<double[][]> fit) {
    long start = System.nanoTime();
    double[][] centres = fit.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    double cost =
        Arrays.stream(points).parallel().mapToDouble(point -> nearest(point, centres)).sum();
    System.out.printf(Locale.ROOT, "| %s | %d | %.1f | %.3f |%n", name, seed, seconds, cost / ROWS);
  }

  private static double nearest(double[] point, double[][] centres) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] centre : centres) {
      double sum = 0;
      for (int j = 0; j < COLUMNS; j++) {
        sum += (point[j] - centre[j]) * (point[j] - centre[j]);
      }
      least = Math.min(least, sum);
    }
    return least;
  }

  private static double[][] generate() {
    return IntStream.range(0, ROWS).parallel().mapToObj(SparkSpeed::point).toArray(double[][]::new);
  }

  private static Dataset<Row> frame(SparkSession spark) {
    JavaRDD<Row> rows =
        spark
            .range(0, ROWS, 1, PARTITIONS)
            .javaRDD()
            .map(id -> RowFactory.create(Vectors.dense(point(id))));
    return spark.createDataFrame(rows, new StructType().add("features", SQLDataTypes.VectorType()));
  }

  /** From overlapping unit Gaussians of falling size, whose means lie in a cube of side 4. */
  private static double[] point(long id) {
    SplittableRandom random = new SplittableRandom(id);
    int component = (int) (COMPONENTS * random.nextDouble() * random.nextDouble());
    SplittableRandom mean = new SplittableRandom(-1 - component);
    double[] point = new double[COLUMNS];
    Arrays.setAll(point, j -> 4 * mean.nextDouble() + random.nextGaussian());
    return point;
  }
}
