package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.clustering.Samples.BLOBS;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.bestPartition;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.map;
import static org.coresets.clustering.Samples.radius;
import static org.coresets.clustering.Samples.sparse;
import static org.coresets.clustering.Samples.sum;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardClusteringTest {
  enum Cost {
    L1,
    SQUARED_EUCLIDEAN,
    KL,
    ITAKURA_SAITO;

    HardClustering solver(int k) {
      return this == L1
          ? HardClustering.kMedian(k)
          : HardClustering.bregman(k, Divergence.valueOf(name()));
    }

    double term(double x, double c) {
      return switch (this) {
        case L1 -> Math.abs(x - c);
        case SQUARED_EUCLIDEAN -> (x - c) * (x - c);
        case KL -> x == 0 ? c : c == 0 ? 20 * x : x * Math.log(x / c) - x + c;
        case ITAKURA_SAITO -> x / c - Math.log(x / c) - 1;
      };
    }

    /** In each column, the best of the mean and the members' own values. */
    double ofPart(double[][] points, double[] weights, int[] part) {
      double total = 0;
      for (int column = 0; column < points[0].length; column++) {
        int j = column;
        double mean =
            Arrays.stream(part).mapToDouble(i -> weights[i] * points[i][j]).sum()
                / Arrays.stream(part).mapToDouble(i -> weights[i]).sum();
        total +=
            DoubleStream.concat(
                    DoubleStream.of(mean), Arrays.stream(part).mapToDouble(i -> points[i][j]))
                .map(
                    c ->
                        Arrays.stream(part)
                            .mapToDouble(i -> weights[i] * term(points[i][j], c))
                            .sum())
                .min()
                .orElseThrow();
      }
      return total;
    }
  }

  private static double[] wholeWeights(int count, long seed) {
    return new SplittableRandom(seed).ints(count, 1, 6).asDoubleStream().toArray();
  }

  @Test
  void aCentreIsTheMiddleOfTheRepeatedValues() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double[][] points = new double[random.nextInt(1, 30)][];
      Arrays.setAll(points, i -> random.ints(3, -4, 5).asDoubleStream().toArray());
      double[] weights = wholeWeights(points.length, trial);
      double[] expected = new double[3];
      Arrays.setAll(
          expected,
          j -> {
            double[] values =
                Arrays.stream(repeated(points, weights)).mapToDouble(x -> x[j]).sorted().toArray();
            return values[(values.length - 1) / 2];
          });
      for (Rows rows : List.of(Rows.of(points), sparse(points))) {
        ClusterModel model =
            HardClustering.kMedian(1).withRestarts(1).fit(rows.withWeights(weights), RUN);
        assertThat(model.centres()[0]).isEqualTo(expected);
      }
    }
  }

  private static double[][] repeated(double[][] points, double[] weights) {
    return IntStream.range(0, points.length)
        .boxed()
        .flatMap(i -> Collections.nCopies((int) weights[i], points[i]).stream())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @EnumSource(Cost.class)
  void costsAndClustersFollowTheFormula(Cost cost) {
    double small = cost == Cost.ITAKURA_SAITO ? 0.01 : 0;
    double[][] points =
        map(cloud(300, 4, 2), x -> Arrays.stream(x).map(v -> v < 5 ? small : v).toArray());
    for (Rows rows : List.of(Rows.of(points), sparse(points))) {
      ClusterModel model = cost.solver(6).fit(rows, RUN);
      int[] labels = model.assign(rows, RUN);
      double total = 0;
      for (int i = 0; i < points.length; i++) {
        double[] x = points[i];
        double[] costs =
            Arrays.stream(model.centres()).mapToDouble(c -> sum(cost::term, x, c)).toArray();
        assertThat(costs[labels[i]])
            .isCloseTo(Arrays.stream(costs).min().orElseThrow(), within(1e-9));
        assertThat(model.nearest(x)).isEqualTo(labels[i]);
        total += costs[labels[i]];
      }
      assertThat(model.trainingCost()).isCloseTo(total, withinPercentage(1e-8));
      assertThat(model.cost(rows, RUN)).isCloseTo(total, withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(Cost.class)
  void wholeWeightsEqualRepeatedRows(Cost cost) {
    double[][] points = cloud(100, 3, 3);
    double[] weights = wholeWeights(100, 3);
    double[][] weighted = cost.solver(4).fit(Rows.of(points).withWeights(weights), RUN).centres();
    double[][] repeated = cost.solver(4).fit(Rows.of(repeated(points, weights)), RUN).centres();
    assertThat(radius(weighted, repeated)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @EnumSource(Cost.class)
  void exhaustiveSearchEqualsBruteForce(Cost cost) {
    for (int seed = 0; seed < 8; seed++) {
      int k = 1 + seed % 4;
      double[][] points = cloud(7, 2, seed);
      double[] weights = wholeWeights(7, seed);
      double best = bestPartition(7, k, part -> cost.ofPart(points, weights, part));
      ClusterModel model =
          cost.solver(k).searchExhaustively(Rows.of(points).withWeights(weights), RUN);
      assertThat(model.trainingCost()).isCloseTo(best, withinPercentage(1e-8));
    }
  }

  @Test
  void exhaustiveSearchRefusesPastItsBudget() {
    HardClustering two = HardClustering.kMedian(2);
    Rows ten = Rows.of(cloud(10, 1, 4));
    // Ten rows have 2^9 partitions into one or two parts.
    assertThat(two.searchExhaustively(ten, 512, RUN).clusters()).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> two.searchExhaustively(ten, 511, RUN))
        .withMessageContainingAll("budget of 511", "at most 9 rows");
    Rows many = Rows.of(cloud(5000, 1, 4));
    Map.of(2, 24, 3, 16, 4, 13, 4000, 12)
        .forEach(
            (k, most) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> HardClustering.kMedian(k).searchExhaustively(many, RUN))
                    .withMessageContaining("at most " + most + " rows"));
  }

  @ParameterizedTest
  @EnumSource(Cost.class)
  void polishingEndsAtTheBestCentreOfAllRows(Cost cost) {
    double[][] points = cloud(101, 2, 5);
    double[] ones = DoubleStream.generate(() -> 1).limit(101).toArray();
    Coreset few = Coreset.of(Rows.of(points), new int[] {0, 1}, new double[] {50, 51});
    assertThat(cost.solver(1).withPolishingPasses(1).fit(few, RUN).trainingCost())
        .isCloseTo(
            cost.ofPart(points, ones, IntStream.range(0, 101).toArray()), withinPercentage(1e-8));
  }

  @Test
  void emptyClustersAreSeededAnew() {
    Space space = CellMetric.MANHATTAN.over(CheckedRows.of(Rows.of(BLOBS), RUN), false);
    Alternation fit = new Alternation(space, new double[][] {{20, 20}, {-900, 0}, {0, -900}}, RUN);
    assertThat(radius(BLOBS, fit.centres())).isZero();
  }

  @Test
  void wideSparseRowsAreNotMadeDense() {
    int[][] columns = new int[20_000][];
    Arrays.setAll(columns, i -> new int[] {i % 2, 2 + i});
    double[][] values = Collections.nCopies(20_000, new double[] {50, 1}).toArray(new double[0][]);
    Rows rows = Rows.sparse(100_000, columns, values);
    Coreset coreset = KMedianObjective.of(2).summarize(rows, 500, RUN);
    // Each row misses its median by its own column alone.
    assertThat(HardClustering.kMedian(2).fit(coreset, RUN).cost(rows, RUN)).isEqualTo(20_000);
  }
}
