package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coresets.clustering.Divergence;
import org.coresets.kmeans.KMeansMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.evaluation.ClusteringEvaluator;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.SimpleDataSourceProvenance;

class CoresetKMeansTrainerTest extends TrainerContract<ClusterID> {
  @Override
  CoresetKMeansTrainer trainer() {
    return new CoresetKMeansTrainer(4, 1).withSize(SIZE);
  }

  @Override
  MutableDataset<ClusterID> data() {
    return Data.blobs(ROWS);
  }

  @Test
  void findsTheRareClusterInTheFeaturesOwnUnits() {
    Dataset<ClusterID> data = Data.blobs(30_000);
    KMeansModel model = new CoresetKMeansTrainer(4, 1).train(data);
    assertThat(Data.worstMiss(Data.CENTRES, Data.centroids(model))).isLessThan(0.5);
    assertThat(new ClusteringEvaluator().evaluate(model, data).normalizedMI()).isGreaterThan(0.999);
    assertThat(model.getOutputIDInfo().outputCountsIterable())
        .extracting(Pair::getB)
        .containsExactlyInAnyOrder(9990L, 9990L, 9990L, 30L);
  }

  @Test
  void choosesKAndRecordsWhy() {
    KMeansModel model =
        new CoresetKMeansTrainer(9, 1).withChoosingK(true).train(Data.blobs(10_000));
    assertThat(Data.worstMiss(Data.CENTRES, Data.centroids(model))).isLessThan(1);
    assertThat(model.getCentroids()).hasSize(4);
    Model<?> loaded = Model.deserialize(model.serialize());
    assertThat((String) Data.figure(loaded, "coreset-choice")).startsWith("k = 4 stands out");
    assertThat((double) Data.figure(loaded, "coreset-silhouette-4")).isBetween(0.89, 0.93);
    assertThat((double) Data.figure(loaded, "coreset-cost-4")).isBetween(19_000.0, 21_000.0);
  }

  @Test
  void theCosineGoesByDirectionAlsoAfterSaving() {
    Dataset<ClusterID> data =
        Data.of(
            new ClusteringFactory(),
            400,
            i -> i % 2 == 0 ? Data.point(3 * (i + 1), 4 * (i + 1)) : Data.point(-i, 0));
    CoresetKMeansTrainer trainer =
        new CoresetKMeansTrainer(2, 1).withSize(50).withDivergence(Divergence.COSINE);
    CoresetKMeansTrainer rebuilt = Data.rebuild(trainer.getProvenance());
    KMeansModel model = (KMeansModel) Model.deserialize(rebuilt.train(data).serialize());
    assertThat(Data.worstMiss(new double[][] {{0.6, 0.8}, {-1, 0}}, Data.centroids(model)))
        .isLessThan(1e-12);
    assertThat(model.predict(Data.point(1e-3, 1e-3)).getOutput())
        .isEqualTo(model.predict(data.getExample(0)).getOutput());
    assertThat(model.predict(Data.point(0, 0)).getOutput().getID()).isZero();
    assertThatThrownBy(() -> trainer.withDivergence(Divergence.KL)).hasMessageContaining("COSINE");
  }

  @Test
  void centroidsThatCannotFitTheHeapAreRefusedWithTheirSize() {
    assertThatThrownBy(() -> NativeModels.requireRoomForCentroids(1 << 20, 1 << 20))
        .hasMessageContaining("need 8,388,608 MB");
  }

  @Test
  void aCentroidIsTheWeightedMean() {
    Dataset<ClusterID> data = Data.of(new ClusteringFactory(), 2, i -> Data.point(4 * i, 1));
    data.getExample(1).setWeight(3);
    assertThat(Data.centroids(new CoresetKMeansTrainer(1, 1).train(data)))
        .isDeepEqualTo(new double[][] {{3, 1}});
  }

  @Test
  void polishingReachesTheMeanOfAllExamples() {
    Dataset<ClusterID> data = data();
    double mean = data.getData().stream().mapToDouble(e -> Data.values(e)[0]).sum() / ROWS;
    KMeansModel model =
        new CoresetKMeansTrainer(1, 1).withSize(10).withPolishingPasses(1).train(data);
    assertThat(Data.centroids(model)[0][0]).isCloseTo(mean, within(1e-9));
  }

