package org.coresets.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class UncopiedFitTest {
  /** Each group has a column of 100, and two columns of 1 that take turns, 0.5 from their mean. */
  @Test
  void findsTheGroupsWithoutACopyOfTheRows() {
    int[][] columns = new int[600][];
    double[][] values = new double[600][];
    for (int i = 0; i < columns.length; i++) {
      int first = 1000 * (i % 3);
      columns[i] = new int[] {first, first + 1 + i % 2};
      values[i] = new double[] {100, 1};
    }
    Run run = Run.seeded(1);
    CheckedRows rows = CheckedRows.of(Rows.sparse(5000, columns, values), run);

    SparseAssignment fit = new SparseKMeans(3, false).fitUncopied(rows, run);

    assertThat(fit.clusterWeights()).containsExactly(200, 200, 200);
    assertThat(fit.cost()).isCloseTo(600 * 0.5, within(1e-6));
  }
}
