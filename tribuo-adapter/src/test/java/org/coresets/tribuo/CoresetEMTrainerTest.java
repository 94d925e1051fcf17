package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Arrays;
import java.util.List;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Prediction;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.evaluation.ClusteringEvaluator;
import org.tribuo.impl.ArrayExample;
import org.tribuo.protos.core.ModelProto;

class CoresetEMTrainerTest extends TrainerContract<ClusterID> {
  /** Overlapping components, so that memberships show any difference between two models. */
  @Override
  CoresetEMTrainer trainer() {
    return new CoresetEMTrainer(6, 1).withRestarts(1).withMaxIterations(10).withSize(SIZE);
  }

  @Override
  MutableDataset<ClusterID> data() {
    return Data.blobs(ROWS);
  }

  @ParameterizedTest
  @EnumSource
  void findsTheGaussiansAndTheirDensity(Covariance covariance) {
    Dataset<ClusterID> data = Data.blobs(30_000);
    CoresetMixtureModel model =
        new CoresetEMTrainer(4, 1).withCovariance(covariance).withSize(3000).train(data);
    assertThat(Data.worstMiss(Data.CENTRES, model.getMixture().means())).isLessThan(0.5);
    assertThat(model.logDensity(Data.point(20, 1)))
        .isCloseTo(Math.log(0.333 / (2 * Math.PI)) - 0.5, within(0.08));
    assertThat(new ClusteringEvaluator().evaluate(model, data).normalizedMI()).isGreaterThan(0.999);

    CoresetMixtureModel loaded = (CoresetMixtureModel) Model.deserialize(model.serialize());
    assertThat(loaded.getMixture().covariance()).isEqualTo(covariance);
    assertThat(loaded.logDensity(Data.point(3, 4))).isEqualTo(model.logDensity(Data.point(3, 4)));
  }

  @Test
  void aChoiceRecordsTheBicOfEachNumber() {
    Model<?> model = new CoresetEMTrainer(6, 1).withChoosingK(true).train(Data.blobs(6000));
    assertThat(Data.figure(model, "coreset-choice")).isEqualTo("k = 4 has the lowest BIC.");
    assertThat((double) Data.figure(model, "coreset-bic-4"))
        .isLessThan((double) Data.figure(model, "coreset-bic-3"))
        .isLessThan((double) Data.figure(model, "coreset-bic-5"));
  }

  @Test
  void aPredictionHoldsEveryMembership() {
    CoresetMixtureModel model = trainer().train(data());
    Example<ClusterID> example = Data.point(0.5, 0.5);
    double[] memberships = model.memberships(example);
    Prediction<ClusterID> prediction = model.predict(example);
    assertThat(Arrays.stream(memberships).sum()).isCloseTo(1, within(1e-12));
    assertThat(prediction.hasProbabilities()).isTrue();
    assertThat(
            prediction.getOutputScores().values().stream()
                .mapToDouble(ClusterID::getScore)
                .toArray())
        .containsExactly(memberships);
    assertThat(memberships[prediction.getOutput().getID()])
        .isEqualTo(Arrays.stream(memberships).max().orElseThrow());
  }

  /** One component on the examples (1, 2) and (3, 10) has the means 2 and 6. */
  @ParameterizedTest
  @EnumSource
  void everyFamilyHasItsTextbookDensityAlsoOnceSaved(Family family) {
    Dataset<ClusterID> data =
        Data.of(new ClusteringFactory(), 2, i -> Data.point(1 + 2 * i, 2 + 8 * i));
    data.forEach(example -> example.setWeight(10_000));
    double expected =
        switch (family) {
          case GAUSSIAN -> -Math.log(2 * Math.PI * 4) - 0.5 * (1 + 25.0 / 16);
          case POISSON -> Math.log(2) - 2 + Math.log(6) - 6;
          case MULTINOMIAL -> Math.log(2 * 0.25 * 0.75);
          case EXPONENTIAL -> -Math.log(2) - 0.5 - Math.log(6) - 1.0 / 6;
        };
    Model<?> model =
        new CoresetEMTrainer(1, 1).withFamily(family).withRegularization(0).train(data);
    CoresetMixtureModel loaded = (CoresetMixtureModel) Model.deserialize(model.serialize());
    assertThat(loaded.logDensity(Data.point(1, 1))).isCloseTo(expected, within(1e-3));
  }

  @Test
  void sparseCountsAreClustered() {
    Dataset<ClusterID> data =
        Data.of(
            new ClusteringFactory(),
            ROWS,
            i ->
                new ArrayExample<>(
                    new ClusterID(i % 2),
                    List.of(new Feature("word" + i % 501, 1), new Feature("topic" + i % 2, 9))));
    Model<ClusterID> model =
        new CoresetEMTrainer(2, 1).withFamily(Family.MULTINOMIAL).withSize(1000).train(data);
    assertThat(new ClusteringEvaluator().evaluate(model, data).normalizedMI())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theNumberOfComponentsCanBeChosen() {
    CoresetMixtureModel model =
        new CoresetEMTrainer(7, 1).withChoosingK(true).train(Data.blobs(900));
    assertThat(model.getOutputIDInfo().size()).isEqualTo(3);
  }

  @Test
  void whatCannotBeScoredIsRefused() {
    Model<ClusterID> model = trainer().train(data());
    Example<ClusterID> foreign = new ArrayExample<>(new ClusterID(0), List.of(new Feature("z", 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(foreign))
        .withMessageContaining("none of the features");
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.predict(Data.point(1, bad)))
          .withMessageContaining("feature 'x1'");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().withFamily(Family.POISSON).train(data()))
        .withMessageContainingAll("example ", "feature 'x");
  }

  @Test
  void aNewerOrDamagedFileIsRefused() {
    ModelProto saved = trainer().train(data()).serialize();
    assertThatThrownBy(() -> Model.deserialize(saved.toBuilder().setVersion(1).build()))
        .hasStackTraceContaining("saved in version 1");
    Any empty = saved.getSerializedData().toBuilder().clearValue().build();
    assertThatThrownBy(() -> Model.deserialize(saved.toBuilder().setSerializedData(empty).build()))
        .hasRootCauseInstanceOf(InvalidProtocolBufferException.class);
  }
}
