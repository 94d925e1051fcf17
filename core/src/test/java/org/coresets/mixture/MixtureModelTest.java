package org.coresets.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class MixtureModelTest {
  private static final Run RUN = Run.seeded(1);

  private static void assertDensity(
      Family family, Covariance shape, double[] mean, double[] covariance, double expected) {
    MixtureModel model =
        MixtureModel.of(
            family, shape, new double[] {1}, new double[][] {mean}, new double[][] {covariance});
    Rows row = Rows.of(new double[][] {{3, 1}});

    assertThat(model.logDensity(row, 0)).isCloseTo(Math.log(expected), within(1e-12));
    assertThat(model.logLikelihood(row, RUN)).isCloseTo(Math.log(expected), within(1e-12));
  }

  @Test
  void densitiesAreTheTextbookOnes() {
    double[] none = {};
    double[] mean = {2, 4};
    assertDensity(
        Family.GAUSSIAN,
        Covariance.DIAGONAL,
        mean,
        new double[] {1, 9},
        Math.exp(-1) / (2 * Math.PI * 3));
    assertDensity(
        Family.GAUSSIAN,
        Covariance.FULL,
        mean,
        new double[] {2, 1, 1, 2},
        Math.exp(-13.0 / 3) / (2 * Math.PI * Math.sqrt(3)));
    assertDensity(Family.POISSON, Covariance.DIAGONAL, mean, none, Math.exp(-6) * 8 / 6 * 4);
    assertDensity(Family.EXPONENTIAL, Covariance.DIAGONAL, mean, none, Math.exp(-1.75) / 8);
    assertDensity(
        Family.MULTINOMIAL, Covariance.DIAGONAL, new double[] {0.2, 0.8}, none, 4 * 0.008 * 0.8);
  }

  @Test
  void logFactorialsMatchSumsAndTheGammaFunction() {
    double sum = 0;
    for (int n = 1; n < 2000; n++) {
      sum += Math.log(n);
      assertThat(LogFactorial.of(n)).isCloseTo(sum, within(1e-13 * (1 + sum)));
    }
    assertThat(LogFactorial.of(0.5)).isCloseTo(Math.log(Math.sqrt(Math.PI) / 2), within(1e-13));
  }

  @Test
  void bulkScoresSingleScoresAndRebuiltModelsAgree() {
    Rows rows = Rows.of(Generated.of(Family.POISSON, 700, 1));
    for (MixtureEM em : Generated.solvers(4)) {
      MixtureModel fitted = em.fit(rows, RUN);
      MixtureModel rebuilt =
          MixtureModel.of(
              fitted.family(),
              fitted.covariance(),
              fitted.shares(),
              fitted.means(),
              fitted.covariances());
      double mean =
          IntStream.range(0, 700).mapToDouble(i -> rebuilt.logDensity(rows, i)).sum() / 700;

      assertThat(fitted.trainingLogLikelihood()).isCloseTo(mean, within(1e-10));
      assertThat(fitted.logLikelihood(rows, RUN)).isCloseTo(mean, within(1e-10));
    }
  }

  @Test
  void aGaussiansCostIsHalfItsSquaredStandardScore() {
    double[][] four = {{4}};
    MixtureModel model =
        MixtureModel.of(Family.GAUSSIAN, Covariance.DIAGONAL, new double[] {1}, four, four);

    assertThat(model.cost(Rows.of(new double[][] {{4}, {10}, {Double.NaN}}), RUN))
        .isCloseTo(4.5, within(1e-12));
  }

  @Test
  void parametersOfNoMixtureAreRefused() {
    double[] one = {1};
    double[][] mean = {{1, 0}};
    double[][] indefinite = {{1, 2, 2, 1}};

    assertThatThrownBy(
            () -> MixtureModel.of(Family.GAUSSIAN, Covariance.FULL, one, mean, indefinite))
        .hasMessageContaining("not positive definite");
    assertThatThrownBy(() -> MixtureModel.of(Family.GAUSSIAN, Covariance.FULL, one, mean, mean))
        .hasMessageContaining("has 2 numbers, but 4");
    assertThatThrownBy(
            () -> MixtureModel.of(Family.POISSON, Covariance.FULL, one, mean, new double[1][0]))
        .hasMessageContaining("component 0 in column 1");
    assertThatThrownBy(
            () -> MixtureModel.of(Family.GAUSSIAN, Covariance.FULL, new double[] {2}, mean, mean))
        .hasMessageContaining("sum to 1");
  }
}
