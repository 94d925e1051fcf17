package org.coresets.spark.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.coresets.spark.CoresetSampler;
import org.coresets.spark.WeightedArff;
import org.coresets.stream.Summary;

/** Summarises the numeric columns of Parquet data for k-means, in a file on the driver's disk. */
public final class ParquetToWeka {
  private ParquetToWeka() {}

  /** Arguments: the Parquet data, the output ({@code *.arff} or {@code *.coreset}), and k. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3 || !arguments[2].matches("[1-9][0-9]{0,5}")) {
      System.err.println("Arguments: INPUT.parquet OUTPUT.arff|OUTPUT.coreset K");
      System.exit(2);
    }
    try (SparkSession spark = SparkSession.builder().appName("ParquetToWeka").getOrCreate()) {
      System.out.println(
          run(spark, arguments[0], Path.of(arguments[1]), Integer.parseInt(arguments[2])));
    }
  }

  static Summary run(SparkSession spark, String input, Path output, int k) throws IOException {
    // Made first, so that a folder that cannot be written to fails before the work is done.
    Path partial = Files.createFile(Path.of(output + "." + UUID.randomUUID() + ".part"));
    try {
      Summary summary =
          new CoresetSampler().setK(k).summarize(vectors(spark.read().parquet(input)));
      try (OutputStream file = Files.newOutputStream(partial)) {
        if (output.toString().endsWith(".arff")) {
          WeightedArff.write(summary, file);
        } else {
          summary.write(file);
        }
      }
      Files.move(partial, output, StandardCopyOption.ATOMIC_MOVE);
      return summary;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Dataset<Row> vectors(Dataset<Row> data) {
    String[] numeric =
        Arrays.stream(data.schema().fields())
            .filter(field -> field.dataType() instanceof NumericType)
            .map(StructField::name)
            .toArray(String[]::new);
    if (numeric.length == 0) {
      throw new IllegalArgumentException("The data has no numeric columns");
    }
    // A null is passed on as NaN, as the sampler's refusal names its column and Spark's does not.
    return new VectorAssembler()
        .setInputCols(numeric)
        .setOutputCol("features")
        .setHandleInvalid("keep")
        .transform(data);
  }
}
