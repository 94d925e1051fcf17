package org.coresets.encoding;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.encoding.ColumnKind.IGNORED;
import static org.coresets.encoding.ColumnKind.NOMINAL;
import static org.coresets.encoding.ColumnKind.NUMERIC;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coresets.TestData;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final Run RUN = Run.seeded(1);
  private static final List<ColumnKind> KINDS =
      List.of(NUMERIC, NOMINAL, IGNORED, NOMINAL, NUMERIC, NUMERIC, NUMERIC);

  /** The last three columns are constant, all missing, and epoch milliseconds. */
  private static final double[][] RAW = {
    {0, 0, 9, 0, 5, NaN, 1.7e12},
    {10, 2, 8, 1, 5, NaN, 1.7e12 + 4},
    {NaN, NaN, 7, 0, 5, NaN, 1.7e12 + 2},
    {2, 2, 6, NaN, 5, NaN, 1.7e12 + 2},
  };

  private static double[][] encode(Rows raw, Scaling scaling) {
    return TestData.cells(Encoding.fit(Profile.of(raw, KINDS, RUN), scaling).apply(raw));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void distancesAreThoseOfScaledNumbersPlusOneForEachMismatch(boolean sparse) {
    double[][] points = encode(sparse ? TestData.sparse(RAW) : Rows.of(RAW), Scaling.RANGE);
    assertThat(TestData.squaredDistance(points[0], points[1])).isCloseTo(4, within(1e-12));
    // The missing cells count as the mean 4, and the modes 2 and 0.
    assertThat(TestData.squaredDistance(points[0], points[2]))
        .isCloseTo(0.16 + 1 + 0.25, within(1e-12));
    assertThat(TestData.squaredDistance(points[2], points[3])).isCloseTo(0.04, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Scaling.class)
  void decodingRestoresTheUsersUnits(Scaling scaling) {
    for (Rows raw : List.of(Rows.of(RAW), TestData.sparse(RAW))) {
      Encoding encoding = Encoding.fit(Profile.of(raw, KINDS, RUN), scaling, raw, RUN);
      double[][] points = TestData.cells(encoding.apply(raw));
      assertThat(encoding.decode(points[1]))
          .containsExactly(new double[] {10, 2, NaN, 1, 5, NaN, 1.7e12 + 4}, within(1e-9));
      assertThat(encoding.decode(points[0]))
          .containsExactly(new double[] {0, 0, NaN, 0, 5, NaN, 1.7e12}, within(1e-9));
    }
  }

  @Test
  void standardScalingGivesUnitSampleVariance() {
    double[][] points = encode(Rows.of(RAW), Scaling.STANDARD);
    double[] variances = new double[points[0].length];
    Arrays.setAll(variances, j -> Arrays.stream(points).mapToDouble(p -> p[j] * p[j]).sum() / 3);
    assertThat(variances).containsExactly(new double[] {1, 1, 0, 1, 1, 0, 0, 1}, within(1e-9));
  }

  @Test
  void statisticsAreWeightedAndIgnoreRowsOfWeightZero() {
    double[][] cells = {{1.7e12}, {1.7e12 + 4}, {Double.POSITIVE_INFINITY}};
    Rows rows = Rows.of(cells).withWeights(new double[] {3, 1, 0});
    ColumnStatistics column = Profile.of(rows, List.of(NUMERIC), RUN).column(0);
    assertThat(column.mean()).isEqualTo(1.7e12 + 1);
    assertThat(column.variance()).isEqualTo(3);
    assertThat(column.max()).isEqualTo(1.7e12 + 4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void statisticsOfManyBlocksEqualThePlainSums(boolean weighted) {
    double[][] cells = TestData.skewed(1, 70_001, 6, 0.3);
    cells[40_000][1] = NaN;
    double[] weights = new Random(1).doubles(cells.length).map(u -> weighted ? u + 1 : 2).toArray();
    Profile profile =
        Profile.of(Rows.of(cells).withWeights(weights), Collections.nCopies(6, NUMERIC), RUN);
    for (int j = 0; j < 6; j++) {
      double weight = 0;
      double sum = 0;
      double squares = 0;
      double max = 0;
      for (int i = 0; i < cells.length; i++) {
        if (!Double.isNaN(cells[i][j])) {
          weight += weights[i];
          sum += weights[i] * cells[i][j];
          squares += weights[i] * cells[i][j] * cells[i][j];
          max = Math.max(max, cells[i][j]);
        }
      }
      double mean = sum / weight;
      assertThat(profile.column(j).mean()).isCloseTo(mean, within(1e-9));
      assertThat(profile.column(j).variance())
          .isCloseTo(squares / weight - mean * mean, within(1e-9));
      assertThat(profile.column(j).min()).isZero();
      assertThat(profile.column(j).max()).isEqualTo(max);
    }
  }

  @Test
  void sparseNominalColumnsAndManyValuedOnesStaySparse() {
    double[][] flags = new double[3][1000];
    flags[1][7] = 2;
    flags[2][7] = 1;
    assertThat(entries(TestData.sparse(flags), Collections.nCopies(1000, NOMINAL), 1)).isEqualTo(2);
    double[][] ids = new double[5000][];
    Arrays.setAll(ids, i -> new double[] {i});
    assertThat(entries(Rows.of(ids), List.of(NOMINAL), 4000)).isEqualTo(2);
  }

  private static int entries(Rows raw, List<ColumnKind> kinds, int index) {
    Row row = new Row();
    Encoding.fit(Profile.of(raw, kinds, RUN), Scaling.RANGE).apply(raw).read(index, row);
    return row.count();
  }

  @Test
  void badCellsAreNamed() {
    Rows infinite = Rows.of(new double[][] {{0, 0}, {0, Double.NEGATIVE_INFINITY}});
    List<ColumnKind> numbers = List.of(NUMERIC, NUMERIC);
    assertThatThrownBy(() -> Profile.of(infinite, numbers, RUN))
        .hasMessageContaining("row 1, column 1 is -Infinity");
    Encoding encoding =
        Encoding.fit(Profile.of(Rows.of(new double[2][2]), numbers, RUN), Scaling.RANGE);
    assertThatThrownBy(() -> encoding.apply(infinite).read(1, new Row()))
        .hasMessageContaining("row 1, column 1 is -Infinity");
    assertThatThrownBy(() -> Profile.of(Rows.of(new double[][] {{0.5}}), List.of(NOMINAL), RUN))
        .hasMessageContaining("nominal value in row 0, column 0 is 0.5");
  }
}
