package org.coresets.weka.internal.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.weka.internal.classification.ClassData.trained;

import org.coresets.weka.Arff;
import org.junit.jupiter.api.Test;
import weka.classifiers.functions.Logistic;
import weka.classifiers.meta.CoresetLogisticRegression;
import weka.core.Instances;

class PosteriorOptionTest {
  /**
   * A dose of 10 or 30. Class a has 1 in 4 rows of the first, and half of the second; c has none.
   */
  private static Instances trial() {
    Instances data =
        Arff.of(
            "constant numeric; dose numeric; class {a,b,c}",
            16_000,
            i ->
                i % 2 == 0
                    ? "5,10," + (i % 8 == 0 ? "a" : "b")
                    : "5,30," + (i % 4 == 1 ? "a" : "b"));
    data.setClassIndex(2);
    return data;
  }

  @Test
  void givesTheTextbookOddsRatioAndItsErrorInTheUsersUnits() throws Exception {
    CoresetLogisticRegression scheme =
        trained(new CoresetLogisticRegression(), "-posterior -size 200", trial());
    double deviation = Math.sqrt(1.0 / 2000 + 1.0 / 6000 + 2.0 / 4000) / 20;
    assertThat(scheme.posteriorMeans()).hasDimensions(2, 1);
    assertThat(scheme.posteriorMeans()[1][0]).isCloseTo(Math.log(3) / 20, within(0.2 * deviation));
    assertThat(scheme.posteriorDeviations()[1][0]).isCloseTo(deviation, withinPercentage(10));
    assertThat(scheme.distributionForInstance(trial().get(0)))
        .containsExactly(new double[] {0.25, 0.75, 0}, within(0.002));
    assertThat(scheme.toString())
        .containsPattern(
            "Mean +Deviation +2.5% +97.5%\n=+\ndose +0.05[45]\\d* +0.001\\d+ +0.05[12]\\d* +0.05[78]")
        .doesNotContain("Warning");
  }

  @Test
  void meansAreLaidOutAsLogisticsCoefficients() throws Exception {
    Instances data = ClassData.mixed(4000, 3, 1);
    CoresetLogisticRegression scheme =
        trained(new CoresetLogisticRegression(), "-posterior -R 1 -size 400", data);
    double[][] mode = trained(new Logistic(), "-R 1", data).coefficients();
    assertThat(scheme.posteriorMeans()).hasSameDimensionsAs(mode);
    for (int i = 0; i < mode.length; i++) {
      for (int k = 0; k < 2; k++) {
        assertThat(scheme.posteriorMeans()[i][k])
            .isCloseTo(mode[i][k], within(0.3 * scheme.posteriorDeviations()[i][k]));
      }
    }
  }

  @Test
  void thePrintedModelWarnsThatACategorysIndicatorsNeedAPrior() throws Exception {
    assertThat(
            trained(new CoresetLogisticRegression(), "-posterior", ClassData.mixed(200, 2, 1))
                .toString())
        .contains("does not determine 3 coefficients");
  }

  @Test
  void needsTheOptionAndTheDefaultLearner() throws Exception {
    Instances data = ClassData.mixed(100, 2, 1);
    CoresetLogisticRegression plain = trained(new CoresetLogisticRegression(), "", data);
    assertThatIllegalStateException()
        .isThrownBy(plain::posteriorMeans)
        .withMessageContaining("-posterior");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trained(plain, "-posterior -W weka.classifiers.functions.SMO", data))
        .withMessageContaining("-W");
  }
}
