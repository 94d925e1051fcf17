package org.coresets.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureHardInputTest {
  private static final Run RUN = Run.seeded(1);

  /** Fits a summary, and checks that every parameter and score is finite. */
  private static MixtureModel finiteFit(MixtureEM em, double[][] cells) {
    Rows rows = Rows.of(cells);
    MixtureModel model =
        em.withPolishingPasses(1).fit(em.objective().summarize(rows, 200, RUN), RUN);
    assertThat(Arrays.stream(model.means()).flatMapToDouble(Arrays::stream))
        .allMatch(Double::isFinite);
    assertThat(model.trainingLogLikelihood()).isFinite();
    for (int i = 0; i < cells.length; i += 7) {
      assertThat(model.logDensity(rows, i)).isFinite();
      assertThat(Arrays.stream(model.memberships(rows, i)).sum()).isCloseTo(1, within(1e-12));
    }
    return model;
  }

  @ParameterizedTest
  @EnumSource(Covariance.class)
  void aComponentThatCollapsesKeepsTheRegularizationAsItsVariance(Covariance shape) {
    double[][] cells = Generated.blobs(1, 1000, 1);
    Arrays.fill(cells, 0, 300, new double[] {5, 5});
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(shape);

    MixtureModel model = finiteFit(em.withRegularization(1e-4), cells);
    assertThat(model.shares()).containsExactly(new double[] {0.7, 0.3}, within(1e-9));
    assertThat(model.variances()[1]).containsExactly(new double[] {1e-4, 1e-4}, within(1e-12));
    assertThat(finiteFit(em, cells).means()[1]).containsExactly(new double[] {5, 5}, within(1e-9));
    assertThat(finiteFit(em.withRegularization(0), cells).components()).isEqualTo(2);
  }

  @Test
  void fewerDistinctRowsThanComponentsGiveFewerComponents() {
    for (MixtureEM em : Generated.solvers(4)) {
      double[][] cells = new double[500][];
      Arrays.fill(cells, new double[] {3, 0});

      assertThat(finiteFit(em, cells).components()).isEqualTo(1);
      assertThat(finiteFit(em, new double[][] {{0, 0}}).components()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30, 1e-3})
  void collinearAndConstantColumnsLeaveTheOthersFitted(double regularization) {
    double[][] cells =
        Arrays.stream(Generated.blobs(2, 2000, 2))
            .map(row -> new double[] {row[0], row[1], 2 * row[0] - row[1], 7, row[0]})
            .toArray(double[][]::new);
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(Covariance.FULL);
    for (MixtureEM solver : List.of(em, em.withRegularization(regularization))) {
      MixtureModel model = finiteFit(solver, cells);

      assertThat(Arrays.stream(model.means()).mapToDouble(mean -> mean[0]).sorted().toArray())
          .containsExactly(new double[] {0, 12}, within(0.15));
      assertThat(model.variances()[0][1]).isCloseTo(1, within(0.15));
    }
  }

  @ParameterizedTest
  @EnumSource(Covariance.class)
  void aLargeOffsetChangesNoVariance(Covariance shape) {
    double[][] cells = Generated.of(Family.GAUSSIAN, 1000, 3);
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(shape);
    MixtureModel near = finiteFit(em, cells);
    Arrays.stream(cells).forEach(row -> row[0] += 1.7e12);
    MixtureModel far = finiteFit(em, cells);

    assertThat(far.variances()[0]).containsExactly(near.variances()[0], within(1e-3));
    assertThat(far.trainingLogLikelihood()).isCloseTo(near.trainingLogLikelihood(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-30, 1e98})
  void extremeScalesGiveNoNaN(double scale) {
    double[][] cells = Generated.of(Family.POISSON, 400, 4);
    Arrays.stream(cells).forEach(row -> Arrays.setAll(row, j -> row[j] * scale));

    Generated.solvers(2).forEach(em -> finiteFit(em, cells));
  }

  @Test
  void allZeroCountRowsFormAPoissonComponentAndSayNothingToAMultinomial() {
    double[][] cells = Generated.of(Family.POISSON, 1000, 5);
    Arrays.fill(cells, 0, 500, new double[3]);

    MixtureModel poisson = finiteFit(MixtureEM.of(Family.POISSON, 3), cells);
    assertThat(poisson.shares()).containsExactly(new double[] {0.5, 0.35, 0.15}, within(0.01));
    assertThat(poisson.means()[0]).containsExactly(new double[3], within(1e-3));

    MixtureModel multinomial = finiteFit(MixtureEM.of(Family.MULTINOMIAL, 2), cells);
    assertThat(multinomial.logDensity(Rows.of(cells), 0)).isCloseTo(0, within(1e-12));
    assertThat(multinomial.shares()).containsExactly(new double[] {0.7, 0.3}, within(0.03));
    finiteFit(MixtureEM.of(Family.EXPONENTIAL, 3), cells);
  }

  @Test
  void missingCellsAndEmptyColumnsGiveNoNaN() {
    double[][] cells = Generated.of(Family.POISSON, 600, 6);
    for (int i = 0; i < cells.length; i++) {
      cells[i][0] = Double.NaN;
      cells[i][1] = i % 5 == 0 ? Double.NaN : cells[i][1];
    }
    for (MixtureEM em : Generated.solvers(2)) {
      assertThat(finiteFit(em, cells).numericColumns()).containsExactly(1, 2);
      assertThat(finiteFit(em, new double[][] {{Double.NaN}}).numericColumns()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aValueOutsideTheDomainIsNamed(Family family) {
    double[][] cells = Generated.of(Family.POISSON, 50, 7);
    MixtureEM em = MixtureEM.of(family, 2);
    MixtureModel model = em.fit(Rows.of(cells), RUN);
    cells[31][2] = family == Family.GAUSSIAN ? Double.POSITIVE_INFINITY : -1;
    Rows rows = Rows.of(cells);

    assertThatThrownBy(() -> em.fit(rows, RUN)).hasMessageContaining("row 31, column 2");
    assertThatThrownBy(() -> em.objective().summarize(rows, 10, RUN))
        .hasMessageContaining("row 31, column 2");
    assertThatThrownBy(() -> model.logDensity(rows, 31)).hasMessageContaining("row 31, column 2");
  }

  @Test
  void fullCovariancesOfVeryWideDataAreRefused() {
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(Covariance.FULL);

    assertThatThrownBy(() -> em.fit(Rows.of(new double[3][5000]), RUN))
        .hasMessageContaining("use diagonal");
  }
}
