package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.classification.DecisionTreeClassifier;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the releases saved by {@link SavedModelsWriter}, which every later release must open. */
class SavedModelsTest {
  private static final String SAVED = "src/test/resources/saved/1.0/";
  private static final String ESTIMATORS = "src/test/resources/saved/1.1/";

  @BeforeAll
  static void startTheSessionThatLoadingUses() {
    Sparks.local();
  }

  @Test
  @Tag(Sparks.EVERY_VERSION)
  void aSamplerKeepsEveryParameter() {
    CoresetSampler sampler = CoresetSampler.load(SAVED + "sampler");
    assertThat(sampler.getObjective()).isEqualTo("least-squares");
    assertThat(sampler.getK()).isEqualTo(7);
    assertThat(sampler.getSize()).isEqualTo(50);
    assertThat(sampler.getEpsilon()).isEqualTo(0.25);
    assertThat(sampler.getSeed()).isEqualTo(1L << 40);
    assertThat(sampler.getFeaturesCol()).isEqualTo("x");
    assertThat(sampler.getLabelCol()).isEqualTo("y");
    assertThat(sampler.getInputWeightCol()).isEqualTo("before");
    assertThat(sampler.getWeightCol()).isEqualTo("after");
    assertThat(sampler.getPassThrough()).isFalse();
  }

  @Test
  void theEstimatorsAndTheirModelsOpenWhole() {
    CoresetEstimator estimator = CoresetEstimator.load(ESTIMATORS + "estimator");
    assertThat(estimator.getSize()).isEqualTo(500);
    assertThat(((DecisionTreeClassifier) estimator.getEstimator()).getMaxDepth()).isEqualTo(2);

    CoresetModel tree = CoresetModel.load(ESTIMATORS + "tree");
    assertThat(tree.getOrDefault(tree.calibration())).isNotEmpty();
    assertThat(tree.transform(Sparks.data(100)).filter("prediction = id % 2").count())
        .isEqualTo(100);

    CoresetKMeansModel kMeans = CoresetKMeansModel.load(ESTIMATORS + "k-means");
    assertThat(kMeans.clusterCenters())
        .extracting(centre -> Math.round(centre.apply(0) / 10))
        .containsExactlyInAnyOrder(1L, 3L, 100L);
  }

  @Test
  void aFittedPipelineScoresAllRowsAndCanSummariseAgain() {
    PipelineModel pipeline = PipelineModel.load(SAVED + "pipeline");
    Dataset<Row> data = Sparks.data(4000);
    List<Row> clusters = pipeline.transform(data).groupBy("prediction").count().collectAsList();
    assertThat(clusters)
        .extracting(row -> row.getLong(1))
        .containsExactlyInAnyOrder(2000L, 1998L, 2L);

    CoresetSampler sampler = (CoresetSampler) pipeline.stages()[0];
    ParamMap sampling = new ParamMap().put(sampler.passThrough(), false);
    assertThat(pipeline.copy(sampling).transform(data).count()).isEqualTo(400);
  }
}
