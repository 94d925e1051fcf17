package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.spark.Sparks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.clustering.GaussianMixture;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  @Test
  void aFittedPipelineSavesLoadsAndScoresAllRows(@TempDir Path folder) throws IOException {
    Dataset<Row> data = data(6000, 6000);
    CoresetSampler sampler = new CoresetSampler().setK(3).setSize(400).setSeed(7);
    KMeans kMeans = new KMeans().setK(3).setWeightCol("weight");
    PipelineModel fitted =
        new Pipeline().setStages(new PipelineStage[] {sampler, kMeans}).fit(data);
    PipelineModel scoring = fitted.copy(new ParamMap().put(sampler.passThrough(), true));
    scoring.save(folder.resolve("model").toString());
    PipelineModel loaded = PipelineModel.load(folder.resolve("model").toString());

    assertThat(fitted.transform(data).count()).isEqualTo(400);
    assertThat(loaded.transform(data).count()).isEqualTo(12_000);
    assertThat(((CoresetSampler) loaded.stages()[0]).explainParams())
        .isEqualTo(scoring.stages()[0].explainParams())
        .contains("current: 7");
    double[] centres =
        Arrays.stream(((KMeansModel) loaded.stages()[1]).clusterCenters())
            .mapToDouble(centre -> centre.apply(0))
            .sorted()
            .toArray();
    assertThat(centres).containsExactly(new double[] {10, 30, 1000}, within(1.0));
  }

  @Tag(Sparks.EVERY_VERSION)
  @Test
  void theSamplerWarnsWhenItScoresEvenIfTheDataIsSmall() {
    Dataset<Row> data = data(20);
    CoresetSampler sampler = new CoresetSampler().setObjective("least-squares");
    PipelineModel fitted = new Pipeline().setStages(new PipelineStage[] {sampler}).fit(data);
    assertThat(Warnings.of(CoresetSampler.class, () -> fitted.transform(data)))
        .singleElement()
        .asString()
        .contains("is scoring", "CoresetEstimator", "passThrough");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fitted.transform(data.drop("label")))
        .withMessageContainingAll("no column 'label'", "CoresetEstimator");

    Runnable harmless =
        () -> {
          sampler.transform(data);
          fitted.copy(new ParamMap().put(sampler.passThrough(), true)).transform(data);
          new Pipeline().setStages(new PipelineStage[] {fitted, new CoresetKMeans()}).fit(data);
        };
    assertThat(Warnings.of(CoresetSampler.class, harmless)).isEmpty();
  }

  @Test
  void aGaussianMixtureFindsTheTrueShares() {
    Dataset<Row> unequal = data(6000, 6000).filter("id % 2 = 0 or id % 10 = 1");
    Dataset<Row> small =
        new CoresetSampler().setObjective("gaussian").setK(2).setSize(400).transform(unequal);
    double[] shares =
        new GaussianMixture().setK(2).setSeed(1).setWeightCol("weight").fit(small).weights();
    assertThat(Arrays.stream(shares).sorted().toArray())
        .containsExactly(new double[] {1 / 6.0, 5 / 6.0}, within(0.01));
  }
}
