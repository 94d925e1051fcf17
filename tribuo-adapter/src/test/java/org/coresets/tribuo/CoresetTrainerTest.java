package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.classification.liblinear.LibLinearClassificationTrainer;
import org.tribuo.classification.sgd.linear.LinearSGDTrainer;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.classification.sgd.objectives.LogMulticlass;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.clustering.kmeans.KMeansTrainer;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.math.StochasticGradientOptimiser;
import org.tribuo.math.distance.L2Distance;
import org.tribuo.math.optimisers.AdaDelta;
import org.tribuo.math.optimisers.AdaGrad;
import org.tribuo.math.optimisers.Adam;
import org.tribuo.math.optimisers.ParameterAveraging;
import org.tribuo.math.optimisers.SGD;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.regression.slm.ElasticNetCDTrainer;
import org.tribuo.regression.slm.LARSTrainer;
import org.tribuo.regression.slm.SLMTrainer;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.LinearScalingTransformation;

class CoresetTrainerTest extends TrainerContract<Label> {
  private static <T extends Output<T>> CoresetTrainer<T> wrap(Trainer<T> inner) {
    return new CoresetTrainer<>(inner, ObjectiveType.K_MEANS, 10, 1).withSize(SIZE);
  }

  private static Trainer<Label> sgd(StochasticGradientOptimiser optimiser, int minibatch) {
    return new LinearSGDTrainer(new LogMulticlass(), optimiser, 5, -1, minibatch, 1);
  }

  private static Trainer<Label> forest() {
    return new RandomForestTrainer<>(
        new CARTClassificationTrainer(4, 0.5f, false, 1), new FullyWeightedVotingCombiner(), 5);
  }

  @Override
  CoresetTrainer<Label> trainer() {
    return wrap(new LogisticRegressionTrainer());
  }

  @Override
  MutableDataset<Label> data() {
    return Data.labelled(ROWS);
  }

