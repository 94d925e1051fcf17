package org.coresets.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Sessions on the loopback address, and data for them. */
public final class Sparks {
  /** Tags the tests that also run on the built jar and Spark 3.5. */
  static final String EVERY_VERSION = "every-spark";

  static final StructType SCHEMA =
      new StructType()
          .add("id", DataTypes.LongType)
          .add("features", SQLDataTypes.VectorType())
          .add("label", DataTypes.IntegerType)
          .add("note.text", DataTypes.StringType);

  private Sparks() {}

  static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString());
  }

  /** The session that the tests share. */
  public static SparkSession local() {
    return builder("local[2]").getOrCreate();
  }

  /**
   * Two wide clusters and, in every 2,000th row, a far one. The log odds of the label are x - y.
   */
  static Row row(long id) {
    SplittableRandom random = new SplittableRandom(id);
    double centre = id % 2000 == 1999 ? 1000 : id % 2 == 0 ? 10 : 30;
    double x = centre + random.nextGaussian();
    double y = centre + random.nextGaussian();
    int label = random.nextDouble() < 1 / (1 + Math.exp(y - x)) ? 1 : 0;
    return RowFactory.create(id, Vectors.dense(x, y), label, id % 3 == 0 ? null : "né " + id);
  }

  /** Consecutive rows, in partitions of the given sizes. */
  static JavaRDD<Row> rows(SparkSession spark, int... sizes) {
    List<long[]> ranges = new ArrayList<>();
    long start = 0;
    for (int size : sizes) {
      ranges.add(new long[] {start, start + size});
      start += size;
    }
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(ranges, sizes.length)
        .flatMap(range -> LongStream.range(range[0], range[1]).mapToObj(Sparks::row).iterator());
  }

  static Dataset<Row> data(int... sizes) {
    return local().createDataFrame(rows(local(), sizes), SCHEMA);
  }

  static double weight(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.<Double>getAs("weight")).sum();
  }
}
