package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.subspace.Shapes.RUN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Sampler;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubspaceTest {
  @Test
  void aWeightedCrossHasItsClosedForm() {
    double offset = 1.7e12;
    double[][] cells = {
      {offset + 3, 4, 7}, {offset - 3, -4, 7}, {offset + 4, -3, 7}, {offset - 4, 3, 7}, {0, 0, 0}
    };
    Rows rows = Rows.of(cells).withWeights(new double[] {3, 3, 1, 1, 0});
    Subspace all = Subspace.fit(rows, 5, RUN);
    assertThat(all.mean()).containsExactly(offset, 0, 7);
    assertThat(all.variances()).containsExactly(new double[] {18.75, 6.25}, within(1e-12));
    assertThat(all.components()[0]).containsExactly(new double[] {0.6, 0.8, 0}, within(1e-12));
    assertThat(all.project(new Row().wrap(cells[2])))
        .containsExactly(new double[] {0, 5}, within(1e-12));
    assertThat(all.explaining(0.7).cost(rows, RUN)).isCloseTo(50, within(1e-9));
    assertThat(all.explaining(0.8).dimensions()).isEqualTo(2);
  }

  @Test
  void iterationOnWideRowsFindsWhatTheExactMethodFinds() {
    double[][] narrow =
        Shapes.cloud(300, IntStream.range(0, 40).mapToDouble(c -> 10.0 / (c + 1)).toArray());
    // Sixteen copies of each column, at a quarter of its size, keep all distances.
    double[][] copies = new double[narrow.length][];
    Arrays.setAll(
        copies, i -> IntStream.range(0, 640).mapToDouble(c -> narrow[i][c / 16] / 4).toArray());
    int[][] indices = new int[narrow.length][];
    Arrays.fill(indices, IntStream.range(0, 640).map(c -> 3 * c).toArray());
    Subspace exact = Subspace.fit(Rows.of(narrow), 4, RUN);
    Rows rows = Rows.sparse(2000, indices, copies);
    Subspace wide = Subspace.fit(rows, 4, RUN);
    assertThat(wide.cost(rows, RUN))
        .isCloseTo(exact.cost(Rows.of(narrow), RUN), withinPercentage(0.001));
    assertThat(wide.variances()).containsExactly(exact.variances(), within(1e-4));
    assertThat(wide.totalVariance()).isCloseTo(exact.totalVariance(), within(1e-9));
  }

  @Test
  void wideSparseRowsOfLowRankAreFittedExactly() {
    Rows rows = Shapes.threeSparseRays(6000);
    Subspace subspace =
        Subspace.fit(SubspaceObjective.of(4).summarize(rows, 100, RUN).rows(), 4, RUN);
    assertThat(subspace.dimensions()).isEqualTo(3);
    assertThat(subspace.cost(rows, RUN)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "LEVERAGE"})
  void farRowsAmongAMillionSetTheFirstComponent(SubspaceMethod method) {
    double[][] cells = Shapes.cloud(1_000_000, 3, 1, 0);
    for (int row : new int[] {3, 500_000, 999_999}) {
      cells[row][2] = 1e8;
    }
    Rows summary =
        SubspaceObjective.of(2).withMethod(method).summarize(Rows.of(cells), 1000, RUN).rows();
    // What is left is the second column, of variance 1.
    assertThat(Subspace.fit(summary, 2, RUN).cost(Rows.of(cells), RUN))
        .isCloseTo(1e6, withinPercentage(1));
  }

  @Test
  void heavyRowsDoNotHideTheOthers() {
    double[][] cells = Shapes.cloud(5000, 1, 5, 1);
    cells[7] = new double[] {1, 0, 0};
    cells[8] = new double[] {-1, 0, 0};
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> i == 7 || i == 8 ? 1e16 : 1);
    Rows rows = Rows.of(cells).withWeights(weights);
    Subspace subspace =
        Subspace.fit(SubspaceObjective.of(2).summarize(rows, 500, RUN).rows(), 2, RUN);
    assertThat(subspace.cost(rows, RUN)).isCloseTo(5000, withinPercentage(5));
  }

  @Test
  void leverageSamplingIsUnbiased() {
    Rows rows = Rows.of(Shapes.cloud(3000, 5, 2, 1));
    Subspace other = Subspace.fit(Rows.of(Shapes.cloud(10, 1, 1, 9)), 1, RUN);
    Sampler sampler =
        SubspaceObjective.of(1).withMethod(SubspaceMethod.LEVERAGE).samplerOf(rows, 100, RUN);
    double mean =
        IntStream.range(0, 300)
            .mapToDouble(seed -> other.cost(sampler.draw(100, Run.seeded(seed)).rows(), RUN))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(other.cost(rows, RUN), withinPercentage(2));
  }

  @Test
  void identicalRowsHaveNoComponents() {
    for (int size : new int[] {1, 100}) {
      double[][] cells = new double[size][];
      Arrays.fill(cells, new double[] {0.1, 5});
      Subspace subspace =
          Subspace.fit(SubspaceObjective.of(2).summarize(Rows.of(cells), 10, RUN).rows(), 2, RUN);
      assertThat(subspace.dimensions()).isZero();
      assertThat(subspace.mean()).containsExactly(0.1, 5);
    }
  }

  @Test
  void threadsChangeNothing() {
    Rows rows = Rows.of(Shapes.cloud(40_000, 5, 2, 1));
    assertThat(SubspaceObjective.of(2).summarize(rows, 200, RUN.withThreads(1)).weights())
        .isEqualTo(SubspaceObjective.of(2).summarize(rows, 200, RUN.withThreads(3)).weights());
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> Subspace.fit(Rows.of(new double[][] {{1}, {Double.NaN}}), 1, RUN))
        .hasMessageContaining("row 1, column 0");
    assertThatThrownBy(() -> SvdSummary.of(Rows.of(new double[0][]), 1, RUN))
        .hasMessageContaining("no rows");
    assertThatThrownBy(() -> SubspaceObjective.of(0)).hasMessageContaining("dimensions");
  }
}
