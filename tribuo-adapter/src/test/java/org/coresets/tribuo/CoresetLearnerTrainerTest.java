package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.classification.liblinear.LibLinearClassificationTrainer;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

class CoresetLearnerTrainerTest {
  private static final Dataset<Label> DISC = disc(20_000, 1);
  private static final Dataset<Label> FRESH = disc(5000, 2);

  private static Dataset<Label> disc(int size, long seed) {
    Random random = new Random(seed);
    return Data.of(
        new LabelFactory(),
        size,
        i -> {
          double[] point = random.doubles(2, -1, 1).toArray();
          return Data.example(
              new Label(Math.hypot(point[0], point[1]) < 0.5 ? "in" : "out"), point);
        });
  }

  private static double error(Model<Label> model) {
    return model.predict(FRESH).stream()
            .filter(p -> !p.getOutput().equals(p.getExample().getOutput()))
            .count()
        / (double) FRESH.size();
  }

  private static <T extends Output<T>> CoresetLearnerTrainer<T> around(Trainer<T> inner) {
    return new CoresetLearnerTrainer<>(inner, 1).withSize(500);
  }

  static Stream<Trainer<Label>> curved() {
    SVMParameters<Label> kernel =
        new SVMParameters<>(
            new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC), KernelType.RBF);
    kernel.setGamma(5);
    kernel.setCost(100);
    return Stream.of(new CARTClassificationTrainer(), new LibSVMClassificationTrainer(kernel));
  }

  @ParameterizedTest
  @MethodSource("curved")
  void beatsAUniformSample(Trainer<Label> inner) {
    assertThat(error(around(inner).train(DISC)))
        .isLessThan(0.75 * error(inner.train(disc(500, 1))));
  }

  @Test
  void liblinearsMarginsBecomeTheTrueProbabilities() {
    Model<Label> model =
        around(new LibLinearClassificationTrainer()).withSize(2000).train(Data.labelled(10_000));

    for (double x : new double[] {-1, 0.3, 1.5}) {
      Prediction<Label> prediction = model.predict(Data.example(LabelFactory.UNKNOWN_LABEL, x, 0));
      assertThat(prediction.hasProbabilities()).isTrue();
      assertThat(prediction.getOutputScores().get("yes").getScore())
          .isCloseTo(Data.probabilityOfYes(x, 0), within(0.05));
    }
  }

  /** At the origin the odds of "yes" are 1 / e, and 50 / e by weight. */
  @Test
  void weightsCountForATrainerThatIgnoresThem() {
    Trainer<Label> trainer = around(new LibLinearClassificationTrainer());
    MutableDataset<Label> data = Data.labelled(400);
    Example<Label> origin = Data.example(LabelFactory.UNKNOWN_LABEL, 0, 0);
    assertThat(trainer.train(data).predict(origin).getOutput().getLabel()).isEqualTo("no");
    data.setWeights(Map.of(new Label("yes"), 50f));
    assertThat(trainer.train(data).predict(origin).getOutput().getLabel()).isEqualTo("yes");
  }

  @Test
  void aSavedSearchPredictsAlikeAndItsProvenanceRetrainsIt() {
    Trainer<Label> forest =
        new RandomForestTrainer<>(
            new CARTClassificationTrainer(20, 0.5f, false, 1), new VotingCombiner(), 3);
    Trainer<Label> search =
        new CoresetLearnerTrainer<>(List.of(forest, new CARTClassificationTrainer(1)), 1)
            .withSize(300);
    List<String> before = Data.contents(FRESH);
    Model<Label> first = search.train(FRESH);
    Model<Label> second = search.train(FRESH);
    Model<Label> loaded = Model.deserialize(second.serialize()).castModel(Label.class);
    Trainer<Label> rebuilt = Data.rebuild(loaded.getProvenance().getTrainerProvenance());

    assertThat(((CalibratedModel) loaded).getInnerModel()).isInstanceOf(EnsembleModel.class);
    assertThat(Data.figure(loaded, "coreset-trainer")).isEqualTo(0);
    assertThat((String) Data.figure(loaded, "coreset-report")).contains("300 of 5,000 rows");
    assertThat(loaded.getProvenance().getDatasetProvenance()).isEqualTo(FRESH.getProvenance());
    assertThat(Data.behaviour(second, DISC))
        .isNotEqualTo(Data.behaviour(first, DISC))
        .isEqualTo(Data.behaviour(loaded, DISC))
        .isEqualTo(Data.behaviour(second.copy(), DISC))
        .isEqualTo(Data.behaviour(rebuilt.train(FRESH, Map.of(), 1), DISC));
    assertThat(Data.contents(FRESH)).isEqualTo(before);
  }

  @Test
  void regressorsAndUncalibratedClassifiersAreTheTrainersOwnKind() {
    Model<Regressor> tree = around(new CARTRegressionTrainer(10)).train(Data.linear(5000));

    assertThat(tree).isInstanceOf(TreeModel.class);
    assertThat(
            tree.predict(Data.example(RegressionFactory.UNKNOWN_REGRESSOR, 1, 1))
                .getOutput()
                .getValues()[0])
        .isCloseTo(6, within(1.5));
    assertThat(around(new CARTClassificationTrainer()).withCalibration(false).train(FRESH))
        .isInstanceOf(TreeModel.class);
  }

  @Test
  void badOptionsAndOutputsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> around(new CARTClassificationTrainer()).withTolerance(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> around(new CoresetKMeansTrainer(2, 1)).train(Data.blobs(10)))
        .withMessageContaining("is the ClusterID");
  }

  @Test
  void aTreeOnAWeightedSummaryIsWarnedOfAndSentHere() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger(CoresetTrainer.class.getPackageName());
    logger.setFilter(record -> !warnings.add(record.getMessage()));
    try {
      Trainer<Label> bagged =
          new BaggingTrainer<>(new CARTClassificationTrainer(2), new VotingCombiner(), 2);
      new CoresetTrainer<>(bagged, ObjectiveType.LOGISTIC, 2, 1).withSize(300).train(FRESH);
    } finally {
      logger.setFilter(null);
    }
    assertThat(warnings)
        .anyMatch(text -> text.contains("not for trees") && text.contains("CoresetLearnerTrainer"));
  }
}
