package org.coresets.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.spark.Sparks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.classification.LinearSVC;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.classification.OneVsRest;
import org.apache.spark.ml.clustering.GaussianMixture;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.feature.StandardScaler;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.regression.GeneralizedLinearRegression;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Sparks.EVERY_VERSION)
class EstimatorTest {
  private static CoresetEstimator around(Estimator<?> learner) {
    return new CoresetEstimator().setEstimator(learner).setSize(1000);
  }

  @Test
  void theModelScoresEveryRowAndKeepsNoTraceOfTheSummary() {
    CoresetModel model = around(new LogisticRegression()).fit(data(9000, 9000));
    LogisticRegressionModel own = (LogisticRegressionModel) model.model();
    assertThat(own.coefficients().toArray()).containsExactly(new double[] {1, -1}, within(0.1));
    assertThat(own.hasSummary()).isFalse();
    assertThat(model.getReport()).contains("logistic", "1000 rows", "18000");

    Dataset<Row> unlabelled = model.transform(data(3000).drop("label"));
    assertThat(unlabelled.collectAsList()).hasSize(3000);
    assertThat(unlabelled.columns())
        .containsExactly(
            "id", "features", "note.text", "rawPrediction", "probability", "prediction");
    // The mean of 1 / (1 + exp(-|z|)) for z of variance 2.
    assertThat(own.evaluate(data(3000)).accuracy()).isCloseTo(0.725, within(0.025));
  }

  @Test
  void aCrossValidatorSearchesTheLearnersParamsAndIsSaved(@TempDir Path folder) throws IOException {
    LogisticRegression learner = new LogisticRegression().setElasticNetParam(1).setMaxIter(10);
    CoresetEstimator estimator = around(learner).setSeed(5);
    ParamMap[] grid =
        new ParamGridBuilder().addGrid(learner.regParam(), new double[] {10, 0}).build();
    CrossValidatorModel searched =
        new CrossValidator()
            .setEstimator(estimator)
            .setEstimatorParamMaps(grid)
            .setEvaluator(new MulticlassClassificationEvaluator().setMetricName("accuracy"))
            .setNumFolds(2)
            .fit(data(6000).filter("id % 2 = 0"));
    assertThat(searched.avgMetrics()).containsExactly(new double[] {0.5, 0.725}, within(0.035));

    searched.save(folder.resolve("model").toString());
    CrossValidatorModel loaded = CrossValidatorModel.load(folder.resolve("model").toString());
    CoresetEstimator again = (CoresetEstimator) loaded.getEstimator();
    assertThat(again.getSeed()).isEqualTo(5);
    LogisticRegression first =
        (LogisticRegression) again.copy(loaded.getEstimatorParamMaps()[0]).getEstimator();
    assertThat(first.getRegParam()).isEqualTo(10);
    assertThat(first.getElasticNetParam()).isEqualTo(1);
    assertThat(loaded.transform(data(50)).collectAsList())
        .isEqualTo(searched.transform(data(50)).collectAsList());
  }

  @Test
  void inAPipelineItReadsTheLearnersColumnsAndWeights() {
    // A tenth of the rows have the target 11 and weigh 9, so the weighted mean is 6.
    Dataset<Row> data =
        data(4000, 4000)
            .withColumn("y", expr("if(id % 20 < 2, 11, 1)"))
            .withColumn("weight", expr("if(id % 20 < 2, 9, 1)"))
            .withColumn("label", col("`note.text`"));
    LinearRegression learner =
        new LinearRegression()
            .setFeaturesCol("x")
            .setLabelCol("y")
            .setWeightCol("weight")
            .setRegParam(1e9);
    PipelineStage[] stages = {
      new StandardScaler().setInputCol("features").setOutputCol("x"), around(learner)
    };
    CoresetModel fitted = (CoresetModel) new Pipeline().setStages(stages).fit(data).stages()[1];
    LinearRegressionModel own = (LinearRegressionModel) fitted.model();
    assertThat(own.intercept()).isCloseTo(6, within(0.3));
    assertThat(own.getWeightCol()).isEqualTo("weight");
  }

  @Test
  void settingsFollowFromTheLearnerUnlessSet() {
    CoresetEstimator mixture = around(new GaussianMixture().setK(7).setFeaturesCol("x"));
    assertThat(List.of(mixture.getObjective(), mixture.getK(), mixture.getFeaturesCol()))
        .isEqualTo(List.of("gaussian", 7, "x"));
    mixture.setObjective("K_MEANS").setK(9).setFeaturesCol("z");
    assertThat(List.of(mixture.getObjective(), mixture.getK(), mixture.getFeaturesCol()))
        .isEqualTo(List.of("k-means", 9, "z"));
    assertThat(mixture.explainParams()).contains("estimator:").doesNotContain("stages");

    assertThat(around(new OneVsRest().setClassifier(new LinearSVC())).getObjective())
        .isEqualTo("hinge");
    assertThat(around(new GeneralizedLinearRegression().setFamily("binomial")).getObjective())
        .isEqualTo("logistic");
    assertThat(around(new LinearRegression()).getObjective()).isEqualTo("least-squares");
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyPass() {
    assertRefused(new CoresetEstimator(), "call setEstimator");
    StandardScaler scaler = new StandardScaler().setInputCol("features");
    assertRefused(around(scaler), "No objective is known for StandardScaler");
    assertRefused(around(scaler).setObjective("subspace"), "StandardScaler has no weightCol");
    assertRefused(around(new KMeans().setWeightCol("w")), "no column 'w' (weightCol)");
    assertRefused(around(new KMeans().setPredictionCol("id")), "id already exists");
    assertRefused(around(new KMeans()).setObjective("k-center").setEpsilon(0.1), "epsilon");
  }

  private static void assertRefused(CoresetEstimator estimator, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> estimator.transformSchema(Sparks.SCHEMA))
        .withMessageContaining(cause);
  }
}
