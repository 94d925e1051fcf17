package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KMeansObjectiveTest {
  private static final Run RUN = Run.seeded(1);

  @Test
  void sensitivitiesAreThoseOfAlgorithmTwo() {
    Rows rows = Rows.of(new double[][] {{0}, {2}, {10}}).withWeights(new double[] {3, 1, 4});
    CheckedRows checked = CheckedRows.of(rows, RUN);
    Assignment seeded = Assignment.of(Points.streamed(checked), Centres.at(checked, 0, 2), RUN);
    // α = 48, the mean cost is 1/2, both clusters weigh 4 of 8, and the first one's mean cost is 1.
    assertThat(KMeansSamplers.sensitivities(seeded, 2, RUN))
        .containsExactly(new double[] {192 + 8, 384 + 192 + 8, 8}, within(1e-9));
  }

  @Test
  void lightweightScoresMixWeightAndDistanceFromTheMean() {
    Rows rows = Rows.of(new double[][] {{0}, {4}}).withWeights(new double[] {3, 1});
    assertThat(KMeansSamplers.lightweightScores(CheckedRows.of(rows, RUN), RUN))
        .containsExactly(new double[] {1 + 1 / 3.0, 1 + 9 / 3.0}, within(1e-12));
  }

  /** Section 2.2 of the paper: all rows at 0 but one at 1, and the query {0}. */
  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "SENSITIVITY", "LIGHTWEIGHT", "UNIFORM"})
  void onlyUniformSamplingLosesThePapersLoneRow(KMeansMethod method) {
    double[][] cells = new double[20_000][1];
    cells[12_345][0] = 1;
    double[] costs = new double[9];
    for (int seed = 0; seed < costs.length; seed++) {
      Coreset coreset =
          KMeansObjective.of(1).withMethod(method).summarize(Rows.of(cells), 400, Run.seeded(seed));
      costs[seed] = TestData.cost(coreset.rows(), new double[][] {{0}});
    }
    Arrays.sort(costs);
    assertThat(costs[4]).isCloseTo(method == KMeansMethod.UNIFORM ? 0 : 1, within(0.15));
  }

  @ParameterizedTest
  @EnumSource(names = {"SENSITIVITY", "LIGHTWEIGHT", "UNIFORM"})
  void thePapersSamplersEstimateACostWithoutBias(KMeansMethod method) {
    Rows rows =
        Rows.of(TestData.skewed(1, 200, 2, 0))
            .withWeights(new Random(1).doubles(200, 1, 9).toArray());
    double[][] query = {{-3, 0}, {9, 9}};
    KMeansObjective objective = KMeansObjective.of(3).withMethod(method);
    double mean =
        IntStream.range(0, 1500)
            .mapToObj(seed -> objective.summarize(rows, 40, Run.seeded(seed).withThreads(1)))
            .mapToDouble(coreset -> TestData.cost(coreset.rows(), query))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(TestData.cost(rows, query), withinPercentage(2));
  }

  @Test
  void theDefaultHasAFractionOfUniformSamplingsError() {
    Rows rows = Rows.of(TestData.skewed(2, 40_000, 3, 0));
    assertThat(meanError(rows, KMeansMethod.STRATIFIED))
        .isLessThan(0.015)
        .isLessThan(meanError(rows, KMeansMethod.UNIFORM) / 4);
  }

  private static double meanError(Rows rows, KMeansMethod method) {
    double sum = 0;
    for (int seed = 0; seed < 10; seed++) {
      Run run = Run.seeded(seed);
      Rows summary = KMeansObjective.of(8).withMethod(method).summarize(rows, 1000, run).rows();
      double[][] query = KMeans.of(8).withRestarts(1).seed(summary, run).centres();
      sum += Math.abs(TestData.cost(summary, query) / TestData.cost(rows, query) - 1);
    }
    return sum / 10;
  }

  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "SENSITIVITY", "LIGHTWEIGHT", "UNIFORM"})
  void oneSeedGivesOneResultWhateverTheThreads(KMeansMethod method) {
    Rows rows =
        Rows.of(TestData.skewed(3, 70_000, 3, 0))
            .withWeights(new Random(3).doubles(70_000).toArray());
    KMeansObjective objective = KMeansObjective.of(5).withMethod(method);
    KMeans solver = KMeans.of(5).withPolishingPasses(2);
    Coreset alone = objective.summarize(rows, 500, RUN.withThreads(1));
    Coreset together = objective.summarize(rows, 500, RUN.withThreads(5));
    assertThat(together.indices()).isEqualTo(alone.indices());
    assertThat(together.weights()).isEqualTo(alone.weights());
    assertThat(solver.fit(together, RUN.withThreads(5)).centres())
        .isDeepEqualTo(solver.fit(alone, RUN.withThreads(1)).centres());
    assertThat(objective.summarize(rows, 500, Run.seeded(2)).indices())
        .isNotEqualTo(alone.indices());
  }

  @Test
  void wideSparseRowsAreNeverMadeDense() {
    // Dense, these rows would take 24 GB.
    int[][] indices = new int[30_000][];
    double[][] values = new double[30_000][];
    Arrays.setAll(indices, i -> new int[] {i % 3, 1000 + 3 * i});
    Arrays.setAll(values, i -> new double[] {10, 1});
    Rows rows = Rows.sparse(100_000, indices, values);
    KMeansModel model = KMeans.of(3).fit(KMeansObjective.of(3).summarize(rows, 900, RUN), RUN);
    assertThat(model.clusterWeights())
        .containsExactly(new double[] {10_000, 10_000, 10_000}, within(1e-6));
  }

  @Test
  void progressIsReportedAndAnInterruptStopsTheWork() {
    Rows rows = Rows.of(TestData.skewed(4, 50_000, 2, 0));
    List<Double> fractions = new ArrayList<>();
    Run stopping =
        RUN.withThreads(1)
            .withProgress(
                (stage, fraction) -> {
                  if (stage.equals("Assigning rows") && fractions.add(fraction) && fraction > 0.5) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(() -> KMeansObjective.of(4).summarize(rows, stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(fractions).isSorted().startsWith(0.0).doesNotContain(1.0);
  }
}
