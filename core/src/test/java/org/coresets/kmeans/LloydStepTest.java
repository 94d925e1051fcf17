package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class LloydStepTest {
  private static final Run RUN = Run.seeded(1);
  private static final double[][] CENTRES = {{1, 1}, {9, 1}, {99, 99}};

  @Test
  void denseSparseAndWeightlessPartsGiveTheMeansAndTheirCost() {
    LloydStep step = LloydStep.from(CENTRES);
    step.add(Rows.of(new double[][] {{0, 0}, {10, 2}}).withWeights(new double[] {3, 1}), RUN);
    step.add(Rows.of(new double[][] {{5, 5}}).withWeights(new double[] {0}), RUN);
    LloydStep other = LloydStep.from(CENTRES);
    other.add(Rows.sparse(2, new int[][] {{1}, {0}}, new double[][] {{4}, {12}}), RUN);
    step.merge(other);

    assertThat(step.centres()).isDeepEqualTo(new double[][] {{0, 1}, {11, 1}, {99, 99}});
    assertThat(step.cost()).isCloseTo(3 * 1 + 9 + 2 + 2, within(1e-9));
  }

  @Test
  void theCosineCountsRowsAtUnitLengthAndARowOfZerosCostsOne() {
    LloydStep step = LloydStep.byCosine(new double[][] {{5, 1}});
    step.add(Rows.of(new double[][] {{7, 0}, {0, 0.1}, {0, 0}}), RUN);
    double half = Math.sqrt(0.5);
    assertThat(step.centres()[0]).containsExactly(new double[] {half, half}, within(1e-12));
    assertThat(step.cost()).isCloseTo(2 * (1 - half) + 1, within(1e-12));
  }

  @Test
  void otherCentresOrColumnsAreRefused() {
    LloydStep step = LloydStep.from(CENTRES);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> step.merge(LloydStep.from(new double[][] {{1, 1}})))
        .withMessageContaining("different centres");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> step.add(Rows.of(new double[][] {{1}}), RUN))
        .withMessageContaining("column");
  }
}
