package org.coresets.spark.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.coresets.spark.Sparks;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetToWekaTest {
  @Test
  void writesASavedSummaryOrAnArffFile(@TempDir Path folder) throws IOException {
    SparkSession spark = Sparks.local();
    String input = folder.resolve("in.parquet").toString();
    spark
        .range(9000)
        .selectExpr("id % 100 as x", "sin(id) as y", "'a' as s")
        .write()
        .parquet(input);
    ParquetToWeka.run(spark, input, folder.resolve("out.coreset"), 5);
    ParquetToWeka.run(spark, input, folder.resolve("out.arff"), 5);

    try (InputStream saved = Files.newInputStream(folder.resolve("out.coreset"))) {
      Summary summary = Summary.read(saved);
      assertThat(summary.columns()).containsExactly(Column.number("x"), Column.number("y"));
      assertThat(summary.statistics(0).mean()).isCloseTo(49.5, within(1e-9));
      assertThat(summary.size()).isEqualTo(4000);
    }
    assertThat(Files.readAllLines(folder.resolve("out.arff"))).hasSize(4 + 4000);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aNullIsNamedByItsColumnAndLeavesNoFile(@TempDir Path folder) {
    SparkSession spark = Sparks.local();
    String input = folder.resolve("in.parquet").toString();
    spark.range(5).selectExpr("id", "nullif(id, 3) as price").write().parquet(input);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ParquetToWeka.run(spark, input, folder.resolve("out.arff"), 2))
        .withMessageContaining("NaN for 'price'");
    assertThat(folder.toFile().list()).containsExactly("in.parquet");
  }
}
