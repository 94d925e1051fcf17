package org.coresets.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.regression.Samples.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionObjectiveTest {
  private static final RegressionObjective DEFAULT = RegressionObjective.create();

  /** Heavy tails, and an indicator that is set in five rows and has a large effect. */
  private static Rows rare() {
    double[][] cells = Samples.gaussian(30_000, 6, 1);
    for (int i = 0; i < cells.length; i++) {
      cells[i][0] /= Math.sqrt(Math.abs(cells[i][5]));
      cells[i][5] = i % 6000 == 17 ? 100 : 0;
    }
    return Samples.labelled(cells, 1);
  }

  @Test
  void leverageIsTheDiagonalOfTheHatMatrix() {
    // For x = 0, 1, 5 it is 1/3 + (x - 2)² / 14.
    CheckedRows rows = CheckedRows.of(Rows.of(new double[][] {{0, 0}, {1, 2}, {5, 10}}), RUN);
    assertThat(Whitening.of(rows, 0, RUN).leverages(RUN))
        .containsExactly(
            new double[] {1 / 3.0 + 4 / 14.0, 1 / 3.0 + 1 / 14.0, 1 / 3.0 + 9 / 14.0},
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"CALIBRATED, 1.00001", "LEVERAGE, 1.03", "DETERMINISTIC, 1.03"})
  void keepsARareColumnThatAUniformSampleLoses(RegressionMethod method, double bound) {
    Rows rows = rare();
    Coreset coreset = DEFAULT.withMethod(method).summarize(rows, 1000, RUN);
    assertThat(coreset.size()).isLessThanOrEqualTo(1000);
    assertThat(Samples.ratio(rows, coreset.rows())).isBetween(1 - 1e-9, bound);
    assertThat(
            Samples.ratio(
                rows,
                DEFAULT.withMethod(RegressionMethod.UNIFORM).summarize(rows, 1000, RUN).rows()))
        .isGreaterThan(10);
  }

  @Test
  void calibrationKeepsTheRidgeOptimumOfEveryTarget() {
    Rows rows = Samples.labelled(Samples.gaussian(20_000, 5, 1), 3);
    Coreset coreset = DEFAULT.withRidge(5000).withExtraTargets(2).summarize(rows, 400, RUN);
    LeastSquares solver = LeastSquares.create().withRidge(5000).withExtraTargets(2);
    LinearModel expected = solver.fit(rows, RUN);
    for (int target = 0; target < 2; target++) {
      assertThat(solver.fit(coreset.rows(), RUN).coefficients(target))
          .containsExactly(expected.coefficients(target), within(1e-3));
    }
    assertThat(expected.cost(coreset.rows(), RUN))
        .isCloseTo(expected.cost(rows, RUN), withinPercentage(0.01));
    assertThat(coreset.totalWeight()).isCloseTo(20_000, within(1e-6));
  }

  @Test
  void leverageSamplingIsUnbiased() {
    Rows rows = rare();
    LinearModel other = LeastSquares.create().withRidge(1e4).fit(rows, RUN);
    Sampler sampler = DEFAULT.withMethod(RegressionMethod.LEVERAGE).samplerOf(rows, 100, RUN);
    double mean =
        IntStream.range(0, 200)
            .mapToDouble(seed -> other.cost(sampler.draw(100, Run.seeded(seed)).rows(), RUN))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(other.cost(rows, RUN), withinPercentage(3));
  }

  @Test
  void theDeterministicMethodKeepsItsBoundForAnyModelAndIgnoresTheSeed() {
    Rows rows = rare();
    RegressionObjective objective = DEFAULT.withMethod(RegressionMethod.DETERMINISTIC);
    Coreset coreset = objective.summarize(rows, 72, RUN);
    assertThat(objective.summarize(rows, 72, Run.seeded(2)).weights()).isEqualTo(coreset.weights());
    double[] ratios =
        Arrays.stream(Samples.gaussian(40, 7, 5))
            .map(
                v ->
                    new LinearModel(
                        new int[0],
                        new double[][] {
                          IntStream.range(0, 6)
                              .mapToDouble(c -> c + 1 + v[c] * v[c] * v[c])
                              .toArray()
                        },
                        new double[] {7 + v[6]}))
            .mapToDouble(model -> model.cost(coreset.rows(), RUN) / model.cost(rows, RUN))
            .sorted()
            .toArray();
    // Rank 8 and 72 rows: ((1 + 1/3) / (1 - 1/3))².
    assertThat(ratios[ratios.length - 1] / ratios[0]).isLessThan(4);
    assertThatThrownBy(() -> objective.summarize(rows, 8, RUN)).hasMessageContaining("at least 9");
  }

  @Test
  void farRowsAmongAMillionAreKeptWithTheirOwnWeight() {
    double[][] cells = Samples.gaussian(1_000_000, 2, 1);
    int[] far = {3, 500_000, 999_999};
    for (int row : far) {
      cells[row] = new double[] {1e7 + row, 1e7 + row};
    }
    Rows rows = Samples.labelled(cells, 1);
    Coreset coreset = DEFAULT.summarize(rows, 500, RUN);
    for (int row : far) {
      assertThat(coreset.weights()[Arrays.binarySearch(coreset.indices(), row)])
          .isCloseTo(1, within(1e-3));
    }
    assertThat(LeastSquares.create().fit(coreset.rows(), RUN).coefficients(0))
        .containsExactly(new double[] {1, 2}, within(0.005));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNIFORM")
  void extremeWeightsOffsetsAndSortedRowsGiveTheRightSlopes(RegressionMethod method) {
    double[][] cells = Samples.gaussian(5000, 5, 1);
    double[] weights = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i][0] = 1.7e12 + i;
      cells[i][4] = 3;
      weights[i] = i % 2500 == 9 ? 1e8 : 1e-8;
    }
    Rows rows = Samples.labelled(cells, 0.1).withWeights(weights);
    Coreset coreset = DEFAULT.withMethod(method).summarize(rows, 400, RUN);
    assertThat(LeastSquares.create().fit(coreset.rows(), RUN).coefficients(0))
        .containsExactly(new double[] {1, 2, 3, 4, 0}, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void identicalRowsAndPerfectFitsAreSummarised(RegressionMethod method) {
    for (double[][] cells : List.of(new double[500][2], Samples.gaussian(500, 2, 1))) {
      Rows rows = Samples.labelled(cells, 0);
      Rows summary = DEFAULT.withMethod(method).summarize(rows, 40, RUN).rows();
      assertThat(LeastSquares.create().fit(summary, RUN).cost(rows, RUN)).isLessThan(1e-20);
    }
  }

  @Test
  void rowsWithoutWeightOrLabelAreAbsentAndThreadsChangeNothing() {
    Rows rows = rare();
    double[] weights = new double[rows.size()];
    Arrays.setAll(weights, i -> i % 3 == 0 ? 0 : 1);
    double[] labels = new double[rows.size()];
    Arrays.setAll(labels, i -> i % 5 == 0 ? Double.NaN : rows.label(i));
    int[] present = IntStream.range(0, rows.size()).filter(i -> i % 3 != 0 && i % 5 != 0).toArray();
    Coreset masked =
        DEFAULT.summarize(rows.withWeights(weights).withLabels(labels), 300, RUN.withThreads(3));
    Coreset plain = DEFAULT.summarize(rows.select(present), 300, RUN.withThreads(1));
    assertThat(masked.weights()).isEqualTo(plain.weights());
    assertThat(masked.indices())
        .isEqualTo(Arrays.stream(plain.indices()).map(i -> present[i]).toArray());
  }

  @Test
  void aSummaryOfASummaryKeepsTheOptimum() {
    Rows rows = rare();
    assertThat(
            Samples.ratio(
                rows,
                DEFAULT.summarize(DEFAULT.summarize(rows, 2000, RUN).rows(), 200, RUN).rows()))
        .isLessThan(1.001);
  }

  @Test
  void wideSparseRowsKeepTheirRareColumns() {
    int size = 20_000;
    int[][] indices = new int[size][];
    double[][] values = new double[size][];
    double[] labels = new double[size];
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      int column = i % 1000 == 0 ? 10 * i + 100 : 1 + i % 5;
      indices[i] = new int[] {0, column};
      values[i] = new double[] {1.7e12 + i, 1};
      labels[i] = 0.01 * i + column + random.nextGaussian();
    }
    Rows rows = Rows.sparse(200_000, indices, values).withLabels(labels);
    Rows summary = DEFAULT.summarize(rows, 1000, RUN).rows();
    assertThat(LeastSquares.create().fit(summary, RUN).cost(rows, RUN) / size)
        .isBetween(0.95, 1.05);
    assertThatThrownBy(
            () -> DEFAULT.withMethod(RegressionMethod.DETERMINISTIC).summarize(rows, 1000, RUN))
        .hasMessageContaining("200000");
  }
}
