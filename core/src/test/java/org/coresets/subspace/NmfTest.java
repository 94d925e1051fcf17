package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.subspace.Shapes.RUN;

import java.util.Arrays;
import java.util.Random;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NmfTest {
  @Test
  void nonNegativeLeastSquaresMeetsItsOptimalityConditions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      // With up to eight vectors in five columns, some depend on others.
      double[][] parts = new double[1 + trial % 8][];
      Arrays.setAll(parts, a -> random.doubles(5).toArray());
      double[] target = random.doubles(5, -0.2, 1).toArray();
      double[] amounts = new NmfModel(parts).transform(new Row().wrap(target));
      double[] gap = Vectors.combine(parts, amounts, 5);
      Vectors.addTo(gap, target, -1);
      for (int a = 0; a < parts.length; a++) {
        assertThat(amounts[a]).isNotNegative();
        assertThat(Vectors.dot(gap, parts[a])).isBetween(-1e-9, amounts[a] > 0 ? 1e-9 : 99);
      }
    }
  }

  @Test
  void onePartIsTheTopSingularVector() {
    // The weighted sum of outer products is [[5, 2], [2, 2]], with eigenvalues 6 and 1.
    Rows rows =
        Rows.of(new double[][] {{1, 1}, {1, 0}, {9, 9}}).withWeights(new double[] {2, 3, 0});
    NmfModel model = Nmf.of(1).fit(rows, RUN);
    assertThat(model.parts()[0])
        .containsExactly(new double[] {2 / Math.sqrt(5), 1 / Math.sqrt(5)}, within(1e-3));
    assertThat(model.cost(rows, RUN)).isCloseTo(1, within(1e-5));
  }

  @Test
  void findsPlantedPartsInWideSparseRows() {
    Rows rows = Shapes.threeSparseRays(3000);
    Nmf nmf = Nmf.of(3).withRestarts(1);
    NmfModel model = nmf.fit(nmf.objective().summarize(rows, 100, RUN).rows(), RUN);
    assertThat(model.cost(rows, RUN)).isLessThan(1e-6);
    double[] amounts = model.transform(new Row().wrap(new int[] {1, 19_991}, new double[] {6, 8}));
    assertThat(Arrays.stream(amounts).sorted().toArray())
        .containsExactly(new double[] {0, 0, 10}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1e5, 1", "1, 1e16"})
  void aFewFarOrHeavyRowsGetAPart(double value, double weight) {
    double[][] cells = new double[100_000][];
    Random random = new Random(1);
    Arrays.setAll(
        cells,
        i ->
            i % 40_000 == 1
                ? new double[] {0, 0, value}
                : new double[] {random.nextDouble(), random.nextDouble(), 0});
    Rows rows =
        Rows.of(cells)
            .withWeights(
                Arrays.stream(cells).mapToDouble(row -> row[2] > 0 ? weight : 1).toArray());
    Nmf nmf = Nmf.of(2);
    // The other part is the diagonal, from which the mean squared distance is 1/12.
    assertThat(nmf.fit(nmf.objective().summarize(rows, 1000, RUN).rows(), RUN).cost(rows, RUN))
        .isCloseTo(100_000 / 12.0, withinPercentage(2));
  }

  @Test
  void tooFewRowsLeavePartsOfZeros() {
    assertThat(Nmf.of(2).fit(Rows.of(new double[][] {{0, 2}}), RUN).parts())
        .isDeepEqualTo(new double[][] {{0, 1}, {0, 0}});
    assertThat(Nmf.of(1).fit(Rows.of(new double[3][2]), RUN).parts())
        .isDeepEqualTo(new double[1][2]);
  }

  @Test
  void aNegativeValueIsNamed() {
    Rows rows = Rows.of(new double[][] {{1, 2}, {3, -4}});
    assertThatThrownBy(() -> Nmf.of(1).fit(rows, RUN)).hasMessageContaining("row 1, column 1");
    assertThatThrownBy(() -> Nmf.of(1).objective().summarize(rows, 1, RUN))
        .hasMessageContaining("row 1, column 1");
  }
}
