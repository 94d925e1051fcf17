package org.coresets.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.classification.DecisionTreeClassificationModel;
import org.apache.spark.ml.classification.DecisionTreeClassifier;
import org.apache.spark.ml.classification.RandomForestClassifier;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.regression.GBTRegressor;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Sparks.EVERY_VERSION)
class GrownSubsetTest {
  /** Points of the unit square, by two low-discrepancy sequences. */
  private static Dataset<Row> square(long from, long rows, String label) {
    return Sparks.local()
        .range(from, from + rows, 1, 3)
        .withColumn("x", expr("id * 0.7548776662d % 1"))
        .withColumn("y", expr("id * 0.5698402910d % 1"))
        .withColumn("features", expr("array(x, y)"))
        .withColumn("label", expr(label));
  }

  @Test
  void aTreeFindsARareClassAndIsSavedWithItsCalibration(@TempDir Path folder) throws IOException {
    String corner = "int(x < 0.1 and y < 0.1)";
    CoresetModel model =
        new CoresetEstimator()
            .setEstimator(new DecisionTreeClassifier().setMaxBins(256))
            .setSize(300)
            .fit(square(0, 30_000, corner));
    assertThat(model.model()).isInstanceOf(DecisionTreeClassificationModel.class);
    assertThat(model.getReport()).containsIgnoringCase("grown").containsIgnoringCase("uniform");
    assertThat(Sparks.local().sparkContext().getPersistentRDDs().mkString())
        .doesNotContain("grown subset");

    // A hundredth of the rows are in the corner. A uniform sample has 3 of them, and misses a
    // third.
    Dataset<Row> test = square(50_000, 10_000, corner);
    List<Row> scored = answers(model, test);
    assertThat(scored).hasSize(10_000);
    assertThat(scored.stream().filter(row -> row.getInt(0) != row.getDouble(1))).hasSizeLessThan(6);
    assertThat(scored.stream().mapToDouble(row -> row.<Vector>getAs(2).apply(1)).sum())
        .isCloseTo(100, within(15.0));

    model.save(folder + "/model");
    CoresetModel loaded = CoresetModel.load(folder + "/model");
    assertThat(loaded.getOrDefault(loaded.calibration())).isNotEmpty();
    assertThat(answers(loaded, test)).isEqualTo(scored);
  }

  private static List<Row> answers(CoresetModel model, Dataset<Row> data) {
    return model.transform(data).select("label", "prediction", "probability").collectAsList();
  }

  @Test
  void aCalibrationChangesPredictionsAndHeedsThresholds() {
    // Every row gets the probabilities 0.75 and 0.25, and then the second's odds are raised
    // ninefold.
    Dataset<Row> data = square(0, 8, "int(id % 4 = 0)");
    DecisionTreeClassifier stump = new DecisionTreeClassifier().setMaxDepth(0);
    CoresetModel model = new CoresetEstimator().setEstimator(stump).fit(data);
    model.set(model.calibration(), new double[] {1e-12, 1, 1, 0, Math.log(9)});
    Row first = answers(model, data).get(0);
    assertThat(first.<Vector>getAs(2).toArray())
        .containsExactly(new double[] {0.25, 0.75}, within(1e-9));
    assertThat(first.getDouble(1)).isEqualTo(1);

    ParamMap strict =
        new ParamMap()
            .put(stump.thresholds(), new double[] {0.2, 0.8})
            .put(stump.probabilityCol(), "");
    Dataset<Row> scored = model.transform(data, strict);
    assertThat(scored.columns()).endsWith("label", "rawPrediction", "prediction");
    assertThat(scored.first().<Double>getAs("prediction")).isEqualTo(0);
  }

  @Test
  void boostedTreesGetTheirValidationRowsAndMissingLabelsAreCounted() {
    Dataset<Row> data =
        square(0, 5000, "if(id % 1000 = 1, null, if(x < 0.5, 2d, 7d))")
            .withColumn("held", expr("id % 10 = 0"));
    GBTRegressor learner =
        new GBTRegressor().setMaxIter(2).setMaxDepth(2).setValidationIndicatorCol("held");
    CoresetEstimator estimator = new CoresetEstimator().setEstimator(learner).setSize(400);
    List<CoresetModel> fitted = new ArrayList<>();
    assertThat(Warnings.of(CoresetEstimator.class, () -> fitted.add(estimator.fit(data))))
        .containsExactly("Skipped 5 rows in which 'label' is missing");
    assertThat(fitted.get(0).transform(data).filter("abs(prediction - label) < 0.5").count())
        .isGreaterThan(4850);
  }

  @Test
  void aBadRowIsNamed() {
    CoresetEstimator forest = new CoresetEstimator().setEstimator(new RandomForestClassifier());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.fit(square(0, 30, "if(id = 12, 0.5, 1)")))
        .withMessageContainingAll("row 2 of partition 1", "0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.setEpsilon(0.1).fit(square(0, 30, "1")))
        .withMessageContaining("epsilon");
  }
}
