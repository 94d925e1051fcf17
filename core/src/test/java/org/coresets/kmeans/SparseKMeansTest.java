package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.Texts;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.sparse.SparseVectors;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseKMeansTest {
  private static final Run RUN = Run.seeded(1);

  /** The cells as sparse rows, with so many columns of zeros that the sparse solver takes them. */
  private static Rows wide(double[][] cells) {
    return spread(TestData.sparse(cells), 1, cells[0].length + 1000);
  }

  /** The rows with column j moved to j times the step. */
  private static Rows spread(Rows rows, int step, int width) {
    SparseVectors copy = SparseVectors.of(rows, RUN);
    for (int[] columns : copy.columns()) {
      Arrays.setAll(columns, entry -> columns[entry] * step);
    }
    return Rows.sparse(width, copy.columns(), copy.values());
  }

  private static double[] sortedWeights(KMeansModel model) {
    assertThat(model.centreRows().isSparse()).isTrue();
    return Arrays.stream(model.clusterWeights()).sorted().toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 70})
  void rowsAreAtTheirNearestCentreWhichIsTheirWeightedMean(int clusters) {
    double[][] cells = Texts.counts(600, 5, 300);
    Random random = new Random(1);
    Arrays.stream(cells).forEach(row -> Arrays.setAll(row, j -> row[j] * random.nextGaussian()));
    Arrays.fill(cells[7], 0);
    double[] weights = random.doubles(cells.length, 0.1, 10).toArray();
    Rows rows = TestData.sparse(cells).withWeights(weights);
    KMeansModel model = KMeans.of(clusters).fit(rows, RUN);
    assertThat(sortedWeights(model)).hasSize(clusters).doesNotContain(0);
    double[][] centres = model.centres();
    int[] labels = model.assign(rows, RUN);
    double[][] means = new double[clusters][cells[0].length];
    for (int i = 0; i < cells.length; i++) {
      assertThat(TestData.squaredDistance(cells[i], centres[labels[i]]))
          .isEqualTo(TestData.nearest(cells[i], centres));
      assertThat(model.nearest(cells[i])).isEqualTo(labels[i]);
      new Row()
          .wrap(cells[i])
          .addTo(means[labels[i]], weights[i] / model.clusterWeights()[labels[i]]);
    }
    for (int c = 0; c < clusters; c++) {
      assertThat(TestData.squaredDistance(centres[c], means[c])).isLessThan(1e-24);
    }
    assertThat(model.trainingCost())
        .isCloseTo(TestData.cost(rows, centres), withinPercentage(1e-10));
    assertThat(model.assign(Rows.of(cells), RUN)).isEqualTo(labels);
  }

  @Test
  void topicsAreFoundAmongTwoBillionColumnsWhateverTheThreads() {
    Rows rows = spread(TestData.sparse(Texts.counts(3000, 100, 100)), 1_000_000, Integer.MAX_VALUE);
    KMeansModel model = KMeans.of(100).fit(rows, RUN.withThreads(3));
    int[] labels = model.assign(rows, RUN);
    assertThat(Texts.purity(labels, 100)).isGreaterThan(0.95);
    assertThat(KMeans.of(100).fit(rows, RUN.withThreads(1)).assign(rows, RUN)).isEqualTo(labels);
    assertThatThrownBy(model::centres).hasMessageContainingAll("1,638,400 MB", "centreRows()");
    assertThatThrownBy(() -> HardClustering.kMedian(100).fit(rows, RUN)).hasMessageContaining("MB");
    assertThatThrownBy(() -> KCenter.of(100).fit(rows, RUN)).hasMessageContaining("MB");
  }

  @ParameterizedTest
  @EnumSource(names = {"STRATIFIED", "SENSITIVITY", "RING"})
  void summariesNeedNoDenseCentreAndKeepFarRows(KMeansMethod method) {
    double[][] cells = Texts.counts(4000, 4, 300);
    IntStream.range(0, 3).forEach(i -> cells[1000 * i][0] = 1e4);
    Rows rows = spread(TestData.sparse(cells), 1_000_000, Integer.MAX_VALUE);
    Coreset coreset = KMeansObjective.of(5).withMethod(method).summarize(rows, 1000, RUN);
    KMeansModel model = KMeans.of(5).withPolishingPasses(3).fit(coreset, RUN);
    assertThat(sortedWeights(model)).containsExactly(3, 997, 1000, 1000, 1000);
  }

  @Test
  void separateGroupsAreAllFoundWithTheRareOnes() {
    double[][] centres = new double[100][];
    Arrays.setAll(centres, c -> new double[] {c / 10 * 40, c % 10 * 40});
    int[] counts = IntStream.range(0, 100).map(c -> c % 5 == 0 ? 3 : 40).sorted().toArray();
    assertThat(sortedWeights(KMeans.of(100).fit(wide(TestData.blobs(1, centres, counts)), RUN)))
        .containsExactly(Arrays.stream(counts).asDoubleStream().toArray());
  }

  @Test
  void offsetsThatDwarfTheSpreadChangeNothing() {
    double[][] centres = {{1.7e12, 0}, {1.7e12 + 30, 0}, {1.7e12, 30}, {0, 0}, {0, 30}};
    Rows rows = wide(TestData.blobs(4, centres, 900, 800, 20, 700, 600));
    KMeansModel model = KMeans.of(5).fit(rows, RUN);
    assertThat(sortedWeights(model)).containsExactly(20, 600, 700, 800, 900);
    assertThat(model.trainingCost()).isCloseTo(2.0 * rows.size(), withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-16, 1})
  void aWildCellAndAHeavyRowHideNoTopic(double light) {
    double[][] cells = Texts.counts(1000, 4, 300);
    cells[4][370] = 1e15;
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> i == 8 ? 1e16 * light : light);
    Rows rows = TestData.sparse(cells);
    KMeansModel model = KMeans.of(6).fit(rows.withWeights(weights), RUN);
    assertThat(sortedWeights(model)[0]).isEqualTo(light);
    assertThat(Texts.purity(model.assign(rows, RUN), 4)).isGreaterThan(0.98);
  }

  @Test
  void fewerDistinctRowsThanClustersGiveOneClusterEach() {
    double[][] distinct = {{0.1, 0}, {0.7, 0.3}, {0, 0}};
    double[][] cells = new double[900][];
    Arrays.setAll(cells, i -> distinct[i % 3]);
    KMeansModel model = KMeans.of(Integer.MAX_VALUE).fit(wide(cells), RUN);
    assertThat(sortedWeights(model)).containsExactly(300, 300, 300);
    assertThat(model.trainingCost()).isZero();
    assertThat(sortedWeights(KMeans.of(3).fit(wide(new double[5][1]), RUN))).containsExactly(5);
  }

  @Test
  void seedsOfOneRoundAreDrawnAsIfByAPassForEach() {
    // After 0, the odds of 10, 11 and -1 are 100 : 121 : 100. One of the first two leaves the other
    // a mass of 1 against 100, so they come together with the chance 221 / 321 / 101.
    Rows rows =
        wide(new double[][] {{0}, {10}, {11}, {-1}}).withWeights(new double[] {1e12, 1, 1, 100});
    int[] leftOut = new int[4];
    for (int seed = 0; seed < 4000; seed++) {
      double[] costs =
          KMeans.of(3)
              .withRestarts(1)
              .seed(rows, Run.seeded(seed))
              .rowCosts(CheckedRows.of(rows, RUN), RUN);
      IntStream.range(0, 4).filter(i -> costs[i] > 0).forEach(i -> leftOut[i]++);
    }
    assertThat(leftOut[3] / 4000.0).isCloseTo(221.0 / 321 / 101, within(0.004));
    assertThat(leftOut[1] / 4000.0)
        .isCloseTo(121.0 / 321 * 100 / 101 + 100.0 / 321 * 121 / 221, within(0.025));
  }

  @Test
  void polishingFillsEmptyClustersAndAPartitionBecomesItsMeans() {
    Rows rows = wide(new double[][] {{0}, {1}, {100}, {200}});
    double[][] stranded = new double[3][rows.columns()];
    stranded[1][0] = -500;
    stranded[2][0] = 900;
    KMeansModel polished =
        KMeans.of(3).withPolishingPasses(5).polish(KMeansModel.of(stranded, rows, RUN), rows, RUN);
    assertThat(sortedWeights(polished)).containsExactly(1, 1, 2);
    assertThat(polished.trainingCost()).isEqualTo(0.5);
    assertThat(KMeansModel.ofPartition(new int[] {7, 7, -1, -1}, rows, RUN).trainingCost())
        .isEqualTo(0.5 + 5000);
  }

  @Test
  void veryWideDenseRowsGiveTheirGroupsAndNameABadCell() {
    double[][] centres = new double[2][17_000];
    Arrays.fill(centres[1], 3);
    double[][] cells = TestData.blobs(1, centres, 20, 10);
    Coreset coreset = KMeansObjective.of(2).summarize(Rows.of(cells), 12, RUN);
    assertThat(KMeans.of(2).withPolishingPasses(1).fit(coreset, RUN).clusterWeights())
        .containsExactlyInAnyOrder(20, 10);
    cells[17][5] = 1e200;
    assertThatThrownBy(() -> KMeansObjective.of(2).summarize(Rows.of(cells), 12, RUN))
        .hasMessageContaining("row 17, column 5");
  }
}
