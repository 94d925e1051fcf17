package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.coresets.TestData;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KMeansSweepTest {
  private static final Run RUN = Run.seeded(1);

  private static KMeansSweep viaSummary(double[][] cells, int most) {
    return KMeansSweep.of(
        KMeansObjective.of(most).summarize(Rows.of(cells), RUN).rows(), most, RUN);
  }

  /**
   * Unit Gaussians on a grid whose lines are 8 or more apart, with sizes from 1 down to 1/ratio.
   */
  private static double[][] unequalBlobs(int k, double ratio) {
    double[][] centres = new double[k][];
    Arrays.setAll(centres, c -> new double[] {8 * (c % 2), 30 * (c / 2 % 4), 12 * (c / 8)});
    int[] counts = new int[k];
    Arrays.setAll(counts, c -> (int) (5000 * Math.pow(ratio, -c / (k - 1.0))));
    return TestData.blobs(k, centres, counts);
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "3, 100", "7, 20", "16, 50", "30, 30"})
  void findsTheTrueNumberOfUnequalClusters(int k, double ratio) {
    KMeansSweep sweep = viaSummary(unequalBlobs(k, ratio), 30);

    assertThat(sweep.model().clusters()).isEqualTo(k);
    assertThat(sweep.standsOut()).isTrue();
    assertThat(sweep.verdict()).startsWith("k = " + k + " stands out");
    assertThat(sweep.model().clusterWeights()[0]).isCloseTo(5000, withinPercentage(5));
  }

  @Test
  void findsALightClusterThatTheCheapestFitOverlooks() {
    double[][] cells = TestData.blobs(1, new double[][] {{0, 0}, {7, 0}}, 20_000, 100);
    double[] cheapest = KMeans.of(2).fit(Rows.of(cells), RUN).clusterWeights();

    assertThat(Math.min(cheapest[0], cheapest[1])).isGreaterThan(5000);
    assertThat(viaSummary(cells, 8).model().clusterWeights()[1]).isBetween(80.0, 125.0);
  }

  @ParameterizedTest
  @CsvSource({"3000, 1", "3000, 2", "3000, 10", "20, 1", "100, 300"})
  void noNumberStandsOutInOneGaussianOrBox(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(rows + columns);
    for (DoubleSupplier cell : List.<DoubleSupplier>of(random::nextGaussian, random::nextDouble)) {
      double[][] cells = new double[rows][];
      Arrays.setAll(cells, i -> DoubleStream.generate(cell).limit(columns).toArray());
      KMeansSweep sweep = viaSummary(cells, 12);

      assertThat(sweep.standsOut()).isFalse();
      assertThat(sweep.verdict()).startsWith("No k stands out");
    }
  }

  @Test
  void noNumberStandsOutAmongIndependentIndicators() {
    SplittableRandom random = new SplittableRandom(5);
    double[][] cells = new double[2000][24];
    for (double[] row : cells) {
      for (int first = 0; first < row.length; first += 4) {
        row[first + (int) (4 * Math.pow(random.nextDouble(), 2))] = 1;
      }
    }

    assertThat(viaSummary(cells, 20).standsOut()).isFalse();
  }

  @Test
  void saysWhenTheLimitIsTooLow() {
    KMeansSweep sweep = viaSummary(unequalBlobs(8, 2), 5);

    assertThat(sweep.standsOut()).isFalse();
    assertThat(sweep.verdict()).contains("more separate clusters than the limit of 5");
  }

  @Test
  void theFiguresAreThoseWorkedOutByHand() {
    Rows rows =
        Rows.of(new double[][] {{0}, {2}, {10}, {14}}).withWeights(new double[] {1, 3, 1, 1});
    KMeansSweep sweep = KMeansSweep.of(rows, 30, RUN);
    double silhouettes = (1 - 2 / 12.0) + 3 * (1 - 2 / 10.0) + (1 - 4 / 8.5) + (1 - 4 / 12.5);

    assertThat(sweep.largest()).isEqualTo(4);
    assertThat(sweep.cost(1)).isCloseTo(158, within(1e-9));
    assertThat(sweep.cost(2)).isCloseTo(3 + 8, within(1e-9));
    assertThat(sweep.silhouette(1)).isNaN();
    assertThat(sweep.silhouette(2)).isCloseTo(silhouettes / 6, within(1e-9));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sweep.cost(5))
        .withMessageContaining("1 to 4");
  }

  @Test
  void aSummaryGivesTheSilhouetteOfAllRows() {
    // Two unit Gaussians 20 apart: the mean distance within one is 2 / √π.
    double[][] cells = TestData.blobs(2, new double[][] {{0}, {20}}, 30_000, 3000);

    assertThat(viaSummary(cells, 4).silhouette(2))
        .isCloseTo(1 - 2 / Math.sqrt(Math.PI) / 20, within(0.003));
  }

  @Test
  void neitherThreadsNorSparseRowsNorTheWeightsScaleChangeTheResult() {
    double[][] cells = TestData.blobs(3, new double[][] {{0, 0}, {9, 0}, {0, 9}}, 300, 100, 30);
    double[] tiny = new double[cells.length];
    Arrays.fill(tiny, 1e-100);
    KMeansSweep one = KMeansSweep.of(Rows.of(cells), 6, RUN.withThreads(1));

    assertThat(KMeansSweep.of(Rows.of(cells), 6, RUN.withThreads(3)).cost(6))
        .isEqualTo(one.cost(6));
    for (Rows rows : List.of(TestData.sparse(cells), Rows.of(cells).withWeights(tiny))) {
      KMeansSweep other = KMeansSweep.of(rows, 6, RUN);
      assertThat(other.model().clusters()).isEqualTo(3);
      assertThat(other.silhouette(3)).isCloseTo(one.silhouette(3), within(1e-6));
    }
  }

  @Test
  void equalRowsMakeOneCluster() {
    KMeansSweep sweep = KMeansSweep.of(Rows.of(new double[50][2]), 30, RUN);

    assertThat(sweep.model().clusters()).isEqualTo(1);
    assertThat(sweep.standsOut()).isFalse();
  }
}
