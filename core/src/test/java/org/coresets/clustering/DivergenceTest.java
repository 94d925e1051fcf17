package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.around;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.join;
import static org.coresets.clustering.Samples.map;
import static org.coresets.clustering.Samples.sparse;

import java.util.List;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;

class DivergenceTest {
  @Test
  void mahalanobisCostAroundTheMeanIsRowsTimesRank() {
    double[][] points =
        map(cloud(500, 2, 1), x -> new double[] {1e6 * x[0], 4, x[0] + x[1], x[0] - x[1]});
    for (Rows rows : List.of(Rows.of(points), sparse(points))) {
      assertThat(HardClustering.bregman(1, Divergence.MAHALANOBIS).fit(rows, RUN).trainingCost())
          .isCloseTo(500 * 2, withinPercentage(1e-6));
    }
  }

  @Test
  void mahalanobisIgnoresALinearMap() {
    double[][] points = cloud(400, 2, 2);
    Rows sheared = Rows.of(map(points, x -> new double[] {x[0] + 30 * x[1] + 5, x[1] / 100}));
    HardClustering solver = HardClustering.bregman(4, Divergence.MAHALANOBIS);
    assertThat(solver.fit(sheared, RUN).assign(sheared, RUN))
        .isEqualTo(solver.fit(Rows.of(points), RUN).assign(Rows.of(points), RUN));
  }

  @Test
  void mahalanobisRefusesWideData() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                BregmanObjective.of(2, Divergence.MAHALANOBIS)
                    .summarize(Rows.of(new double[2][1001]), RUN))
        .withMessageContaining("at most 1000 columns");
  }

  @Test
  void nearValuesKeepTheirDigits() {
    Rows rows = Rows.of(new double[][] {{1e12 - 3}, {1e12 + 3}});
    // To second order, the terms are (x - c)² / 2c and (x - c)² / 2c².
    assertThat(HardClustering.bregman(1, Divergence.KL).fit(rows, RUN).trainingCost())
        .isCloseTo(9e-12, withinPercentage(1e-6));
    assertThat(HardClustering.bregman(1, Divergence.ITAKURA_SAITO).fit(rows, RUN).trainingCost())
        .isCloseTo(9e-24, withinPercentage(1e-6));
  }

  @Test
  void similarityComesFromTheWidestColumn() {
    Rows rows = Rows.of(new double[][] {{2, 100}, {8, 200}});
    assertThat(Divergence.KL.similarity(rows, RUN)).isEqualTo(0.25);
    assertThat(Divergence.ITAKURA_SAITO.similarity(rows, RUN)).isEqualTo(0.0625);
    assertThat(Divergence.MAHALANOBIS.similarity(rows, RUN)).isEqualTo(1);
    assertThat(Divergence.KL.similarity(sparse(new double[][] {{2, 0}, {8, 1}}), RUN)).isZero();
  }

  @Test
  void allZeroCountRowsFormACluster() {
    double[][] points = join(new double[500][2], around(new double[][] {{9, 9}}, 500, 3));
    Coreset coreset = BregmanObjective.of(2, Divergence.KL).summarize(Rows.of(points), 100, RUN);
    ClusterModel model = HardClustering.bregman(2, Divergence.KL).fit(coreset, RUN);
    assertThat(model.centres()[model.nearest(new double[2])]).containsExactly(0, 0);
    assertThat(model.clusterWeights()).containsExactly(new double[] {500, 500}, within(1e-9));
  }

  @Test
  void aValueOutsideTheDomainIsNamed() {
    assertNamed(Divergence.KL, -1);
    assertNamed(Divergence.ITAKURA_SAITO, 0);
  }

  private static void assertNamed(Divergence divergence, double value) {
    double[][] points = cloud(5, 3, 4);
    ClusterModel model = HardClustering.bregman(2, divergence).fit(Rows.of(points), RUN);
    points[3][1] = value;
    for (Rows form : List.of(Rows.of(points), sparse(points))) {
      Rows rows = form.withWeights(new double[] {0, 1, 1, 1, 1});
      List<Runnable> uses =
          List.of(
              () -> BregmanObjective.of(2, divergence).summarize(rows, RUN),
              () -> HardClustering.bregman(2, divergence).fit(rows, RUN),
              () -> model.assign(rows, RUN),
              () -> model.nearest(rows, 3));
      for (Runnable use : uses) {
        assertThatIllegalArgumentException()
            .isThrownBy(use::run)
            .withMessageContaining("row 3, column 1 is " + value);
      }
    }
  }
}
