package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class KMeansTest {
  private static final Run RUN = Run.seeded(1);

  private static Rows line(double... values) {
    return Rows.of(Arrays.stream(values).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  private static double[] sortedCentres(KMeansModel model) {
    return Arrays.stream(model.centres()).mapToDouble(centre -> centre[0]).sorted().toArray();
  }

  @Test
  void centresAreWeightedMeans() {
    Rows rows = line(0, 4, 100, 110).withWeights(new double[] {3, 1, 1, 4});
    KMeansModel model = KMeans.of(2).fit(rows, RUN);
    assertThat(sortedCentres(model)).containsExactly(1, 108);
    assertThat(model.trainingCost()).isEqualTo(3 + 9 + 64 + 16);
    assertThat(model.clusterWeights()).containsExactlyInAnyOrder(4, 5);
    assertThat(model.centres()[model.nearest(new double[] {60})]).containsExactly(108);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void restartsFindTheOptimumOfATinyProblem(@ForAll long seed) {
    double[] values = new Random(seed).doubles(9).sorted().toArray();
    double optimum = Double.POSITIVE_INFINITY;
    for (int a = 1; a < 8; a++) {
      for (int b = a + 1; b < 9; b++) {
        optimum =
            Math.min(
                optimum, scatter(values, 0, a) + scatter(values, a, b) + scatter(values, b, 9));
      }
    }
    assertThat(KMeans.of(3).withRestarts(100).fit(line(values), RUN).trainingCost())
        .isCloseTo(optimum, within(1e-12));
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void centresAreTheMeansOfTheirRowsHoweverUnequalTheWeights(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 16) int orders) {
    double[][] cells = TestData.skewed(seed, 600, 2, 0);
    double[] weights = new Random(seed).doubles(600).map(u -> Math.pow(10, orders * u)).toArray();
    Rows rows = Rows.of(cells).withWeights(weights);
    KMeansModel start = KMeansModel.of(Arrays.copyOf(cells, 6), rows, RUN);
    KMeansModel model = KMeans.of(6).withPolishingPasses(1000).polish(start, rows, RUN);
    int[] labels = model.assign(rows, RUN);
    double[][] pulls = new double[6][2];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < 2; j++) {
        double share = weights[i] / model.clusterWeights()[labels[i]];
        pulls[labels[i]][j] += share * (cells[i][j] - model.centres()[labels[i]][j]);
      }
    }
    for (double[] pull : pulls) {
      assertThat(pull).containsExactly(new double[2], within(1e-9));
    }
  }

  @Test
  void manyClustersAreAllFoundWithTheRareOnes() {
    double[][] centres = new double[100][];
    Arrays.setAll(centres, c -> new double[] {c / 10 * 300, c % 10 * 300});
    int[] counts = IntStream.range(0, 100).map(c -> c % 5 == 0 ? 2 : 300).toArray();
    KMeansModel model = KMeans.of(100).fit(Rows.of(TestData.blobs(1, centres, counts)), RUN);
    assertThat(model.clusterWeights())
        .containsExactlyInAnyOrder(Arrays.stream(counts).asDoubleStream().toArray());
  }

  private static double scatter(double[] values, int from, int to) {
    double mean = Arrays.stream(values, from, to).average().orElseThrow();
    return Arrays.stream(values, from, to).map(x -> (x - mean) * (x - mean)).sum();
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void integerWeightsEqualRepeatedRows(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int k) {
    double[][] cells = TestData.skewed(seed, 200, 3, 0);
    int[] counts = new Random(seed).ints(200, 0, 5).toArray();
    int[] repeats =
        IntStream.range(0, 200)
            .flatMap(i -> IntStream.generate(() -> i).limit(counts[i]))
            .toArray();
    Rows weighted = Rows.of(cells).withWeights(Arrays.stream(counts).asDoubleStream().toArray());
    double[][] expected = KMeans.of(k).fit(Rows.of(cells).select(repeats), RUN).centres();
    double[][] actual = KMeans.of(k).fit(weighted, RUN).centres();
    for (int c = 0; c < k; c++) {
      assertThat(actual[c]).containsExactly(expected[c], within(1e-9));
    }
  }

  @Test
  void sparseRowsGiveTheModelOfDenseOnes() {
    double[][] cells = TestData.skewed(3, 600, 12, 0.7);
    assertThat(KMeans.of(5).fit(TestData.sparse(cells), RUN).trainingCost())
        .isCloseTo(KMeans.of(5).fit(Rows.of(cells), RUN).trainingCost(), within(1e-7));
  }

  @Test
  void seedingDrawsByWeightTimesSquaredDistance() {
    // The first centre is all but surely 0; then 1 and 3 have the odds 3 x 1 to 1 x 9.
    Rows rows = line(0, 1, 3).withWeights(new double[] {1e12, 3, 1});
    long far =
        IntStream.range(0, 2000)
            .mapToObj(seed -> KMeans.of(2).withRestarts(1).seed(rows, Run.seeded(seed)))
            .filter(model -> sortedCentres(model)[1] == 3)
            .count();
    assertThat(far / 2000.0).isCloseTo(0.75, within(0.03));
    for (int seed = 0; seed < 20; seed++) {
      assertThat(sortedCentres(KMeans.of(2).withRestarts(12).seed(rows, Run.seeded(seed))))
          .containsExactly(0, 3);
    }
  }

  @Test
  void aLoneRowThatIsWorthACentreGetsOneFromEveryStart() {
    // It holds a quarter of the cost, so two draws often miss it; splitting the cloud saves less.
    double[] far = new double[100];
    far[0] = 250;
    Rows rows = Rows.of(TestData.blobs(1, new double[][] {new double[100], far}, 1000, 1));
    for (int seed = 0; seed < 10; seed++) {
      assertThat(KMeans.of(2).withRestarts(1).fit(rows, Run.seeded(seed)).clusterWeights())
          .containsExactlyInAnyOrder(1000, 1);
    }
  }

  @Test
  void emptyClustersAreMovedToTheFarthestRows() {
    Rows rows = line(0, 1, 10, 20);
    KMeansModel stranded = KMeansModel.of(new double[][] {{0}, {-500}, {900}}, rows, RUN);
    assertThat(sortedCentres(KMeans.of(3).withPolishingPasses(5).polish(stranded, rows, RUN)))
        .containsExactly(0.5, 10, 20);
  }

  @Test
  void polishingReachesTheFullDatasMeans() {
    double[][] cells = TestData.blobs(1, new double[][] {{0}, {100}}, 5000, 5000);
    Coreset coreset = KMeansObjective.of(2).summarize(Rows.of(cells), 10, RUN);
    KMeansModel model = KMeans.of(2).withPolishingPasses(1).fit(coreset, RUN);
    double[] means = new double[2];
    Arrays.setAll(
        means,
        c -> Arrays.stream(cells, 5000 * c, 5000 * c + 5000).mapToDouble(r -> r[0]).sum() / 5000);
    assertThat(sortedCentres(model)).containsExactly(means, within(1e-10));
    assertThat(model.clusterWeights()).containsExactly(5000, 5000);
  }

  @Test
  void aPartitionBecomesItsWeightedMeans() {
    Rows rows = line(0, 4, 50, 9).withWeights(new double[] {3, 1, 0, 1});
    KMeansModel model = KMeansModel.ofPartition(new int[] {7, 7, 1, -1}, rows, RUN);
    assertThat(sortedCentres(model)).containsExactly(1, 9);
    assertThat(model.assign(rows, RUN)).containsExactly(1, 1, 0, 0);
  }

  @Test
  void senselessOptionsAreNamed() {
    assertThatThrownBy(() -> KMeans.of(0)).hasMessageContaining("number of clusters");
    assertThatThrownBy(() -> KMeans.of(1).withRestarts(0)).hasMessageContaining("restarts");
    assertThatThrownBy(() -> KMeans.of(1).withPolishingPasses(-1))
        .hasMessageContaining("polishing");
    assertThatThrownBy(() -> RUN.withThreads(-1)).hasMessageContaining("threads");
    assertThatThrownBy(() -> KMeansObjective.of(1).summarize(line(1), 0, RUN))
        .hasMessageContaining("size");
  }
}
