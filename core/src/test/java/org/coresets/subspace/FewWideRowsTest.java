package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.TestData;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Narrow rows, turned into 4,000 columns, must keep the variances that the narrow path finds. */
class FewWideRowsTest {
  private static final Run RUN = Run.seeded(1);
  private static final int ROWS = 37;
  private static final int COPIES = 100;
  private static final double[][] NARROW = TestData.skewed(1, ROWS, 40, 0.5);
  private static final double[] WEIGHTS = new Random(1).doubles(ROWS, 0.1, 10).toArray();

  /** Repeats every column at a tenth of its size, which keeps all distances. */
  private static double[][] widened(double[][] cells) {
    return Arrays.stream(cells)
        .map(
            row ->
                IntStream.range(0, COPIES * row.length)
                    .mapToDouble(j -> row[j / COPIES] / 10)
                    .toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void componentsAreExact(boolean sparse) {
    Subspace narrow = Subspace.fit(Rows.of(NARROW).withWeights(WEIGHTS), 50, RUN);
    double[][] cells = widened(NARROW);
    Rows rows = (sparse ? TestData.sparse(cells) : Rows.of(cells)).withWeights(WEIGHTS);
    double[][] expected = widened(narrow.components());
    for (Subspace wide :
        List.of(Subspace.fit(rows, 50, RUN), SvdSummary.of(rows, 50, RUN).subspace(50))) {
      assertThat(wide.variances())
          .hasSize(ROWS - 1)
          .containsExactly(narrow.variances(), within(1e-10));
      assertThat(wide.totalVariance()).isCloseTo(narrow.totalVariance(), within(1e-9));
      for (int a = 0; a < expected.length; a++) {
        assertThat(TestData.squaredDistance(wide.components()[a], expected[a])).isLessThan(1e-16);
      }
    }
  }

  @Test
  void aWildCellHidesNoOtherDirectionFromTheSvdSummary() {
    double[][] cells = TestData.skewed(1, ROWS, 40, 0.5);
    cells[3][3] = 1e9;
    double expected = Subspace.fit(Rows.of(cells), 2, RUN).variances()[1];
    assertThat(SvdSummary.of(Rows.of(widened(cells)), 50, RUN).subspace(2).variances()[1])
        .isCloseTo(expected, within(1e-4 * expected));
  }

  @Test
  void aSummaryThatCannotFitTheHeapIsRefusedWithItsSize() {
    Rows rows = Rows.sparse(1 << 28, new int[5000][0], new double[5000][0]);
    assertThatThrownBy(() -> SvdSummary.of(rows, 1000, RUN)).hasMessageContainingAll("MB", "-Xmx");
  }
}
