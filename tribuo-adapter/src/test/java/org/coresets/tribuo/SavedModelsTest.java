package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.oracle.labs.mlrg.olcut.config.Configurable;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.provenance.TrainerProvenance;

/**
 * Files that a release wrote (1.0, unless the name says), which every later release must open.
 * {@link SavedModelsWriter} has their data, which is so small that the answers follow by hand.
 */
class SavedModelsTest {
  private static InputStream open(String name) {
    return SavedModelsTest.class.getResourceAsStream(
        (name.contains("/") ? "/saved/" : "/saved/1.0/") + name);
  }

  private static Model<?> load(String name) throws Exception {
    try (InputStream in = open(name)) {
      return name.endsWith(".ser")
          ? (Model<?>) new ObjectInputStream(in).readObject()
          : Model.deserializeFromStream(in);
    }
  }

  /** Trained on (0, 0), (2, 4), (100, 100) and (102, 104), the last two with weight 3. */
  @Test
  void kMeans() throws Exception {
    KMeansModel model = (KMeansModel) load("k-means.tribuo");
    int near = model.predict(Data.point(50, 50)).getOutput().getID();
    int far = model.predict(Data.point(53, 53)).getOutput().getID();
    assertThat(Data.centroids(model)[near]).containsExactly(1, 2);
    assertThat(Data.centroids(model)[far]).containsExactly(101, 102);
  }

  /** Trained on (3, 4), (60, 80), (0, -2) and (0, -5). */
  @Test
  void cosine() throws Exception {
    KMeansModel model = (KMeansModel) load("1.1/cosine.tribuo");
    int up = model.predict(Data.point(0.001, 0)).getOutput().getID();
    int down = model.predict(Data.point(-100, -10)).getOutput().getID();
    assertThat(Data.centroids(model)[up]).containsExactly(new double[] {0.6, 0.8}, within(1e-12));
    assertThat(Data.centroids(model)[down]).containsExactly(new double[] {0, -1}, within(1e-12));
    assertThat(model.predict(Data.point(0, 0)).getOutput().getID()).isZero();
  }

  /** Trained where "yes" has a fifth of the weight at x0 = 1, and four fifths at x0 = 3. */
  @Test
  void logistic() throws Exception {
    LinearSGDModel model = (LinearSGDModel) load("logistic.tribuo");
    double[] expected = {0.2, 0.5, 0.8};
    for (int x = 1; x <= 3; x++) {
      Prediction<Label> prediction = model.predict(Data.example(LabelFactory.UNKNOWN_LABEL, x));
      assertThat(prediction.getOutputScores().get("yes").getScore())
          .isCloseTo(expected[x - 1], within(1e-5));
    }
  }

  /** A stump from CoresetLearnerTrainer. "Yes" has a fifth of the rows at 1, four fifths at 3. */
  @ParameterizedTest
  @ValueSource(strings = {"1.1/stump.tribuo", "1.1/stump.ser"})
  void calibrated(String name) throws Exception {
    CalibratedModel model = (CalibratedModel) load(name);
    double[] expected = {0.205522588, 0.793392243};
    for (int i = 0; i < 2; i++) {
      Prediction<Label> prediction =
          model.predict(Data.example(LabelFactory.UNKNOWN_LABEL, 1 + 2 * i));
      assertThat(prediction.getOutputScores().get("yes").getScore())
          .isCloseTo(expected[i], within(1e-8));
    }
  }

  /** On the k-means data with 1 added to each variance: both covariances are (2, 2; 2, 5). */
  @ParameterizedTest
  @ValueSource(strings = {"mixture.tribuo", "mixture.ser"})
  void mixture(String name) throws Exception {
    CoresetMixtureModel model = (CoresetMixtureModel) load(name);
    assertThat(model.logDensity(Data.point(2, 2)))
        .isCloseTo(Math.log(0.25 / (2 * Math.PI * Math.sqrt(6))) - 5.0 / 12, within(1e-6));
    assertThat(model.memberships(Data.point(51, 52)))
        .containsExactly(new double[] {0.75, 0.25}, within(1e-6));
    assertThat(model.predict(Data.point(0, 0)).getOutput().getID()).isEqualTo(1);
  }

  /** One component with the mean (2, 4), and as a Gaussian the variances (2, 5). */
  static Stream<Arguments> densitiesAtTheMean() {
    return Stream.of(
        arguments("diagonal", 1 / (2 * Math.PI * Math.sqrt(10))),
        arguments("spherical", 1 / (2 * Math.PI * 3.5)),
        arguments("poisson", Math.exp(-6) * 4 / 2 * 256 / 24),
        arguments("multinomial", 15.0 / 9 * 16 / 81),
        arguments("exponential", Math.exp(-2) / 8));
  }

  @ParameterizedTest
  @MethodSource("densitiesAtTheMean")
  void everyOtherKindOfMixture(String kind, double density) throws Exception {
    CoresetMixtureModel model = (CoresetMixtureModel) load("mixture-" + kind + ".tribuo");
    assertThat(model.logDensity(Data.point(2, 4))).isCloseTo(Math.log(density), within(1e-4));
  }

  /** Trained on 100 of 1,000 examples, which are "yes" from x0 = 5 on. */
  @ParameterizedTest
  @ValueSource(strings = {"wrapped.tribuo", "wrapped-ensemble.tribuo"})
  void aWrappedTrainersModel(String name) throws Exception {
    Model<Label> model = load(name).castModel(Label.class);
    assertThat(
            Stream.of(4, 5)
                .map(
                    x ->
                        model
                            .predict(Data.example(LabelFactory.UNKNOWN_LABEL, x))
                            .getOutput()
                            .getLabel()))
        .containsExactly("no", "yes");
    assertThat(model.getProvenance().getDatasetProvenance().getNumExamples()).isEqualTo(1000);
    assertThat(Data.figure(model, "coreset-size")).isEqualTo(100);
  }

  /** Twenty of 1,000 examples. */
  @ParameterizedTest
  @ValueSource(strings = {"summary.tribuo", "summary.ser"})
  void summary(String name) throws Exception {
    try (InputStream in = open(name)) {
      CoresetDataset<?> summary =
          (CoresetDataset<?>)
              (name.endsWith(".ser")
                  ? new ObjectInputStream(in).readObject()
                  : Dataset.deserializeFromStream(in));
      assertThat(summary).hasToString("CoresetDataset(20 of 1000 examples)");
      assertThat(Data.totalWeight(summary)).isCloseTo(1000, within(0.01));
      Configurable summarizer =
          Data.rebuild(summary.getSourceProvenance().getSummarizerProvenance());
      assertThat(summarizer).isInstanceOf(CoresetSummarizer.class);
    }
  }

  /** Fails if a class, property or constant that saved provenance names has gone. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "k-means.tribuo",
        "logistic.tribuo",
        "mixture.tribuo",
        "mixture.ser",
        "wrapped.tribuo",
        "wrapped-ensemble.tribuo",
        "1.1/cosine.tribuo",
        "1.1/stump.tribuo"
      })
  void theTrainerCanBeMadeAgain(String name) throws Exception {
    TrainerProvenance saved = load(name).getProvenance().getTrainerProvenance();
    Trainer<?> trainer = Data.rebuild(saved);
    assertThat(trainer.getProvenance().getConfiguredParameters())
        .containsAllEntriesOf(saved.getConfiguredParameters());
  }
}
