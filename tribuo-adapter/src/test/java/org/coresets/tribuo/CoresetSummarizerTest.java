package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.evaluation.ClusteringEvaluator;
import org.tribuo.dataset.DatasetView;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

class CoresetSummarizerTest {
  private static final int ROWS = 3000;

  private final CoresetSummarizer summarizer =
      new CoresetSummarizer(ObjectiveType.K_MEANS, 4, 1).withSize(200);

  /** Whole numbers above 0, which every objective accepts. */
  private static <T extends Output<T>> Dataset<T> counts(
      OutputFactory<T> factory, IntFunction<T> outputs) {
    Random random = new Random(4);
    return Data.of(
        factory,
        ROWS,
        i -> {
          int[] x = random.ints(3, 1, 20).toArray();
          Example<T> example =
              Data.example(outputs.apply(x[0] + random.nextInt(10)), x[0], x[1], x[2]);
          example.setMetadataValue("row", i);
          return example;
        });
  }

  private static Dataset<Label> classes() {
    return counts(new LabelFactory(), y -> new Label(y > 14 ? "high" : "low"));
  }

  private static Dataset<Regressor> numbers() {
    return counts(new RegressionFactory(), y -> new Regressor("y", y));
  }

  @ParameterizedTest
  @EnumSource
  void everyObjectiveKeepsTheUsersExamplesAndTheirWeight(ObjectiveType objective) {
    Dataset<?> data = objective.target() == Target.NUMBER ? numbers() : classes();
    Dataset<?> summary = new CoresetSummarizer(objective, 2, 1).withSize(300).summarize(data);
    assertThat(summary.size()).isBetween(2, 300);
    assertThat(Data.totalWeight(summary)).isCloseTo(ROWS, within(0.01));
    for (Example<?> kept : summary) {
      Example<?> original = data.getExample((int) kept.getMetadataValue("row").orElseThrow());
      assertThat((Object) kept).isEqualTo(original).isNotSameAs(original);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyObjectiveFeedsATrainerAndSurvivesProvenance(ObjectiveType objective) {
    if (objective.target() == Target.NUMBER) {
      Model<Regressor> model = trainTwice(new CARTRegressionTrainer(4), objective, numbers());
      assertThat(new RegressionEvaluator().evaluate(model, numbers()).averageR2())
          .isGreaterThan(0.65);
    } else {
      Model<Label> model = trainTwice(new CARTClassificationTrainer(2), objective, classes());
      assertThat(new LabelEvaluator().evaluate(model, classes()).accuracy()).isGreaterThan(0.8);
    }
  }

  private static <T extends Output<T>> Model<T> trainTwice(
      Trainer<T> inner, ObjectiveType objective, Dataset<T> data) {
    Model<T> model = new CoresetTrainer<>(inner, objective, 2, 1).withSize(500).train(data);
    Trainer<T> rebuilt = Data.rebuild(model.getProvenance().getTrainerProvenance());
    assertThat(Data.behaviour(rebuilt.train(data), data)).isEqualTo(Data.behaviour(model, data));
    return model;
  }

  @Test
  void idsAndLabelsAreThoseOfTheWholeData() {
    MutableDataset<Label> data = Data.labelled(ROWS);
    Example<Label> absent = new ArrayExample<>(new Label("a"), List.of(new Feature("a", 1)));
    absent.setWeight(0);
    data.add(absent);
    Dataset<Label> summary = summarizer.summarize(data);
    assertThat(summary.getFeatureIDMap().getID("x0")).isEqualTo(1);
    assertThat(summary.getOutputIDInfo().domainAndIDEquals(data.getOutputIDInfo())).isTrue();
    assertThat(summary.getOutputs()).hasSize(3);
  }

  @Test
  void smallDataIsKeptWithItsOwnWeights() {
    Dataset<Label> data = Data.labelled(20);
    data.getExample(3).setWeight(0.3f);
    assertThat(Data.contents(summarizer.summarize(data))).isEqualTo(Data.contents(data));
  }

  @Test
  void aSavedSummarySaysHowToMakeItAgain() {
    Dataset<Label> data = Data.labelled(ROWS);
    CoresetDataset<Label> summary = summarizer.summarize(data);
    CoresetDataset<?> loaded = (CoresetDataset<?>) Dataset.deserialize(summary.serialize());
    assertThat(loaded.getProvenance()).isEqualTo(summary.getProvenance());
    assertThat(loaded.getSourceProvenance().getDatasetProvenance()).isEqualTo(data.getProvenance());
    CoresetSummarizer rebuilt =
        Data.rebuild(loaded.getSourceProvenance().getSummarizerProvenance());
    assertThat(Data.contents(rebuilt.summarize(data))).isEqualTo(Data.contents(loaded));

    Model<Label> model = new CARTClassificationTrainer(2).train(summary);
    assertThat(Model.deserialize(model.serialize()).getProvenance())
        .isEqualTo(model.getProvenance());
  }

  @Test
  void theReportMeasuresAgainstWhatIsAskedFor() {
    Dataset<ClusterID> data = Data.blobs(30_000);
    QualityReport full =
        summarizer.withMeasurement(Measurement.FULL).summarize(data).getReport().orElseThrow();
    assertThat(full.rowsMeasured()).isEqualTo(30_000);
    assertThat(full.summary().worstError()).isPositive().isLessThan(full.uniform().worstError());
    assertThat(summarizer.withMeasurement(Measurement.NONE).summarize(data).getReport()).isEmpty();
  }

  @Test
  void aTrainerGivesTheSummaryOfItsNextCall() {
    Dataset<ClusterID> data = Data.blobs(ROWS);
    CoresetKMeansTrainer trainer = new CoresetKMeansTrainer(1, 1).withSize(20);
    trainer.train(data);
    double sum =
        trainer.summarize(data).getData().stream()
            .mapToDouble(example -> example.getWeight() * Data.values(example)[0])
            .sum();
    assertThat(Data.centroids(trainer.train(data))[0][0]).isCloseTo(sum / ROWS, within(1e-5));
  }

  @Test
  void sparseExamplesStaySparse() {
    Dataset<ClusterID> data =
        Data.of(
            new ClusteringFactory(),
            6000,
            i ->
                new ArrayExample<>(
                    new ClusterID(i % 2),
                    List.of(new Feature("word" + i, 1), new Feature("topic" + i % 2, 9))));
    assertThat(new DatasetRows<>(data, Target.NONE).isSparse()).isTrue();
    assertThat(summarizer.summarize(data).getData()).extracting(Example::size).containsOnly(2);
    Model<ClusterID> model = new CoresetKMeansTrainer(2, 1).withSize(100).train(data);
    Dataset<ClusterID> few = new DatasetView<>(data, IntStream.range(0, 50).toArray(), "few");
    assertThat(new ClusteringEvaluator().evaluate(model, few).normalizedMI())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aWeightBeyondAFloatIsRefused() {
    Dataset<Label> data = Data.labelled(ROWS);
    data.forEach(example -> example.setWeight(Float.MAX_VALUE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> summarizer.summarize(data))
        .withMessageContaining("too large for a float");
  }
}
