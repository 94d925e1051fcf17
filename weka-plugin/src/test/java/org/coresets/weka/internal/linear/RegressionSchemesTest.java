package org.coresets.weka.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.weka.internal.linear.LinearData.filter;
import static org.coresets.weka.internal.linear.LinearData.leastSquares;
import static org.coresets.weka.internal.linear.LinearData.squaredError;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.CoresetLinearRegression;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.supervised.instance.RegressionCoreset;

class RegressionSchemesTest {
  private static final Instances SALES = LinearData.sales(8000);

  private static CoresetLinearRegression trained(String options, Instances data) throws Exception {
    CoresetLinearRegression scheme = new CoresetLinearRegression();
    scheme.setOptions(Utils.splitOptions(options));
    scheme.buildClassifier(data);
    return scheme;
  }

  @ParameterizedTest
  @CsvSource({"calibrated, 0.001", "leverage, 6", "deterministic, 6"})
  void hasTheErrorOfLinearRegressionOnAllRows(String method, double percent) throws Exception {
    String before = SALES.toString();
    CoresetLinearRegression scheme = trained("-size 400 -method " + method, SALES);
    assertThat(squaredError(scheme, SALES))
        .isCloseTo(squaredError(leastSquares(SALES, ""), SALES), withinPercentage(percent));
    assertThat(scheme.toString()).contains("Rows in: 8000", "* amount");
    assertThat(SALES.toString()).isEqualTo(before);
  }

  @Test
  void aRidgeMeansWhatItMeansOnAllRows() throws Exception {
    Instances data = new Instances(SALES);
    data.deleteAttributeAt(2);
    Classifier scheme =
        trained("-size 400 -W weka.classifiers.functions.LinearRegression -- -R 8000", data);
    assertThat(scheme.classifyInstance(data.get(1)))
        .isCloseTo(
            leastSquares(data, "-R 8000").classifyInstance(data.get(1)), withinPercentage(2));
  }

  @Test
  void textsTinyWeightsAndSavingChangeNoPrediction() throws Exception {
    Instances data = new Instances(SALES);
    data.insertAttributeAt(new Attribute("id", true), 0);
    for (Instance row : data) {
      row.setValue(0, "secret");
      row.setWeight(row.weight() * 1e-9);
    }
    Classifier saved = AbstractClassifier.makeCopy(trained("-size 400", data));
    assertThat(saved.classifyInstance(data.get(7)))
        .isCloseTo(leastSquares(SALES, "").classifyInstance(SALES.get(7)), within(0.01));
  }

  @Test
  void wideSparseDataIsFittedWithoutDenseMatrices() throws Exception {
    Instances data = LinearData.wide(2000);
    CoresetLinearRegression scheme = trained("-size 100", data);
    assertThat(scheme.trainedClassifier()).isEmpty();
    assertThat(squaredError(scheme, data)).isLessThan(1e-6);
    assertThat(scheme.toString()).containsPattern("w2000 +3\n");
  }

  @Test
  void oneRowIsPredictedAsItself() throws Exception {
    Instances data = new Instances(SALES, 1, 1);
    assertThat(trained("", data).classifyInstance(SALES.get(2)))
        .isEqualTo(data.get(0).classValue());
  }

  @Test
  void theFilterKeepsTheFitOfEveryTargetAndTheLabelledWeight() throws Exception {
    Instances data = new Instances(SALES);
    Instances kept = filter(new RegressionCoreset(), "-size 300", data);
    assertThat(kept.size()).isLessThanOrEqualTo(300);
    data.deleteWithMissingClass();
    assertThat(kept.sumOfWeights()).isCloseTo(data.sumOfWeights(), within(1e-6));
    assertThat(squaredError(leastSquares(kept, ""), data))
        .isCloseTo(squaredError(leastSquares(data, ""), data), withinPercentage(0.1));

    data.removeIf(row -> row.isMissing(1));
    Instances forAmount = filter(new RegressionCoreset(), "-size 300 -targets 2", data);
    for (Instances set : List.of(data, forAmount)) {
      set.setClassIndex(1);
      set.deleteAttributeAt(3);
    }
    assertThat(squaredError(leastSquares(forAmount, ""), data))
        .isCloseTo(squaredError(leastSquares(data, ""), data), withinPercentage(0.001));
  }

  @Test
  void badOptionsAndValuesAreNamed() {
    assertThatThrownBy(() -> trained("-W weka.classifiers.functions.SGD", SALES))
        .hasMessageContaining("SGD would ignore");
    for (String range : List.of("3", "9", "x", "0")) {
      assertThatThrownBy(() -> filter(new RegressionCoreset(), "-targets " + range, SALES))
          .hasMessageContaining("Option -targets");
    }
    Instances data = new Instances(SALES);
    data.get(4).setClassValue(Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> trained("", data)).hasMessageContaining("row 5");
  }
}
