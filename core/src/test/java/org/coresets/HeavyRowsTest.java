package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The weights keep their limit, but a sample that repeats the heavy row does not. */
class HeavyRowsTest {
  private static final double HEAVY = 9e99;

  private static Rows rows() {
    double[] weights = new double[4200];
    Arrays.setAll(weights, i -> i == 2100 ? HEAVY : 1);
    return Rows.of(TestData.skewed(1, weights.length, 2, 0)).withWeights(weights);
  }

  @ParameterizedTest
  @EnumSource(names = {"K_MEANS", "K_MEDIAN", "DP_MEANS", "GAUSSIAN"})
  void aSummaryKeepsTheWeight(ObjectiveType type) {
    Rows rows = rows();
    for (int seed = 0; seed < 12; seed++) {
      assertThat(type.create(3).summarize(rows, 100, Run.seeded(seed)).totalWeight())
          .isCloseTo(HEAVY, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"K_MEANS", "GAUSSIAN", "SUBSPACE"})
  void candidatesHaveACost(ObjectiveType type) {
    MeasurableObjective objective = (MeasurableObjective) type.create(1);
    CheckedRows rows = CheckedRows.of(rows(), Run.seeded(0));
    for (int seed = 0; seed < 40; seed++) {
      Run run = Run.seeded(seed);
      assertThat(objective.candidate(rows, run).cost(rows, run)).isFinite();
    }
  }

  @Test
  void manyClustersAreFitted() {
    for (int seed = 0; seed < 4; seed++) {
      assertThat(KMeans.of(64).withRestarts(1).fit(rows(), Run.seeded(seed)).clusters())
          .isEqualTo(64);
    }
  }
}