  @Test
  void thereAreNoMoreCentroidsThanDistinctExamples() {
    Dataset<ClusterID> data = Data.of(new ClusteringFactory(), 10, i -> Data.point(i % 2, 1));
    assertThat(new CoresetKMeansTrainer(5, 1).train(data).getCentroids()).hasSize(2);
  }

  @Test
  void crossValidationRuns() {
    var folds =
        new CrossValidation<>(trainer(), data(), new ClusteringEvaluator(), 3, 1).evaluate();
    assertThat(folds)
        .hasSize(3)
        .allSatisfy(fold -> assertThat(fold.getA().normalizedMI()).isGreaterThan(0.98));
  }

  @Test
  void theDataNeedNotHaveAProvenanceThatCanBeSaved() {
    DataProvenance custom = new SimpleDataSourceProvenance("mine", new ClusteringFactory()) {};
    Dataset<ClusterID> data = new MutableDataset<>(data(), custom, new ClusteringFactory());
    assertThat(trainer().train(data).getProvenance().getDatasetProvenance().getSourceProvenance())
        .isSameAs(custom);
  }

  @Test
  void aChangedCopyLeavesTheOriginalAlone() {
    CoresetKMeansTrainer original = trainer();
    original.setInvocationCount(3);
    CoresetKMeansTrainer copy = original.withMethod(KMeansMethod.UNIFORM).withRestarts(2);
    assertThat(copy.toString()).contains("method=UNIFORM", "restarts=2", "size=200");
    assertThat(original.toString()).contains("method=STRATIFIED");
    assertThat(copy.getInvocationCount()).isZero();
    assertThat(original.getInvocationCount()).isEqualTo(3);
  }

  @Test
  void senselessOptionsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new CoresetKMeansTrainer(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> trainer().withRestarts(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().withSize(3))
        .withMessageContaining("4 clusters");
  }

  @Test
  void aConfigurationFileMakesTheSameTrainer(@TempDir Path folder) throws IOException {
    String xml =
        """
        <config>
          <component name="kmeans" type="org.coresets.tribuo.CoresetKMeansTrainer">
            <property name="k" value="4"/>
            <property name="size" value="%d"/>
            <property name="method" value="STRATIFIED"/>
            <property name="seed" value="1"/>
          </component>
        </config>
        """;
    Path good = Files.writeString(folder.resolve("good.xml"), xml.formatted(SIZE));
    Path bad = Files.writeString(folder.resolve("bad.xml"), xml.formatted(-5));
    try (ConfigurationManager manager = new ConfigurationManager(good.toString());
        ConfigurationManager broken = new ConfigurationManager(bad.toString())) {
      assertThat(((CoresetKMeansTrainer) manager.lookup("kmeans")).getProvenance())
          .isEqualTo(trainer().getProvenance());
      assertThatThrownBy(() -> broken.lookup("kmeans"))
          .isInstanceOf(PropertyException.class)
          .hasMessageContaining("size must be at least 0");
    }
  }

  @Test
  void anEpsilonChoosesTheSizeAndProvenanceSaysIfItWasMet() {
    Dataset<ClusterID> data = Data.blobs(40_000);
    CoresetKMeansTrainer trainer = new CoresetKMeansTrainer(8, 1);
    KMeansModel loose = trainer.withEpsilon(0.2).train(data);
    KMeansModel tight = trainer.withEpsilon(0.02).train(data);
    assertThat((int) Data.figure(loose, "coreset-size"))
        .isLessThan((int) Data.figure(tight, "coreset-size"));
    assertThat((double) Data.figure(tight, "coreset-worst-error")).isLessThanOrEqualTo(0.02);
    assertThat(Data.figure(tight, "coreset-epsilon-met")).isEqualTo(true);
    KMeansModel capped = trainer.withEpsilon(0.001).withSize(50).train(data);
    assertThat(Data.figure(capped, "coreset-epsilon-met")).isEqualTo(false);
  }
}
