package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.around;
import static org.coresets.clustering.Samples.bestPartition;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.radius;

import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DPMeansTest {
  @Test
  void twoRowsSplitExactlyWhenThatPays() {
    // One cluster costs 3 * 1 + 1 * 9 = 12 more in distances than two.
    Rows rows = Rows.of(new double[][] {{0}, {4}}).withWeights(new double[] {3, 1});
    assertThat(DPMeans.of(11.9).fit(rows, RUN).trainingCost()).isCloseTo(23.8, within(1e-12));
    ClusterModel one = DPMeans.of(12.1).fit(rows, RUN);
    assertThat(one.centres()).isDeepEqualTo(new double[][] {{1}});
    assertThat(one.cost(rows, RUN)).isCloseTo(24.1, within(1e-12));
    assertThat(DPMeans.defaultLambda(rows, RUN)).isCloseTo(0.12, within(1e-12));
  }

  @Test
  void comesCloseToBruteForce() {
    for (int seed = 0; seed < 12; seed++) {
      double[][] points = cloud(6, 2, seed);
      double[] ones = {1, 1, 1, 1, 1, 1};
      double lambda = 1 + 3 * seed;
      double best =
          bestPartition(
              6,
              6,
              part ->
                  lambda + HardClusteringTest.Cost.SQUARED_EUCLIDEAN.ofPart(points, ones, part));
      assertThat(DPMeans.of(lambda).fit(Rows.of(points), RUN).trainingCost())
          .isBetween(best - 1e-9, 1.03 * best);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "SENSITIVITY"})
  void countsManyClustersFromASummary(KMeansMethod method) {
    double[][] places =
        IntStream.range(0, 64)
            .mapToObj(i -> new double[] {20.0 * (i % 8), 20.0 * (i >> 3)})
            .toArray(double[][]::new);
    Rows rows = Rows.of(around(places, 500, 1));
    Coreset coreset = DPMeansObjective.of(2000).withMethod(method).summarize(rows, RUN);
    double[][] centres = DPMeans.of(2000).fit(coreset, RUN).centres();
    assertThat(coreset.size()).isBetween(4001, rows.size() / 2);
    assertThat(centres.length).isEqualTo(64);
    assertThat(radius(places, centres)).isLessThan(0.3);
  }

  @Test
  void aSenselessLambdaIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DPMeans.of(1e-12).withRestarts(1).fit(Rows.of(cloud(2100, 2, 1)), RUN))
        .withMessageContaining("more than 2000 clusters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DPMeans.of(0))
        .withMessageContaining("Lambda");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DPMeansObjective.of(Double.NaN))
        .withMessageContaining("Lambda");
  }
}
