package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.clustering.Samples.BLOBS;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.around;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.join;
import static org.coresets.clustering.Samples.kept;
import static org.coresets.clustering.Samples.map;
import static org.coresets.clustering.Samples.radius;
import static org.coresets.clustering.Samples.sparse;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every objective and method of this package, with its solver, on input that breaks naive code. */
@ParameterizedClass
@EnumSource(HardInputTest.Problem.class)
class HardInputTest {
  private static final int SIZE = 200;
  private static final double LAMBDA = 1e6;

  enum Problem {
    K_MEDIAN,
    K_MEDIAN_SENSITIVITY,
    K_MEDIAN_RING,
    K_CENTER,
    DP_MEANS,
    DP_MEANS_SENSITIVITY,
    MAHALANOBIS,
    KL,
    KL_SENSITIVITY,
    ITAKURA_SAITO,
    GRID,
    RING,
    LINES,
    K_MEDIAN_LINES,
    BALL
  }

  private final Problem problem;

  HardInputTest(Problem problem) {
    this.problem = problem;
  }

  private Divergence divergence() {
    return switch (problem) {
      case MAHALANOBIS -> Divergence.MAHALANOBIS;
      case KL, KL_SENSITIVITY -> Divergence.KL;
      case ITAKURA_SAITO -> Divergence.ITAKURA_SAITO;
      default -> Divergence.SQUARED_EUCLIDEAN;
    };
  }

  private Objective objective(int k) {
    KMeansMethod method =
        Arrays.stream(KMeansMethod.values())
            .filter(candidate -> problem.name().endsWith(candidate.name()))
            .findFirst()
            .orElse(KMeansMethod.STRATIFIED);
    return switch (problem) {
      case K_MEDIAN, K_MEDIAN_SENSITIVITY, K_MEDIAN_RING, K_MEDIAN_LINES ->
          KMedianObjective.of(k).withMethod(method);
      case K_CENTER -> KCenterObjective.of(k);
      case DP_MEANS, DP_MEANS_SENSITIVITY -> DPMeansObjective.of(LAMBDA).withMethod(method);
      case BALL -> EnclosingBallObjective.of(0.01);
      default -> BregmanObjective.of(k, divergence()).withMethod(method);
    };
  }

  private double[][] centres(Coreset coreset, int k, Run run) {
    return switch (problem) {
      case K_MEDIAN, K_MEDIAN_SENSITIVITY, K_MEDIAN_RING, K_MEDIAN_LINES ->
          HardClustering.kMedian(k).fit(coreset, run).centres();
      case K_CENTER -> KCenter.of(k).fit(coreset, run).centres();
      case DP_MEANS, DP_MEANS_SENSITIVITY -> DPMeans.of(LAMBDA).fit(coreset, run).centres();
      case BALL -> new double[][] {EnclosingBall.of(coreset.rows(), 1e-6, run).centre()};
      default -> HardClustering.bregman(k, divergence()).fit(coreset, run).centres();
    };
  }

  private double[][] centres(Rows rows, int k, Run run) {
    return centres(objective(k).summarize(rows, SIZE, run), k, run);
  }

  /**
   * There is one centre at each expected place; the ball's centre serves them as a ball's would.
   */
  private void assertFinds(double[][] expected, Rows rows, double tolerance) {
    double[][] found = centres(rows, expected.length, RUN);
    if (problem == Problem.BALL) {
      double least = EnclosingBall.of(Rows.of(expected), 1e-6, RUN).radius();
      assertThat(radius(expected, found)).isLessThanOrEqualTo(1.01 * least + tolerance);
    } else {
      assertThat(found.length).isEqualTo(expected.length);
      assertThat(radius(expected, found)).isLessThanOrEqualTo(tolerance);
    }
  }

  private static final class Million {
    static final double[][] FAR = {{2e9, 30}, {30, 2e9}};
    static final double[][] POINTS = join(around(new double[][] {{500, 500}}, 1_000_000, 1), FAR);
  }

  @Test
  void keepsAHandfulOfFarRowsAmongAMillion() {
    double[][] expected = join(Million.FAR, new double[] {500, 500});
    assertFinds(expected, Rows.of(Million.POINTS), 2);
  }

  @Test
  void findsClustersInSortedRows() {
    assertFinds(BLOBS, Rows.of(around(BLOBS, 2000, 2)), 2);
  }

  @Test
  void sparseRowsGiveTheSameAnswer() {
    double zero = problem == Problem.ITAKURA_SAITO ? 1 : 0;
    double[][] places = {{200, zero, zero}, {zero, 200, zero}, {zero, zero, 200}};
    double[][] points =
        map(around(places, 500, 3), x -> Arrays.stream(x).map(v -> v < 100 ? zero : v).toArray());
    assertFinds(places, sparse(points), 2);
  }

