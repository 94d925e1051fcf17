package org.coresets.weka.internal.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.weka.internal.classification.ClassData.logLoss;
import static org.coresets.weka.internal.classification.ClassData.trained;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.Logistic;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.WeightedLogistic;
import weka.classifiers.meta.CoresetLogisticRegression;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.supervised.instance.ClassificationCoreset;

class LogisticSchemesTest {
  private static final String HOST = " -W weka.classifiers.functions.Logistic";

  private static CoresetLogisticRegression coreset(String options, Instances data)
      throws Exception {
    return trained(new CoresetLogisticRegression(), options, data);
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-8", "3, 1e-8", "3, 25"})
  void theRidgeMeansWhatItMeansInLogistic(int classes, double ridge) throws Exception {
    Instances data = ClassData.mixed(400, classes, 1);
    data.get(3).setWeight(12);
    data.get(4).setClassMissing();
    double[][] expected = trained(new Logistic(), "-R " + ridge, data).coefficients();
    for (double[][] actual :
        List.of(
            trained(new WeightedLogistic(), "-R " + ridge, data).coefficients(),
            coreset("-R " + ridge, data).coefficients(),
            coreset("-R " + ridge + HOST, data).coefficients())) {
      assertThat(actual.length).isEqualTo(expected.length);
      // With next to no ridge, nothing fixes how the intercept and a nominal's indicators share.
      for (int row = ridge > 1 ? 0 : 1; row < (ridge > 1 ? expected.length : 3); row++) {
        for (int k = 0; k < classes - 1; k++) {
          assertThat(actual[row][k]).isCloseTo(expected[row][k], withinPercentage(0.1));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", HOST, "-method leverage"})
  void aSummaryTrainsNearlyAsAllRowsDo(String options) throws Exception {
    Instances data = ClassData.mixed(6000, 3, 2);
    CoresetLogisticRegression model = coreset("-R 300 -size 1000 " + options, data);
    assertThat(model.getMeasure("measureRowsKept")).isEqualTo(1000);
    assertThat(logLoss(model, data))
        .isCloseTo(logLoss(trained(new Logistic(), "-R 300", data), data), withinPercentage(2));
  }

  @Test
  void printsCoefficientsOddsRatiosAndSkippedRows() throws Exception {
    Instances data =
        ClassData.empty(
            new Attribute("smoker", List.of("no", "yes")),
            new Attribute("class", List.of("ill", "well", "unseen")));
    double[][] cells = {{0, 0, 10}, {0, 1, 40}, {1, 0, 30}, {1, 1, 20}, {1, Double.NaN, 1}};
    for (double[] cell : cells) {
      data.add(new DenseInstance(cell[2], Arrays.copyOf(cell, 2)));
    }
    assertThat(coreset("", data).toString().replaceAll(" +", " "))
        .contains("Rows without a class, skipped: 1", "Classes without rows: unseen")
        .containsSubsequence(
            "Coefficients...",
            "Variable ill",
            "smoker=yes 1.7918",
            "Intercept -1.3863",
            "Odds Ratios...",
            "smoker=yes 6\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", HOST, "-W weka.classifiers.bayes.NaiveBayes"})
  void hardInputGivesProbabilitiesThatSurviveSaving(String options) throws Exception {
    Instances data =
        ClassData.empty(
            new Attribute("time"),
            new Attribute("twice"),
            new Attribute("empty"),
            new Attribute("class", List.of("absent", "early", "late", "single")));
    for (int i = 0; i < 3000; i++) {
      data.add(
          new DenseInstance(
              1e-5, new double[] {1.7e9 + i, 2 * i, Double.NaN, i == 2999 ? 3 : i < 1000 ? 1 : 2}));
    }
    Classifier model = coreset("-size 200 " + options, data);
    double[] early = model.distributionForInstance(data.get(10));
    assertThat(Arrays.stream(early).sum()).isCloseTo(1, within(1e-9));
    assertThat(early[1]).isGreaterThan(options.contains("Bayes") ? 0.25 : 0.99);
    assertThat(AbstractClassifier.makeCopy(model).distributionForInstance(data.get(10)))
        .containsExactly(early);
    assertThat(model.toString()).doesNotContain("NaN");
  }

  @Test
  void wideSparseTextIsLearned() throws Exception {
    int words = 100_000;
    Attribute[] attributes = new Attribute[words + 1];
    Arrays.setAll(
        attributes,
        c -> c < words ? new Attribute("w" + c) : new Attribute("class", List.of("ham", "spam")));
    Instances data = ClassData.empty(attributes);
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 3000; i++) {
      // One word of ten tells the class; the other is noise.
      int[] columns = {2 * random.nextInt(5) + i % 2, random.nextInt(10, words), words};
      data.add(new SparseInstance(1, new double[] {1, 1, i % 2}, columns, words + 1));
    }
    Classifier model =
        coreset("-size 500 -R 1 -do-not-check-capabilities", new Instances(data, 0, 2500));
    assertThat(ClassData.percentCorrect(model, new Instances(data, 2500, 500))).isGreaterThan(99);
  }

  @Test
  void theFilterDropsNoTestRowUnderCrossValidation() throws Exception {
    Instances data = ClassData.mixed(3000, 3, 4);
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setOptions(
        Utils.splitOptions(
            "-F \"" + ClassificationCoreset.class.getName() + " -size 500\"" + HOST));
    Evaluation ours = new Evaluation(data);
    ours.crossValidateModel(filtered, data, 3, new Random(1));
    Evaluation full = new Evaluation(data);
    full.crossValidateModel(new Logistic(), data, 3, new Random(1));
    assertThat(ours.numInstances()).isEqualTo(3000);
    assertThat(ours.unclassified()).isZero();
    assertThat(ours.pctCorrect()).isCloseTo(full.pctCorrect(), within(1.0));
  }

  @Test
  void theHingeObjectiveServesSmo() throws Exception {
    Instances data = ClassData.mixed(4000, 2, 5);
    data.get(7).setClassMissing();
    ClassificationCoreset filter = new ClassificationCoreset();
    filter.setOptions(Utils.splitOptions("-objective hinge -size 500"));
    filter.setInputFormat(data);
    Instances kept = Filter.useFilter(data, filter);
    assertThat(kept).hasSize(500).noneMatch(Instance::classIsMissing);
    assertThat(kept.sumOfWeights()).isCloseTo(3999, within(1e-6));
    Classifier all = trained(new SMO(), "", data);
    Classifier few = trained(new SMO(), "", kept);
    int disagreements = 0;
    for (Instance row : data) {
      disagreements += all.classifyInstance(row) == few.classifyInstance(row) ? 0 : 1;
    }
    assertThat(disagreements).isLessThan(80);
  }

  @Test
  void badOptionsAreNamed() {
    Instances data = ClassData.mixed(50, 3, 6);
    assertThatThrownBy(() -> coreset("-R -1", data)).hasMessageContaining("Option -R");
    assertThatThrownBy(() -> coreset("-size 2", data))
        .hasMessageContaining("at least the number of classes, 3");
    assertThatThrownBy(() -> coreset("-W weka.classifiers.functions.SGD", data))
        .hasMessageContaining("ignore the summary's weights");
  }
}
