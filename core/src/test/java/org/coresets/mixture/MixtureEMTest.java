package org.coresets.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Profile;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureEMTest {
  private static final Run RUN = Run.seeded(1);

  private static MixtureModel viaSummary(MixtureEM em, Rows rows, int size) {
    return em.fit(em.objective().summarize(rows, size, RUN), RUN);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void recoversAGeneratedMixtureFromASummary(Family family) {
    MixtureModel model =
        viaSummary(MixtureEM.of(family, 2), Rows.of(Generated.of(family, 30_000, 1)), 5000);

    assertThat(model.shares()).containsExactly(new double[] {0.7, 0.3}, within(0.01));
    for (int c = 0; c < 2; c++) {
      for (int j = 0; j < 3; j++) {
        assertThat(model.means()[c][j])
            .isCloseTo(Generated.means(family)[c][j], withinPercentage(8));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Covariance.class)
  void recoversVariances(Covariance shape) {
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(shape);
    MixtureModel model = viaSummary(em, Rows.of(Generated.of(Family.GAUSSIAN, 30_000, 2)), 5000);

    assertThat(model.variances()[0]).containsExactly(new double[] {1, 1, 1}, within(0.1));
    assertThat(model.variances()[1]).containsExactly(new double[] {4, 4, 4}, within(0.4));
  }

  @Test
  void oneComponentHasTheWeightedMomentsPlusTheRegularization() {
    Rows rows =
        Rows.of(new double[][] {{0, 0}, {4, 8}, {8, 0}, {99, 99}})
            .withWeights(new double[] {2, 1, 1, 0});
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 1).withRegularization(0.5);

    MixtureModel full = em.withCovariance(Covariance.FULL).fit(rows, RUN);
    assertThat(full.means()[0]).containsExactly(new double[] {3, 2}, within(1e-12));
    assertThat(full.covariances()[0])
        .containsExactly(new double[] {11.5, 2, 2, 12.5}, within(1e-12));
    assertThat(em.fit(rows, RUN).covariances()[0])
        .containsExactly(new double[] {11.5, 12.5}, within(1e-12));
    assertThat(em.withCovariance(Covariance.SPHERICAL).fit(rows, RUN).covariances()[0])
        .containsExactly(new double[] {12, 12}, within(1e-12));
  }

  @Test
  void fullCovariancesSeparateCrossingLines() {
    SplittableRandom random = new SplittableRandom(3);
    double[][] cells = new double[4000][];
    for (int i = 0; i < cells.length; i++) {
      double x = 3 * random.nextGaussian();
      cells[i] = new double[] {x, (i % 4 == 0 ? -x : x) + 0.3 * random.nextGaussian()};
    }
    MixtureModel model =
        MixtureEM.of(Family.GAUSSIAN, 2).withCovariance(Covariance.FULL).fit(Rows.of(cells), RUN);

    assertThat(model.covariances()[0]).containsExactly(new double[] {9, 9, 9, 9.09}, within(0.8));
    assertThat(model.covariances()[1]).containsExactly(new double[] {9, -9, -9, 9.09}, within(1.2));
  }

  @Test
  void changingAColumnsUnitChangesTheDensityAlone() {
    double[][] cells = Generated.of(Family.GAUSSIAN, 600, 4);
    double before =
        MixtureEM.of(Family.GAUSSIAN, 2).fit(Rows.of(cells), RUN).trainingLogLikelihood();
    Arrays.stream(cells).forEach(row -> row[1] *= 1e-9);

    assertThat(MixtureEM.of(Family.GAUSSIAN, 2).fit(Rows.of(cells), RUN).trainingLogLikelihood())
        .isCloseTo(before + Math.log(1e9), within(1e-6));
  }

  @Test
  void nominalColumnsGetLaplacesEstimateAndMissingCellsTheMeanOrMode() {
    double missing = Double.NaN;
    Rows rows = Rows.of(new double[][] {{1, 2, 7}, {3, 2, 8}, {missing, 0, 9}, {5, missing, -1}});
    List<ColumnKind> kinds = List.of(ColumnKind.NUMERIC, ColumnKind.NOMINAL, ColumnKind.IGNORED);
    MixtureModel model =
        MixtureEM.of(Family.GAUSSIAN, 1)
            .withRegularization(1)
            .withProfile(Profile.of(rows, kinds, RUN), new int[] {0, 4, 0})
            .fit(rows, RUN);

    assertThat(model.probabilities(0, 1))
        .containsExactly(new double[] {2 / 8.0, 1 / 8.0, 4 / 8.0, 1 / 8.0}, within(1e-12));
    assertThat(model.logDensity(rows, 2))
        .isCloseTo(Math.log(0.25 / Math.sqrt(2 * Math.PI * 3)), within(1e-12));
  }

  @Test
  void sparseRowsGiveTheModelOfDenseOnes() {
    SplittableRandom random = new SplittableRandom(5);
    double[][] cells = new double[300][80];
    for (int i = 0; i < cells.length; i++) {
      cells[i][79] = 50 + random.nextInt(3);
      for (int word = 0; word < 8; word++) {
        cells[i][(i % 3 == 0 ? 0 : 40) + random.nextInt(39)] += 1 + random.nextInt(3);
      }
    }
    double[][] memberships = new double[cells.length][];
    Arrays.setAll(memberships, i -> i % 3 == 0 ? new double[] {0.1, 0.9} : new double[] {1, 0});
    for (MixtureEM plain : Generated.solvers(2)) {
      MixtureEM em = plain.withPolishingPasses(2);
      Rows sparse = Generated.sparse(cells);
      Rows dense = Rows.of(cells);
      MixtureModel ofSparse = em.polish(em.estimate(sparse, memberships, RUN), sparse, RUN);
      MixtureModel ofDense = em.polish(em.estimate(dense, memberships, RUN), dense, RUN);

      assertThat(ofSparse.trainingLogLikelihood())
          .isCloseTo(ofDense.trainingLogLikelihood(), within(1e-6))
          .isCloseTo(ofDense.logLikelihood(sparse, RUN), within(1e-6));
    }
  }

  @Test
  void findsTopicsInWideSparseCounts() {
    SplittableRandom random = new SplittableRandom(6);
    int[][] words = new int[900][];
    double[][] counts = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      int first = i % 3 * 10_000;
      words[i] = random.ints(20, first, first + 200).distinct().sorted().toArray();
      counts[i] = Arrays.stream(words[i]).mapToDouble(word -> 1).toArray();
    }
    MixtureModel model =
        viaSummary(MixtureEM.of(Family.MULTINOMIAL, 3), Rows.sparse(30_000, words, counts), 400);

    assertThat(model.shares()).containsExactly(new double[] {0.333, 0.333, 0.333}, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void choosesTheNumberOfComponentsOnSmallDataAndOnASummary(int blobs) {
    MixtureEM em = MixtureEM.choosingUpTo(Family.GAUSSIAN, 12);

    assertThat(em.fit(Rows.of(Generated.blobs(blobs, 240, 7)), RUN).components()).isEqualTo(blobs);
    assertThat(viaSummary(em, Rows.of(Generated.blobs(blobs, 60_000, 8)), 1000).components())
        .isEqualTo(blobs);
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 16})
  void choosesANumberThatGrowthStepsOver(int blobs) {
    SplittableRandom random = new SplittableRandom(14);
    double[][] cells = new double[100 * blobs][];
    for (int i = 0; i < cells.length; i++) {
      int line = i % blobs / 4;
      int place = i % blobs % 4;
      cells[i] =
          new double[] {20 * line + random.nextGaussian(), 20 * place + random.nextGaussian()};
    }

    assertThat(MixtureEM.choosingUpTo(Family.GAUSSIAN, 30).fit(Rows.of(cells), RUN).components())
        .isEqualTo(blobs);
  }

  @Test
  void manyComponentsScoreNominalColumnsAsSingleRowsDo() {
    SplittableRandom random = new SplittableRandom(15);
    double[][] cells = new double[600][];
    Arrays.setAll(
        cells, i -> new double[] {10 * (i % 6) + random.nextGaussian(), i % 6, random.nextInt(3)});
    Rows rows = Rows.of(cells);
    List<ColumnKind> kinds = List.of(ColumnKind.NUMERIC, ColumnKind.NOMINAL, ColumnKind.NOMINAL);
    MixtureModel model =
        MixtureEM.of(Family.GAUSSIAN, 6).withProfile(Profile.of(rows, kinds, RUN)).fit(rows, RUN);
    double sum = 0;
    for (int i = 0; i < cells.length; i++) {
      sum += model.logDensity(rows, i);
    }

    assertThat(model.shares()).hasSize(6);
    assertThat(model.logLikelihood(rows, RUN)).isCloseTo(sum / cells.length, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void theChoiceDoesNotTakeWeightForEvidence(double weight) {
    double[] weights = new double[300];
    Arrays.fill(weights, weight);
    Rows rows = Rows.of(Generated.blobs(3, 300, 9)).withWeights(weights);

    assertThat(MixtureEM.choosingUpTo(Family.GAUSSIAN, 12).fit(rows, RUN).components())
        .isEqualTo(3);
  }

  @Test
  void aRareFarComponentIsKeptAndChosen() {
    double[][] cells = Generated.blobs(2, 100_000, 10);
    for (int i = 0; i < 20; i++) {
      cells[i * 5000][1] += 300;
    }
    MixtureModel model =
        viaSummary(MixtureEM.choosingUpTo(Family.GAUSSIAN, 8), Rows.of(cells), 1000);

    assertThat(model.components()).isEqualTo(3);
    assertThat(model.shares()[2]).isCloseTo(2e-4, withinPercentage(10));
    assertThat(model.means()[2][1]).isCloseTo(300, within(1.0));
  }

  @Test
  void polishingReachesTheFitOnAllRows() {
    Rows rows = Rows.of(Generated.of(Family.POISSON, 5000, 11));
    MixtureEM em = MixtureEM.of(Family.POISSON, 2);
    double best = em.fit(rows, RUN).trainingLogLikelihood();

    assertThat(viaSummary(em, rows, 30).logLikelihood(rows, RUN)).isLessThan(best - 1e-3);
    assertThat(viaSummary(em.withPolishingPasses(3), rows, 30).logLikelihood(rows, RUN))
        .isCloseTo(best, within(1e-6));
  }

  @Test
  void theThreadCountChangesNothing() {
    Rows rows = Rows.of(Generated.of(Family.GAUSSIAN, 20_000, 12));
    MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 3).withPolishingPasses(1);
    List<double[][]> means = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Run run = RUN.withThreads(threads);
      means.add(em.fit(em.objective().summarize(rows, 7000, run), run).means());
    }

    assertThat(means.get(0)).isDeepEqualTo(means.get(1));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void everyMethodEstimatesACandidatesCost(Family family) {
    Rows rows = Rows.of(Generated.of(family, 20_000, 13));
    for (KMeansMethod method : KMeansMethod.values()) {
      MixtureObjective objective = MixtureObjective.of(family, 2).withMethod(method);
      Rows summary = objective.summarize(rows, 2000, RUN).rows();
      Solution candidate = objective.candidate(CheckedRows.of(summary, RUN), RUN);

      assertThat(candidate.cost(summary, RUN))
          .isCloseTo(candidate.cost(rows, RUN), withinPercentage(8));
    }
  }

  @Test
  void theDefaultSizeGrowsWithTheParameters() {
    Rows rows = Rows.of(new double[1][30]);
    MixtureObjective diagonal = MixtureObjective.of(Family.GAUSSIAN, 10);

    assertThat(diagonal.defaultSize(rows))
        .isGreaterThan(diagonal.withCovariance(Covariance.SPHERICAL).defaultSize(rows))
        .isLessThan(diagonal.withCovariance(Covariance.FULL).defaultSize(rows))
        .isLessThan(MixtureObjective.of(Family.GAUSSIAN, 20).defaultSize(rows));
  }
}
