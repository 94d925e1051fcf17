package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class ImportanceTest {
  private static final Run RUN = Run.seeded(1).withThreads(1);

  private static CheckedRows weighted(double... weights) {
    return CheckedRows.of(Rows.of(new double[weights.length][1]).withWeights(weights), RUN);
  }

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  @Test
  void aDrawWeighsItsWeightOverSizeTimesChance() {
    // The chances are 2 x 3 / 10 and 4 x 1 / 10.
    Sampler sampler = Importance.independent(weighted(2, 4), new double[] {3, 1});
    double[] expected = {2 / 0.6, 4 / 0.4};
    int[] seen = new int[2];
    for (int seed = 0; seed < 2000; seed++) {
      Coreset coreset = sampler.draw(1, Run.seeded(seed));
      int row = coreset.indices()[0];
      assertThat(coreset.weights()[0]).isCloseTo(expected[row], within(1e-12));
      seen[row]++;
    }
    assertThat(seen[0] / 2000.0).isCloseTo(0.6, within(0.035));
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void independentDrawsGiveEveryRowItsWeightOnAverage(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = random.doubles(8, 1, 4).toArray();
    Sampler sampler = Importance.independent(weighted(weights), random.doubles(8, 1, 4).toArray());
    double[] mean = new double[8];
    int repeats = 4000;
    for (int repeat = 0; repeat < repeats; repeat++) {
      Coreset coreset = sampler.draw(20, Run.seeded(random.nextLong()));
      for (int i = 0; i < coreset.size(); i++) {
        mean[coreset.indices()[i]] += coreset.weights()[i] / repeats;
      }
    }
    for (int row = 0; row < 8; row++) {
      assertThat(mean[row]).isCloseTo(weights[row], withinPercentage(7));
    }
  }

  @Property(tries = 300, seed = "2")
  void stratifiedDrawsFillTheSizeAndKeepEachGroupsWeight(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int groups,
      @ForAll @IntRange(min = 12, max = 320) int size,
      @ForAll @IntRange(min = 0, max = 8) int orders) {
    Random random = new Random(seed);
    double[] weights = random.doubles(300).map(u -> Math.pow(10, orders * u)).toArray();
    double[] scores = random.doubles(300).map(u -> Math.exp(5 * u)).toArray();
    int[] strata = random.doubles(300).mapToInt(u -> (int) (u * u * u * groups * 3)).toArray();
    Coreset coreset =
        Importance.stratified(weighted(weights), scores, new Strata(strata, groups, 3))
            .draw(size, Run.seeded(seed));

    assertThat(coreset.size()).isEqualTo(Math.min(size, 300));
    double[] expected = new double[groups];
    double[] actual = new double[groups];
    IntStream.range(0, 300).forEach(i -> expected[strata[i] / 3] += weights[i]);
    for (int i = 0; i < coreset.size(); i++) {
      actual[strata[coreset.indices()[i]] / 3] += coreset.weights()[i];
    }
    for (int group = 0; group < groups; group++) {
      assertThat(actual[group]).isCloseTo(expected[group], within(1e-9 * expected[group]));
    }
  }

  @Test
  void stratifiedChancesAreProportionalAndCappedAtOne() {
    // Row 0 is certain, which leaves two draws for scores that sum to 10.
    double[] scores = {100, 4, 3, 2, 1};
    Sampler sampler =
        Importance.stratified(
            weighted(ones(5)), scores, new Strata(new int[] {1, 2, 0, 2, 1}, 1, 3));
    double[] frequency = new double[5];
    for (int seed = 0; seed < 4000; seed++) {
      Coreset coreset = sampler.draw(3, Run.seeded(seed));
      assertThat(coreset.weights()[0]).isEqualTo(1);
      Arrays.stream(coreset.indices()).forEach(row -> frequency[row] += 1 / 4000.0);
    }
    assertThat(frequency).containsExactly(new double[] {1, 0.8, 0.6, 0.4, 0.2}, within(0.025));
  }

  @Test
  void everyLayerGetsItsShareOfTheDraws() {
    int[] layers = new Random(1).ints(5000, 0, 10).toArray();
    Coreset coreset =
        Importance.stratified(weighted(ones(5000)), ones(5000), new Strata(layers, 1, 10))
            .draw(500, RUN);
    for (int layer : IntStream.range(0, 10).toArray()) {
      double share = Arrays.stream(layers).filter(l -> l == layer).count() / 10.0;
      double drawn =
          (double) Arrays.stream(coreset.indices()).filter(i -> layers[i] == layer).count();
      assertThat(drawn).isCloseTo(share, within(1.0));
    }
  }

  /** Draws at fixed steps of 24 rows would all fall on one hour. */
  @Test
  void drawsDoNotFallIntoStepWithAPeriod() {
    Coreset coreset = Importance.stratified(weighted(ones(96_000)), ones(96_000)).draw(4000, RUN);
    int[] byHour = new int[24];
    Arrays.stream(coreset.indices()).forEach(row -> byHour[row % 24]++);
    // Each count is 167 with a deviation of 13.
    assertThat(Arrays.stream(byHour)).allSatisfy(count -> assertThat(count).isBetween(115, 219));
  }

  @Test
  void moreGroupsThanRowsToDrawKeepTheTotalWeight() {
    Strata strata = new Strata(IntStream.range(0, 50).toArray(), 50, 1);
    Coreset coreset = Importance.stratified(weighted(ones(50)), ones(50), strata).draw(5, RUN);
    assertThat(coreset.weights()).containsExactly(new double[] {10, 10, 10, 10, 10}, within(1e-9));
  }

  @Test
  void rowsOfScoreZeroAreNeverDrawnButTheirWeightIsKept() {
    Coreset coreset =
        Importance.stratified(weighted(1, 1, 1, 1), new double[] {0, 1, 0, 1}).draw(3, RUN);
    assertThat(coreset.indices()).containsExactly(1, 3);
    assertThat(coreset.weights()).containsExactly(2, 2);
  }

  @Test
  void aUsersOwnBoundSummarisesThroughTheFramework() {
    // For the cost q x with one column, x / Σx is the sensitivity and the estimate is exact.
    double[][] cells = TestData.skewed(1, 1000, 1, 0);
    Objective sum =
        (rows, size, run) ->
            Importance.independent(
                rows, Arrays.stream(TestData.cells(rows)).mapToDouble(row -> row[0]).toArray());
    Coreset coreset = sum.summarize(Rows.of(cells), 10, RUN);
    double estimate =
        IntStream.range(0, coreset.size())
            .mapToDouble(i -> coreset.weights()[i] * cells[coreset.indices()[i]][0])
            .sum();
    assertThat(estimate)
        .isCloseTo(Arrays.stream(cells).mapToDouble(row -> row[0]).sum(), within(1e-8));
  }

  @Test
  void badScoresAreNamed() {
    CheckedRows rows = weighted(1, 1);
    assertThatThrownBy(() -> Importance.independent(rows, new double[] {1, Double.NaN}))
        .hasMessageContaining("score of row 1");
    assertThatThrownBy(() -> Importance.stratified(rows, new double[] {1}))
        .hasMessageContaining("1 scores for 2 rows");
    assertThatThrownBy(() -> Importance.stratified(rows, new double[2]))
        .hasMessageContaining("sum of the scores");
    assertThatThrownBy(
            () -> Importance.stratified(rows, ones(2), new Strata(new int[] {0, 4}, 2, 2)))
        .hasMessageContaining("stratum of row 1 is 4");
  }

  @Test
  void sizeBoundsFollowTheTheorems() {
    assertThat(SizeBounds.generalUpToConstant(10, 5, 0.1, Math.exp(-2)))
        .isCloseTo(100 * 7 / 0.01, within(1e-6));
    assertThat(SizeBounds.kMeansUpToConstant(4, 3, 0.2, Math.exp(-1)))
        .isCloseTo((3 * 64 * Math.log(4) + 16) / 0.04, within(1e-6));
    assertThatThrownBy(() -> SizeBounds.kMeansUpToConstant(4, 3, 0, 0.1))
        .hasMessageContaining("Epsilon");
  }
}
