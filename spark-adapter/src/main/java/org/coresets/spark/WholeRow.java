package org.coresets.spark;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.StructType;
import org.coresets.data.Rows;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** A row in Spark's binary form, a character for each byte, which loses nothing of any type. */
record WholeRow(StructType schema) implements Cargo {
  @Override
  public int count() {
    return 1;
  }

  @Override
  public Function<InternalRow, @Nullable String[]> packer() {
    UnsafeProjection toBinary = UnsafeProjection.create(schema);
    return row -> {
      UnsafeRow binary = row instanceof UnsafeRow already ? already : toBinary.apply(row);
      return new String[] {new String(binary.getBytes(), StandardCharsets.ISO_8859_1)};
    };
  }

  /** The kept rows with their weights, in one partition and without their last field. */
  static Dataset<Row> unpack(Summary summary, SparkSession spark, StructType schema, int weight) {
    Rows kept = summary.rows();
    List<byte[]> packed = new ArrayList<>();
    for (int i = 0; i < summary.size(); i++) {
      byte[] bytes =
          Objects.requireNonNull(summary.text(i, 0)).getBytes(StandardCharsets.ISO_8859_1);
      pointAt(bytes, schema).setDouble(weight, kept.weight(i));
      packed.add(bytes);
    }
    // Broadcast, or every job of the learner would send the rows again with its task.
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<byte[][]> shared = context.broadcast(packed.toArray(new byte[0][]));
    JavaRDD<InternalRow> rows =
        context
            .parallelize(List.of(0), 1)
            .flatMap(
                only -> {
                  UnsafeProjection firstFields = UnsafeProjection.create(schema);
                  return Arrays.stream(shared.value())
                      .<InternalRow>map(bytes -> firstFields.apply(pointAt(bytes, schema)).copy())
                      .iterator();
                });
    return frame(spark, rows.rdd(), schema);
  }

  /**
   * Spark's public ways to make a DataFrame convert every value, which fails for some. This method
   * is in the session's class in Spark 3, and in a subclass that Spark 3 lacks in Spark 4.
   */
  private static Dataset<Row> frame(SparkSession spark, RDD<InternalRow> rows, StructType schema) {
    try {
      Object frame =
          spark
              .getClass()
              .getMethod("internalCreateDataFrame", RDD.class, StructType.class, boolean.class)
              .invoke(spark, rows, schema, false);
      return ((Dataset<?>) frame).toDF();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a DataFrame on Spark " + spark.version(), e);
    }
  }

  private static UnsafeRow pointAt(byte[] bytes, StructType schema) {
    UnsafeRow row = new UnsafeRow(schema.size() + 1);
    row.pointTo(bytes, bytes.length);
    return row;
  }
}
