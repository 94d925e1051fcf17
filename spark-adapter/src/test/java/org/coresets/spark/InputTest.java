package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.spark.Sparks.data;

import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Sparks.EVERY_VERSION)
class InputTest {
  private final CoresetSampler sampler = new CoresetSampler().setK(2).setSize(50);

  private static Dataset<Row> arrays(String cells) {
    return Sparks.local().range(0, 1000, 1, 2).withColumn("features", expr(cells));
  }

  @ParameterizedTest
  @ValueSource(strings = {"float", "double"})
  void arraysAreFeatures(String type) {
    Dataset<Row> data = arrays("cast(array(id % 2 * 8, 0.5) as array<" + type + ">)");
    Dataset<Row> kept = sampler.transform(data);
    assertThat(kept.schema().apply("features")).isEqualTo(data.schema().apply("features"));
    assertThat(Sparks.weight(kept.filter("features[0] = 8").collectAsList()))
        .isCloseTo(500, within(1e-9));
    CoresetKMeansModel model = new CoresetKMeans().setPolishingPasses(1).fit(data);
    assertThat(model.clusterCenters())
        .extracting(Object::toString)
        .containsExactlyInAnyOrder("[0.0,0.5]", "[8.0,0.5]");
    assertThat(model.summary().clusterSizes()).containsExactly(500, 500);
  }

  @Test
  void aLearnerThatTakesOnlyVectorsGetsArraysToo() {
    Dataset<Row> data =
        arrays("cast(array(id) as array<float>)").withColumn("label", expr("2 * id + 1"));
    CoresetEstimator estimator = new CoresetEstimator().setEstimator(new LinearRegression());
    Dataset<Row> scored = estimator.setSize(50).fit(data).transform(data);
    assertThat(scored.schema().catalogString())
        .isEqualTo("struct<id:bigint,features:array<float>,label:bigint,prediction:double>")
        .isEqualTo(estimator.transformSchema(data.schema()).catalogString());
    assertThat(scored.filter("abs(prediction - label) < 1e-6").count()).isEqualTo(1000);
  }

  @Test
  void aBadArrayIsNamed() {
    assertRefused(
        arrays("array(id)"), "or arrays of floats or doubles, but has the type array<bigint>");
    assertRefused(arrays("if(id = 0, null, array(1d))"), "a null vector in the first row");
    assertRefused(
        arrays("array(1f, if(id = 507, null, 2f))"),
        "In partition 1: Column 'features' has a vector with the value null for 'features_1' in row 7");
    assertRefused(arrays("if(id = 3, array(1d), array(1d, 2d))"), "length 1 in place of 2");
  }

  @Test
  void theRepeatedNamesOfAJoinAreKept() {
    Dataset<Row> others =
        Sparks.local().range(400).select(expr("-id").as("id"), expr("date'1500-03-01'").as("day"));
    Dataset<Row> joined = data(400).as("a").join(others.as("b"), expr("a.id = -b.id"));
    Dataset<Row> kept = sampler.transform(joined);
    assertThat(kept.columns())
        .containsExactly("id", "features", "label", "note.text", "id", "day", "weight");
    assertThat(kept.collectAsList())
        .hasSize(50)
        .allMatch(
            row -> row.getLong(0) == -row.getLong(4) && row.get(5).toString().equals("1500-03-01"));
    PipelineModel model =
        new CoresetEstimator().setEstimator(new LinearRegression()).setSize(50).fit(joined);
    assertThat(model.transform(joined).collectAsList()).hasSize(400);

    assertRefused(data(5).select(col("*"), col("features")), "2 columns 'features' (featuresCol)");
  }

  private void assertRefused(Dataset<Row> data, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampler.transform(data))
        .withMessageContaining(cause);
  }
}
