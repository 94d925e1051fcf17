package org.coresets.benchmarks.spark;

import static org.coresets.benchmarks.spark.SparkBenchmarks.CLUSTERS;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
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
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.spark.CoresetKMeans;
import org.coresets.spark.CoresetSampler;

/** The k-means estimator beside Spark's KMeans, on generated rows. */
final class SparkSpeed {
  private static final int PARTITIONS = 8;

  private SparkSpeed() {}

  /** 20 clusters of 5 million narrow rows. */
  static void run(SparkSession spark) {
    int rows = 5_000_000;
    JavaRDD<Row> vectors = ids(spark, rows).map(id -> RowFactory.create(Vectors.dense(point(id))));
    Dataset<Row> data = cached(spark, vectors, SQLDataTypes.VectorType());
    Trials<KMeansModel> trials = costOn(rows, SparkSpeed::point);
    warmUp(data, CLUSTERS);
    trials.each("CoresetKMeans", seed -> ours(CLUSTERS, seed).fit(data));
    trials.each(
        "CoresetSampler, then Spark's KMeans",
        seed -> sparks(CLUSTERS, seed).setWeightCol("weight").fit(sampler(seed).transform(data)));
    trials.each(
        "uniform 1%, then Spark's KMeans",
        seed -> sparks(CLUSTERS, seed).fit(data.sample(0.01, seed)));
    trials.peer("all rows, Spark's KMeans", seed -> sparks(CLUSTERS, seed).fit(data));
    System.out.println("\n" + Traffic.of(spark, () -> sampler(1).transform(data)));
    data.unpersist();
  }

  /** 1,000 clusters of rows like embeddings, in arrays of floats. */
  static void manyClusters(SparkSession spark) {
    int rows = Integer.getInteger("rows", 160_000);
    int k = 1000;
    JavaRDD<Row> arrays = ids(spark, rows).map(id -> RowFactory.create((Object) embedding(id)));
    Dataset<Row> data =
        cached(spark, arrays, DataTypes.createArrayType(DataTypes.FloatType, false));
    Trials<KMeansModel> trials = costOn(rows, id -> widened(embedding(id)));
    warmUp(data.limit(20_000), 100);
    trials.each("CoresetKMeans", seed -> ours(k, seed).fit(data));
    trials.peer(
        "uniform 2%, then Spark's KMeans", seed -> sparks(k, seed).fit(data.sample(0.02, seed)));
    trials.peer("all rows, Spark's KMeans", seed -> sparks(k, seed).fit(data));
    data.unpersist();
  }

  private static void warmUp(Dataset<Row> data, int k) {
    Dataset<Row> few = data.limit(200_000).repartition(2).cache();
    ours(k, 0).fit(few);
    sparks(k, 0).setMaxIter(3).fit(few.limit(5000));
    few.unpersist();
  }

  private static CoresetKMeans ours(int k, int seed) {
    return new CoresetKMeans().setK(k).setSeed(seed);
  }

  private static KMeans sparks(int k, int seed) {
    return new KMeans().setK(k).setSeed(seed);
  }

  private static CoresetSampler sampler(int seed) {
    return new CoresetSampler().setK(CLUSTERS).setSeed(seed);
  }

  private static JavaRDD<Long> ids(SparkSession spark, int rows) {
    return spark.range(0, rows, 1, PARTITIONS).javaRDD();
  }

  private static Dataset<Row> cached(SparkSession spark, JavaRDD<Row> rows, DataType type) {
    Dataset<Row> data = spark.createDataFrame(rows, new StructType().add("features", type)).cache();
    System.out.println("\n" + data.count() + " rows, cached");
    return data;
  }

  private static Trials<KMeansModel> costOn(int rows, IntFunction<double[]> point) {
    Rows all =
        Rows.of(IntStream.range(0, rows).parallel().mapToObj(point).toArray(double[][]::new));
    return new Trials<>(
        "cost per row",
        model -> {
          double[][] centres =
              Arrays.stream(model.clusterCenters()).map(Vector::toArray).toArray(double[][]::new);
          return org.coresets.kmeans.KMeansModel.of(centres, all, Run.seeded(0)).trainingCost()
              / rows;
        });
  }

  /** From 50 overlapping unit Gaussians of falling size, whose means lie in a cube of side 4. */
  private static double[] point(long id) {
    SplittableRandom random = new SplittableRandom(id);
    int component = (int) (50 * random.nextDouble() * random.nextDouble());
    SplittableRandom mean = new SplittableRandom(-1 - component);
    double[] point = new double[10];
    Arrays.setAll(point, j -> 4 * mean.nextDouble() + random.nextGaussian());
    return point;
  }

  /**
   * From 3,000 Gaussians of falling size, as wide as their means' spread, which falls by column.
   */
  private static float[] embedding(long id) {
    SplittableRandom random = new SplittableRandom(id);
    int component = (int) (3000 * random.nextDouble() * random.nextDouble());
    SplittableRandom mean = new SplittableRandom(-1 - component);
    float[] point = new float[128];
    for (int j = 0; j < point.length; j++) {
      point[j] = (float) ((mean.nextGaussian() + random.nextGaussian()) / Math.sqrt(1 + j / 8.0));
    }
    return point;
  }

  private static double[] widened(float[] cells) {
    return IntStream.range(0, cells.length).mapToDouble(j -> cells[j]).toArray();
  }
}
