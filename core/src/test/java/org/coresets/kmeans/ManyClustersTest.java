package org.coresets.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.TestData;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.geometry.Centres;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's paths for large k and for wide rows. */
class ManyClustersTest {
  private static final Run RUN = Run.seeded(1);

  private static double[][] gaussians(long seed, int count, int columns, double spread) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[count][columns];
    for (double[] point : points) {
      Arrays.setAll(point, j -> spread * random.nextGaussian());
    }
    return points;
  }

  private static void assertSizes(KMeansModel model, int[] counts) {
    assertThat(Arrays.stream(model.clusterWeights()).sorted().toArray())
        .containsExactly(Arrays.stream(counts).sorted().asDoubleStream().toArray());
  }

  @ParameterizedTest
  @CsvSource({"500, 10", "300, 200", "70, 200", "30, 100", "40, 10"})
  void everySeparateGroupGetsACentreWhateverItsSize(int groups, int columns) {
    int[] counts = IntStream.range(0, groups).map(c -> c % 7 == 0 ? 2 : 6000 / groups).toArray();
    double[][] cells = TestData.blobs(2, gaussians(1, groups, columns, 40), counts);
    assertSizes(KMeans.of(groups).fit(Rows.of(cells), RUN), counts);
  }

  @Test
  void aSummaryForManyClustersKeepsTheRareOnes() {
    double[][] centres = gaussians(1, 400, 10, 100);
    int[] counts = IntStream.range(0, 400).map(c -> c % 10 == 0 ? 3 : 250).toArray();
    Rows rows = Rows.of(TestData.blobs(2, centres, counts));
    KMeansModel model =
        KMeans.of(400).fit(KMeansObjective.of(400).summarize(rows, 12_000, RUN), RUN);
    assertSizes(KMeansModel.of(model.centres(), rows, RUN), counts);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 70})
  void aRareGroupThatTheLeadingAxesMissIsFound(int clusters) {
    double[][] cells = gaussians(1, 12_000, 200, 1);
    for (double[] row : cells) {
      row[199] = 0;
    }
    cells[4321][199] = cells[7777][199] = 500;
    assertThat(KMeans.of(clusters).fit(Rows.of(cells), RUN).clusterWeights()).contains(2);
  }

  @Test
  void swapsReachTheOptimumOfEqualGroupsFromOneStart() {
    // Groups this close mislead greedy seeding, and Lloyd's iterations cannot mend that.
    double[][] centres = new double[49][];
    Arrays.setAll(centres, c -> new double[] {c / 7 * 7, c % 7 * 7});
    Rows rows = Rows.of(TestData.blobs(1, centres, IntStream.range(0, 49).map(c -> 40).toArray()));
    double planted = KMeansModel.of(centres, rows, RUN).trainingCost();
    for (int seed = 0; seed < 5; seed++) {
      KMeansModel model = KMeans.of(49).withRestarts(1).fit(rows, Run.seeded(seed));
      assertThat(model.trainingCost()).isLessThan(planted);
    }
  }

  @Test
  void rowsWithoutStructureCostNoMoreThanAfterLloydsIterations() {
    double[][] cells = gaussians(1, 6000, 40, 1);
    Rows rows = Rows.of(cells);
    KMeansModel start = KMeansModel.of(Arrays.copyOf(cells, 200), rows, RUN);
    double lloyd = KMeans.of(200).withPolishingPasses(50).polish(start, rows, RUN).trainingCost();
    assertThat(KMeans.of(200).fit(rows, RUN).trainingCost()).isLessThan(lloyd);
  }

  @ParameterizedTest
  @CsvSource({"260, 3", "260, 200", "8, 100"})
  void totalsAreExactAndDoNotDependOnTheThreads(int clusters, int columns) {
    double[][] cells = gaussians(3, 2500, columns, 1);
    double[] weights = new Random(1).doubles(cells.length, 0.1, 5).toArray();
    Rows rows = Rows.of(cells).withWeights(weights);
    KMeansModel model = KMeans.of(clusters).fit(rows, RUN.withThreads(3));
    double[][] centres = model.centres();
    assertThat(KMeans.of(clusters).fit(rows, RUN.withThreads(1)).centres()).isDeepEqualTo(centres);
    double cost =
        IntStream.range(0, cells.length)
            .mapToDouble(i -> weights[i] * TestData.nearest(cells[i], centres))
            .sum();
    assertThat(model.trainingCost()).isCloseTo(cost, withinPercentage(1e-9));
    assertThat(model.clusters()).isEqualTo(clusters);
    assertThat(model.clusterWeights()).doesNotContain(0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 1.7e12, 0", "1e-30, 0, 0", "1e40, 0, 0", "1, 0, 1e9", "1, 0, 1e60"})
  void aRowsClusterIsExactlyItsFirstNearestCentre(double scale, double offset, double wild) {
    // Points of a lattice, so that many distances tie.
    Random random = new Random(1);
    double[][] cells = new double[1500][7];
    for (double[] row : cells) {
      Arrays.setAll(row, j -> offset + scale * random.nextInt(4));
    }
    cells[5][0] += wild;
    cells[1400][1] += wild;
    double[][] centres = Arrays.copyOf(cells, 1100);
    KMeansModel model = KMeansModel.of(centres, Rows.of(cells), RUN);
    int[] labels = model.assign(Rows.of(cells), RUN);
    double[] distances = new double[centres.length];
    for (int i = 0; i < cells.length; i++) {
      int expected = new Centres(centres).nearest(new Row().wrap(cells[i]), distances);
      assertThat(labels[i]).isEqualTo(expected);
      assertThat(model.nearest(cells[i])).isEqualTo(expected);
    }
    assertThatThrownBy(() -> model.nearest(new double[] {0, 0, 0, Double.NaN, 0, 0, 0}))
        .hasMessageContaining("NaN");
  }

  @ParameterizedTest
  @CsvSource({"1e-40, 0", "1e60, 0", "1, 1.7e12"})
  void theScaleAndOffsetOfWideRowsChangeNothing(double scale, double offset) {
    int[] counts = IntStream.range(0, 64).map(c -> 20 + c / 2).toArray();
    double[][] cells = TestData.blobs(2, gaussians(1, 64, 192, 10), counts);
    for (double[] row : cells) {
      Arrays.setAll(row, j -> offset + scale * row[j]);
    }
    assertSizes(KMeans.of(64).fit(Rows.of(cells), RUN), counts);
  }

  @ParameterizedTest
  @CsvSource({"1, 200", "90, 4", "90, 200"})
  void fewerDistinctRowsThanClustersGiveOneClusterEach(int distinct, int columns) {
    double[][] points = gaussians(1, distinct, columns, 1);
    double[][] cells = new double[2700][];
    Arrays.setAll(cells, i -> points[i % distinct]);
    for (int clusters : new int[] {100, Integer.MAX_VALUE}) {
      KMeansModel model = KMeans.of(clusters).fit(Rows.of(cells), RUN);
      assertThat(model.clusters()).isEqualTo(distinct);
      assertThat(model.trainingCost()).isZero();
    }
  }

  @Test
  void floatRowsGiveTheModelOfTheirDoubles() {
    double[][] cells = gaussians(1, 1000, 12, 1);
    float[][] floats = new float[cells.length][12];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < 12; j++) {
        cells[i][j] = floats[i][j] = (float) cells[i][j];
      }
    }
    assertThat(KMeans.of(70).fit(Rows.of(floats), RUN).centres())
        .isDeepEqualTo(KMeans.of(70).fit(Rows.of(cells), RUN).centres());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 70})
  void weightTimesDistanceMayUnderflow(int clusters) {
    int[] counts = IntStream.range(0, clusters).map(c -> c == 0 ? 2 : 9000 / clusters).toArray();
    double[][] cells = TestData.blobs(2, gaussians(1, clusters, 4, 1000), counts);
    for (double[] row : cells) {
      Arrays.setAll(row, j -> 1e-30 * row[j]);
    }
    double[] weights = new double[cells.length];
    Arrays.fill(weights, 1e-300);
    Rows rows = Rows.of(cells).withWeights(weights);
    KMeans solver = KMeans.of(clusters).withPolishingPasses(1);
    KMeansModel model = solver.fit(KMeansObjective.of(clusters).summarize(rows, 1000, RUN), RUN);
    assertThat(Arrays.stream(model.clusterWeights()).map(w -> w * 1e300).sorted().toArray())
        .containsExactly(Arrays.stream(counts).asDoubleStream().toArray(), within(1e-6));

    // One heavy row keeps the total large, and only the others' costs underflow.
    weights[0] = 1;
    assertThat(KMeans.of(clusters).fit(rows, RUN).clusters()).isEqualTo(clusters);
  }

  @Test
  void distancesThatUnderflowAreRefused() {
    Rows rows = Rows.of(new double[][] {{1, 0}, {1, 1e-170}, {1, 2e-170}});
    assertThatThrownBy(() -> KMeans.of(3).fit(rows, RUN))
        .hasMessageContainingAll("column 1", "underflows", "Scale the values up");
  }

  @Test
  void centresThatCannotFitTheHeapAreRefusedWithTheMemoryNeeded() {
    double[][] cells = new double[200_000][];
    Arrays.fill(cells, new double[1_000_000]);
    Rows known =
        new RowsView(Rows.of(cells)) {
          @Override
          public boolean isKnownFinite() {
            return true;
          }
        };
    assertThatThrownBy(() -> KMeans.of(100_000).fit(known, RUN))
        .hasMessageContainingAll("100,000 clusters", "MB", "-Xmx");
    assertThatThrownBy(() -> KMeansObjective.of(100_000).summarize(known, 150_000, RUN))
        .hasMessageContainingAll("centres", "MB", "-Xmx");
  }
}
