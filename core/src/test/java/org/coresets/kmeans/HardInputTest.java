package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardInputTest {
  private static final Run RUN = Run.seeded(1);
  private static final double[][] THREE_CENTRES = {{0, 0}, {30, 0}, {0, 30}};

  private static KMeansModel fit(Rows rows, int clusters, int size) {
    return KMeans.of(clusters).fit(KMeansObjective.of(clusters).summarize(rows, size, RUN), RUN);
  }

  private static void assertFinds(KMeansModel model, double[][] centres, double tolerance) {
    assertThat(model.clusters()).isEqualTo(centres.length);
    for (double[] centre : centres) {
      assertThat(Math.sqrt(TestData.nearest(centre, model.centres())))
          .isLessThanOrEqualTo(tolerance);
    }
  }

  @Test
  void aHandfulOfFarRowsAmongAMillionKeepTheirClustersAndWeights() {
    // Each far group is hidden by the next until that has a centre.
    double[][] centres = {{0, 0}, {30, 0}, {1e4, 0}, {0, 1e8}, {-1e13, 0}};
    KMeansModel model =
        fit(Rows.of(TestData.blobs(1, centres, 500_000, 500_000, 5, 3, 300)), 5, 1000);
    assertFinds(model, centres, 2);
    assertThat(Arrays.stream(model.clusterWeights()).sorted().toArray())
        .containsExactly(new double[] {3, 5, 300, 500_000, 500_000}, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 70})
  void farRowsOfFortySizesEachGetACentre(int clusters) {
    double[][] cells = TestData.blobs(1, new double[][] {{0, 0}}, 50_000);
    for (int i = 0; i < 40; i++) {
      cells[1000 * i] = new double[] {1e3 * Math.pow(3, i), 0};
    }
    Rows rows = Rows.of(cells);
    // One centre for all the other rows would cost 2 a row. From 64 clusters on, fit summarises
    // too.
    assertThat(fit(rows, clusters, 4000).cost(rows, RUN)).isLessThan(cells.length);
    assertThat(KMeans.of(clusters).withRestarts(1).fit(rows, RUN).trainingCost())
        .isLessThan(cells.length);
  }

  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "SENSITIVITY", "LIGHTWEIGHT", "UNIFORM"})
  void fewerDistinctRowsThanClustersGiveOneClusterEach(KMeansMethod method) {
    double[][] distinct = {{0.1, 0}, {0.7, 0.3}, {0, 1e-3}};
    double[][] cells = new double[9000][];
    Arrays.setAll(cells, i -> distinct[i % 3]);
    for (Rows rows : List.of(Rows.of(cells), TestData.sparse(cells))) {
      Coreset coreset = KMeansObjective.of(10).withMethod(method).summarize(rows, 100, RUN);
      assertFinds(KMeans.of(10).withPolishingPasses(2).fit(coreset, RUN), distinct, 1e-12);
    }
  }

  @Test
  void rowsOfWeightZeroAreAsIfAbsent() {
    double[][] present = TestData.blobs(2, THREE_CENTRES, 3000, 3000, 3000);
    double[][] padded = new double[2 * present.length][];
    Arrays.setAll(padded, i -> i % 2 == 1 ? present[i / 2] : new double[] {1e9, Double.NaN});
    double[] weights = IntStream.range(0, padded.length).mapToDouble(i -> i % 2).toArray();
    Coreset expected = KMeansObjective.of(3).summarize(Rows.of(present), 200, RUN);
    Coreset actual =
        KMeansObjective.of(3).summarize(Rows.of(padded).withWeights(weights), 200, RUN);
    assertThat(actual.indices())
        .isEqualTo(Arrays.stream(expected.indices()).map(i -> 2 * i + 1).toArray());
    assertThat(actual.weights()).isEqualTo(expected.weights());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-16, 1e-8, 1})
  void weightsSixteenOrdersApartLoseNeitherHeavyNorLightRows(double light) {
    double[][] cells = TestData.blobs(3, THREE_CENTRES, 1, 10_000, 10_000);
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> i == 0 ? light * 1e16 : light);
    KMeansModel model = fit(Rows.of(cells).withWeights(weights), 3, 600);
    assertFinds(model, new double[][] {cells[0], THREE_CENTRES[1], THREE_CENTRES[2]}, 0.3);
    assertThat(model.clusterWeights()[model.nearest(THREE_CENTRES[1])])
        .isCloseTo(10_000 * light, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1.1e100})
  void oneBadValueIsNamedWhereverItLies(double value) {
    double[][] cells = TestData.skewed(1, 9001, 3, 0);
    int[] before = KMeansObjective.of(2).summarize(Rows.of(cells), 50, RUN).indices();
    // The rows that give a tile its origin, and some that do not.
    for (int row : new int[] {0, 1, 512, 1023, 1024, 8999, 9000}) {
      double[][] spoilt = cells.clone();
      spoilt[row] = new double[] {0, value, 0};
      for (int size : new int[] {50, 9000, 9001}) {
        assertThatThrownBy(() -> KMeansObjective.of(2).summarize(Rows.of(spoilt), size, RUN))
            .hasMessageContaining("row " + row + ", column 1 is " + value);
      }
      assertThat(KMeansObjective.of(2).summarize(Rows.of(cells), 50, RUN).indices())
          .as("the next summary, which may reuse scratch space")
          .isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOffsetThatDwarfsTheSpreadChangesNothing(boolean sparse) {
    double[][] centres = {{1.7e12, 0}, {1.7e12 + 30, 0}, {1.7e12, 30}};
    double[][] cells = TestData.blobs(4, centres, 9000, 9000, 200);
    Rows rows = sparse ? TestData.sparse(cells) : Rows.of(cells);
    KMeansModel model = fit(rows, 3, 900);
    assertFinds(model, centres, 0.4);
    assertThat(model.cost(rows, RUN)).isCloseTo(2.0 * cells.length, withinPercentage(3));
  }

  @Test
  void sortedRowsAndAConstantColumn() {
    double[][] cells = new double[100_000][];
    Arrays.setAll(cells, i -> new double[] {i / 1000.0, 7});
    KMeansModel model = fit(Rows.of(cells), 4, 2000);
    assertFinds(model, new double[][] {{12.5, 7}, {37.5, 7}, {62.5, 7}, {87.5, 7}}, 1);
  }

  @Test
  void smallDataIsKeptWholeDownToOneRow() {
    Rows one = Rows.of(new double[][] {{3, 4}}).withWeights(new double[] {2.5});
    assertThat(KMeansObjective.of(5).summarize(one, RUN).weights()).containsExactly(2.5);
    assertFinds(fit(one, 5, 10), new double[][] {{3, 4}}, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aSizeBelowTheClustersIsKept(int size) {
    Coreset coreset =
        KMeansObjective.of(20).summarize(Rows.of(TestData.skewed(1, 5000, 2, 0)), size, RUN);
    assertThat(coreset.size()).isEqualTo(size);
    assertThat(coreset.totalWeight()).isCloseTo(5000, within(1e-8));
  }

  @Test
  void theCallersDataAndWeightsAreNeverChanged() {
    double[][] cells = TestData.skewed(5, 5000, 3, 0);
    double[] weights = new Random(5).doubles(5000).toArray();
    Coreset coreset = KMeansObjective.of(4).summarize(Rows.of(cells).withWeights(weights), 99, RUN);
    KMeans.of(4).withPolishingPasses(3).fit(coreset, RUN);
    assertThat(cells).isDeepEqualTo(TestData.skewed(5, 5000, 3, 0));
    assertThat(weights).isEqualTo(new Random(5).doubles(5000).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aBadWeightIsNamed(double weight) {
    Rows rows = Rows.of(new double[3][1]).withWeights(new double[] {0, 1, weight});
    assertThatThrownBy(() -> fit(rows, 2, 2))
        .hasMessageContainingAll("weight of row 2", "" + weight);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e200})
  void aBadValueIsNamed(double value) {
    double[][] cells = TestData.skewed(1, 30_000, 3, 0);
    cells[20_000][2] = value;
    cells[29_000][1] = value;
    for (Rows rows : List.of(Rows.of(cells), TestData.sparse(cells))) {
      assertThatThrownBy(() -> fit(rows, 2, 50))
          .hasMessageContaining("row 20000, column 2 is " + value);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e200})
  void theFirstOfManyBadValuesIsNamed(double value) {
    double[][] cells = TestData.skewed(1, 30_000, 3, 0);
    Arrays.stream(cells, 1024, 30_000).forEach(row -> row[1] = value);
    assertThatThrownBy(() -> fit(Rows.of(cells), 2, 50))
        .hasMessageContaining("row 1024, column 1 is " + value);
    assertThatThrownBy(() -> fit(Rows.of(cells), 2, 30_000))
        .hasMessageContaining("row 1024, column 1 is " + value);
  }

  @Test
  void malformedDataIsNamed() {
    assertThatThrownBy(() -> fit(Rows.of(new double[0][]), 2, 2)).hasMessageContaining("no rows");
    assertThatThrownBy(() -> fit(Rows.of(new double[1][1]).withWeights(new double[1]), 2, 2))
        .hasMessageContaining("no rows of weight above 0");
    assertThatThrownBy(() -> fit(Rows.of(new double[][] {{1, 2}, {1}}), 2, 2))
        .hasMessageContaining("Row 1 has 1 columns");
    assertThatThrownBy(() -> Rows.sparse(5, new int[][] {{3, 2}}, new double[][] {{1, 1}}))
        .hasMessageContaining("Row 0 has the index 2");
  }
}