  static Stream<Trainer<Label>> classifiers() {
    return Stream.of(
        new LogisticRegressionTrainer(),
        sgd(new ParameterAveraging(SGD.getLinearDecaySGD(1)), 1),
        new CARTClassificationTrainer(3),
        forest(),
        new CoresetTrainer<>(new CARTClassificationTrainer(3), ObjectiveType.K_MEANS, 2, 1));
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void aClassifierIsAboutAsGoodAsOnAllData(Trainer<Label> inner) {
    Dataset<Label> data = data();
    Model<Label> full = inner.train(data);
    Model<Label> model = wrap(inner).withSize(1000).train(data);
    LabelEvaluator evaluator = new LabelEvaluator();
    assertThat(model).hasSameClassAs(full);
    assertThat(evaluator.evaluate(model, data).accuracy())
        .isGreaterThan(evaluator.evaluate(full, data).accuracy() - 0.03);
    assertThat(Model.deserialize(model.serialize()).getProvenance().getDatasetProvenance())
        .isEqualTo(data.getProvenance());
  }

  @Test
  void aForestIsRetrainedFromTheInvocationCountAlone() {
    Dataset<Label> data = data();
    Trainer<Label> trainer = wrap(forest());
    trainer.train(data);
    assertThat(Data.behaviour(trainer.train(data), data))
        .isEqualTo(Data.behaviour(wrap(forest()).train(data, Map.of(), 1), data));
  }

  @Test
  void tribuosKMeansFindsTheRareCluster() {
    Trainer<ClusterID> inner =
        new KMeansTrainer(4, 20, new L2Distance(), KMeansTrainer.Initialisation.PLUSPLUS, 1, 1);
    Dataset<ClusterID> data = Data.blobs(20_000);
    KMeansModel model = (KMeansModel) wrap(inner).withSize(1000).train(data);
    // The rare cluster's 20 examples have a mean of their own, which is the best that can be found.
    double[][] means = Data.CENTRES.clone();
    means[3] = new double[2];
    for (int i = 999; i < data.size(); i += 1000) {
      new Row().wrap(Data.values(data.getExample(i))).addTo(means[3], 1 / 20.0);
    }
    assertThat(Data.worstMiss(means, Data.centroids(model))).isLessThan(0.6);
  }

  @Test
  void regressorsLearnTheLine() {
    Dataset<Regressor> data = Data.linear(ROWS);
    Example<Regressor> probe = Data.example(new Regressor("y", 0), 1, 1);
    Trainer<Regressor> stepwise = new SLMTrainer(false);
    assertThat(wrap(stepwise).train(data).predict(probe).getOutput().getValues()[0])
        .isCloseTo(stepwise.train(data).predict(probe).getOutput().getValues()[0], within(0.15));
    Model<Regressor> tree = wrap(new CARTRegressionTrainer(8)).withSize(1000).train(data);
    assertThat(new RegressionEvaluator().evaluate(tree, data).averageR2()).isGreaterThan(0.95);
  }

  static Stream<Arguments> refused() {
    TransformationMap scaling = new TransformationMap(List.of(new LinearScalingTransformation()));
    Trainer<Label> tree = new CARTClassificationTrainer(3);
    return Stream.of(
        Arguments.of(new LibLinearClassificationTrainer(), "ignores example weights. Wrap one"),
        Arguments.of(new ElasticNetCDTrainer(1, 0.5), "ignores example weights"),
        Arguments.of(new SLMTrainer(true), "SLMTrainer(false)"),
        Arguments.of(new LARSTrainer(), "wrong fit"),
        Arguments.of(sgd(new AdaGrad(1), 16), "Set minibatchSize to 1"),
        Arguments.of(sgd(new Adam(), 1), "Adam ignores"),
        Arguments.of(sgd(new ParameterAveraging(new AdaDelta()), 1), "AdaDelta ignores"),
        Arguments.of(new AdaBoostTrainer(tree, 3), "overwrites"),
        Arguments.of(new TransformTrainer<>(tree, scaling), "outside"),
        Arguments.of(
            new BaggingTrainer<>(new LibLinearClassificationTrainer(), new VotingCombiner(), 3),
            "LibLinearClassificationTrainer cannot"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  <T extends Output<T>> void aTrainerThatMishandlesWeightsIsRefused(Trainer<T> inner, String why) {
    for (WeightScale scale : WeightScale.values()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new CoresetTrainer<>(inner, scale, ObjectiveType.K_MEANS, 2, 1))
          .withMessageContaining(why);
    }
  }

  static Stream<Supplier<Trainer<Label>>> blindToWeights() {
    return Stream.of(
        () -> sgd(new Adam(), 1),
        () -> sgd(new AdaDelta(), 1),
        () -> new AdaBoostTrainer(new CARTClassificationTrainer(2), 3));
  }

  @ParameterizedTest
  @MethodSource("blindToWeights")
  void theRefusedReallyIgnoreWeights(Supplier<Trainer<Label>> trainer) {
    Dataset<Label> plain = Data.labelled(100);
    MutableDataset<Label> weighted = Data.labelled(100);
    weighted.setWeights(Map.of(new Label("yes"), 50f));
    assertThat(Data.behaviour(trainer.get().train(weighted), plain))
        .isEqualTo(Data.behaviour(trainer.get().train(plain), plain));
  }

  @Test
  void knownTrainersGetTheScaleThatTheyNeed() {
    assertThat(WeightRules.scaleFor(new LogisticRegressionTrainer(), WeightScale.AUTOMATIC))
        .isEqualTo(WeightScale.MEAN_ONE);
    assertThat(WeightRules.scaleFor(forest(), WeightScale.AUTOMATIC)).isEqualTo(WeightScale.TOTAL);
  }

  /** A user's trainer. It notes its data, and returns an ensemble with unequal votes. */
  private static final class Recorder implements Trainer<Label> {
    Dataset<Label> seen;
    Model<Label> made;

    @Override
    public Model<Label> train(Dataset<Label> examples, Map<String, Provenance> provenance) {
      seen = examples;
      List<Model<Label>> members =
          List.of(
              new CARTClassificationTrainer(1).train(examples),
              new LogisticRegressionTrainer().train(examples));
      made =
          WeightedEnsembleModel.createEnsembleFromExistingModels(
              "votes", members, new FullyWeightedVotingCombiner(), new float[] {1, 9});
      return made;
    }

    @Override
    public int getInvocationCount() {
      return 0;
    }

    @Override
    public void setInvocationCount(int count) {}

    @Override
    public TrainerProvenance getProvenance() {
      return new TrainerProvenanceImpl(this);
    }
  }

  @Test
  void anUnknownTrainerMustBeVouchedFor() {
    Recorder mine = new Recorder();
    Dataset<Label> data = data();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wrap(mine))
        .withMessageContaining("vouch for it");

    new CoresetTrainer<>(mine, WeightScale.TOTAL, ObjectiveType.K_MEANS, 2, 1)
        .withSize(SIZE)
        .train(data);
    assertThat(mine.seen.size()).isEqualTo(SIZE);
    assertThat(Data.totalWeight(mine.seen)).isCloseTo(ROWS, within(0.01));

    Model<Label> model =
        new CoresetTrainer<>(mine, WeightScale.MEAN_ONE, ObjectiveType.K_MEANS, 2, 1)
            .withSize(SIZE)
            .train(data);
    assertThat(Data.totalWeight(mine.seen)).isCloseTo(SIZE, within(0.01));
    assertThat(Data.behaviour(model, data)).isEqualTo(Data.behaviour(mine.made, data));
  }
}