  @Test
  void fewerDistinctRowsThanClusters() {
    double[][] places = {{0.1, 0.7}, {300.3, 0.7}};
    double[][] points =
        IntStream.range(0, 1000).mapToObj(i -> places[i % 2]).toArray(double[][]::new);
    double[][] found = centres(Rows.of(points), 5, RUN);
    assertThat(found.length).isEqualTo(problem == Problem.BALL ? 1 : 2);
    assertThat(radius(places, found)).isCloseTo(problem == Problem.BALL ? 150.1 : 0, within(1e-9));
  }

  @Test
  void oneRowOrIdenticalRows() {
    double[] point = {0.3, 7};
    for (int rows : new int[] {1, 1000}) {
      double[][] points = Collections.nCopies(rows, point).toArray(new double[0][]);
      assertThat(centres(Rows.of(points), 3, RUN)).isDeepEqualTo(new double[][] {point});
    }
  }

  @Test
  void rowsOfWeightZeroAreAbsent() {
    double[][] points = around(BLOBS, 300, 4);
    double[][] padded = join(new double[][] {{-1e9, Double.NaN}}, points);
    double[] weights = IntStream.range(0, padded.length).mapToDouble(i -> Math.min(i, 1)).toArray();
    Rows rows = Rows.of(padded).withWeights(weights);
    assertThat(kept(objective(3).summarize(rows, SIZE, RUN), padded))
        .isDeepEqualTo(kept(objective(3).summarize(Rows.of(points), SIZE, RUN), points));
    assertThat(centres(rows, 3, RUN)).isDeepEqualTo(centres(Rows.of(points), 3, RUN));
  }

  @Test
  void weightsSixteenOrdersApart() {
    double[][] points = join(around(BLOBS, 300, 5), BLOBS);
    double[] weights =
        IntStream.range(0, points.length).mapToDouble(i -> i < 900 ? 1e-8 : 1e8).toArray();
    boolean weightless = problem == Problem.K_CENTER || problem == Problem.BALL;
    assertFinds(BLOBS, Rows.of(points).withWeights(weights), weightless ? 2 : 1e-6);
  }

  @Test
  void anOffsetThatDwarfsTheSpread() {
    UnaryOperator<double[]> late = x -> new double[] {x[0] + 1.7e12, x[1] + 1.7e12};
    assertFinds(map(BLOBS, late), Rows.of(map(around(BLOBS, 500, 6), late)), 2);
  }

  @Test
  void constantAndRepeatedColumns() {
    UnaryOperator<double[]> padded = x -> new double[] {0.1, x[0], x[1], x[0]};
    assertFinds(map(BLOBS, padded), Rows.of(map(around(BLOBS, 500, 7), padded)), 2);
  }

  @Test
  void aSummaryCanBeSummarisedAgain() {
    assertFinds(BLOBS, objective(3).summarize(Rows.of(around(BLOBS, 1000, 8)), 600, RUN).rows(), 2);
  }

  @Test
  void keepsTheTotalWeightAndLeavesTheDataAlone() {
    double[][] points = cloud(3000, 2, 9);
    double[] weights = new SplittableRandom(9).doubles(3000, 1, 3).toArray();
    double[] weightsBefore = weights.clone();
    Coreset coreset = objective(3).summarize(Rows.of(points).withWeights(weights), SIZE, RUN);
    centres(coreset, 3, RUN);
    assertThat(coreset.size()).isLessThanOrEqualTo(SIZE);
    double percent = problem.name().endsWith("SENSITIVITY") ? 15 : 1e-9;
    assertThat(coreset.totalWeight())
        .isCloseTo(Arrays.stream(weights).sum(), withinPercentage(percent));
    assertThat(points).isDeepEqualTo(cloud(3000, 2, 9));
    assertThat(weights).isEqualTo(weightsBefore);
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Rows rows = Rows.of(cloud(20_000, 3, 10));
    assertThat(centres(rows, 4, RUN.withThreads(3)))
        .isDeepEqualTo(centres(rows, 4, RUN.withThreads(1)));
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> centres(Rows.of(cloud(1000, 2, 11)), 3, RUN))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void namesWhatCannotBeUsed() {
    Rows two = Rows.of(new double[][] {{1, 2}, {3, 4}});
    assertRefused(two.withWeights(new double[] {1, -1}), "weight of row 1");
    assertRefused(two.withWeights(new double[] {Double.NaN, 1}), "weight of row 0");
    assertRefused(
        Rows.of(new double[][] {{1, 2}, {3, Double.POSITIVE_INFINITY}}), "row 1, column 1");
    assertRefused(Rows.of(new double[0][]), "no rows");
  }

  private void assertRefused(Rows rows, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> objective(2).summarize(rows, RUN))
        .withMessageContaining(cause);
  }
}
