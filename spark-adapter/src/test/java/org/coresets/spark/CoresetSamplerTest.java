package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.spark.Sparks.data;
import static org.coresets.spark.Sparks.weight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.coresets.catalog.ObjectiveType;
import org.coresets.stream.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoresetSamplerTest {
  private static CoresetSampler sampler() {
    return new CoresetSampler().setK(3).setSize(300);
  }

  private static Dataset<Row> withVectors(Vector... vectors) {
    List<Row> rows = Arrays.stream(vectors).map(v -> RowFactory.create(0L, v, 0, "")).toList();
    return Sparks.local().createDataFrame(rows, Sparks.SCHEMA).coalesce(1);
  }

  @ParameterizedTest
  @EnumSource
  void everyObjectiveReturnsTheInputsOwnRows(ObjectiveType objective) {
    Dataset<Row> result = sampler().setObjective(objective.id()).transform(data(5000, 0, 1000));
    List<Row> kept = result.collectAsList();
    assertThat(result.columns()).containsExactly("id", "features", "label", "note.text", "weight");
    assertThat(kept).hasSizeBetween(100, 300);
    assertThat(kept).extracting(row -> row.getLong(0)).isSorted().doesNotHaveDuplicates();
    for (Row row : kept) {
      assertThat(RowFactory.create(row.get(0), row.get(1), row.get(2), row.get(3)))
          .isEqualTo(Sparks.row(row.getLong(0)));
    }
    assertThat(weight(kept)).isCloseTo(6000, withinPercentage(15));
  }

  @Test
  void manyUnevenPartitionsKeepTheFarRowsAndRepeatExactly() {
    int[] sizes = new int[35];
    Arrays.setAll(sizes, p -> p == 20 ? 19_000 : p % 7 == 0 ? 200 : 0);
    Dataset<Row> data = data(sizes);
    List<Row> kept = sampler().transform(data).collectAsList();
    assertThat(kept).hasSize(300);
    assertThat(weight(kept)).isCloseTo(20_000, within(1e-6));
    assertThat(weight(kept.stream().filter(row -> row.getLong(0) % 2000 == 1999).toList()))
        .isCloseTo(10, within(1e-6));
    assertThat(sampler().transform(data).collectAsList()).isEqualTo(kept);
    assertThat(sampler().setSeed(2).transform(data).collectAsList()).isNotEqualTo(kept);
  }

  @Test
  void summarizeKeepsTheRowsOfTransformWhileTheyAreNarrow() {
    Dataset<Row> data = data(9000, 3000);
    Summary summary = sampler().summarize(data, "id");
    assertThat(
            IntStream.range(0, summary.size())
                .mapToObj(i -> summary.text(i, 0) + " " + summary.rows().weight(i)))
        .hasSize(300)
        .containsExactlyElementsOf(
            sampler().transform(data).collectAsList().stream()
                .map(row -> row.get(0) + " " + row.get(4))
                .toList());
  }

  @Test
  void smallDataIsKeptWholeWithItsWeightsAndNoDataGivesNone() {
    Dataset<Row> weighted = data(2, 2).withColumn("weight", col("id").cast("int"));
    CoresetSampler sampler = sampler().setInputWeightCol("weight");
    Dataset<Row> result = sampler.transform(weighted);
    assertThat(result.schema()).isEqualTo(sampler.transformSchema(weighted.schema()));
    assertThat(result.collectAsList()).extracting(row -> row.get(4)).containsExactly(1.0, 2.0, 3.0);
    assertThat(sampler().transform(data(0, 0)).collectAsList()).isEmpty();
  }

  @Test
  void longSparseVectorsStaySparseAndMixWithDenseOnes() {
    Vector[] vectors = new Vector[1000];
    Arrays.setAll(
        vectors, i -> Vectors.sparse(5000, new int[] {i % 2, 100 + i}, new double[] {1, 0.1}));
    vectors[700] = Vectors.sparse(5000, new int[] {4999}, new double[] {500}).toDense();
    CoresetSampler sampler = sampler().setSize(50);
    List<Row> kept = sampler.transform(withVectors(vectors)).collectAsList();
    assertThat(kept).extracting(row -> row.get(1)).hasSize(50).contains(vectors[700]);
    assertThat(weight(kept)).isCloseTo(1000, within(1e-6));
    assertThat(sampler.summarize(withVectors(vectors)).rows().isSparse()).isTrue();
  }

  @Test
  void aBadVectorIsNamed() {
    Vector good = Vectors.dense(1, 2);
    assertRefused(sampler(), withVectors(null, good), "'features' has a null vector");
    assertRefused(sampler(), withVectors(good, null), "'features' has a null vector in row 1");
    assertRefused(
        sampler(),
        withVectors(good, Vectors.dense(1, Double.NaN)),
        "'features' has a vector with the value NaN for 'features_1' in row 1");
    assertRefused(
        sampler(),
        withVectors(good, Vectors.dense(1, 2, 3)),
        "'features' has a vector of length 3 in place of 2");
  }

  @Test
  void badColumnsAndSettingsAreNamed() {
    Dataset<Row> data = data(5);
    assertRefused(sampler().setFeaturesCol("x"), data, "no column 'x' (featuresCol)");
    assertRefused(sampler().setFeaturesCol("id"), data, "'id' must hold vectors");
    assertRefused(sampler().setWeightCol("id"), data, "'id' exists already");
    assertRefused(
        sampler().setInputWeightCol("w"), data.withColumn("w", lit(-1)), "'w' has the weight -1.0");
    CoresetSampler logistic = sampler().setObjective("logistic");
    assertRefused(logistic, data.withColumn("label", lit(0.5)), "column 'label' is 0.5");
    assertRefused(logistic.setLabelCol("note.text"), data, "'note.text' must hold numbers");
    assertThatThrownBy(() -> sampler().setObjective("tea")).hasMessageContaining("k-means");
    assertThatThrownBy(() -> sampler().setK(0)).hasMessageContaining("parameter k");
  }

  private static void assertRefused(CoresetSampler sampler, Dataset<Row> data, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampler.transform(data))
        .withMessageContaining(cause);
  }
}
