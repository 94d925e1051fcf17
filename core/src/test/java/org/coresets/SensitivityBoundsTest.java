package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The proved bounds against brute force. A bound of total S says that no solution gives a row a
 * share of the cost above S times its chance of being drawn. The weights lie five orders apart, so
 * that scores which ignore a term break that by far.
 */
class SensitivityBoundsTest {
  private static final int K = 2;
  private static final int ROWS = 7;
  private static final int INSTANCES = 12;

  /** Lemma 2.2 of Bachem, Lucic and Krause (2017), for α = 16 (log₂ k + 2). */
  private static final double K_MEANS_TOTAL = 6 * 48 + 8 * K;

  /** The chances of rows that never carry this share are too small to be seen by drawing. */
  private static final double LEAST_SHARE = 0.05;

  private interface Cost {
    double of(Instance data, double[] row, double[] centre, double[] other);
  }

  private record Bound(
      String name, Function<KMeansMethod, Objective> objective, double total, Cost cost) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** One or two heavy, tight groups and some light rows, all in [1, 2]². */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Instance(double[][] cells, double[] weights) {
    static Instance random(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] cells = new double[ROWS][];
      double[] weights = new double[ROWS];
      int heavy = 2 + 2 * (seed % 2);
      for (int i = 0; i < ROWS; i++) {
        boolean twin = i % 2 == 1 && (i < heavy || seed % 3 == 0);
        cells[i] =
            twin
                ? new double[] {cells[i - 1][0] + 1e-6, cells[i - 1][1]}
                : random.doubles(2, 1, 1.99).toArray();
        weights[i] = random.nextDouble(1, 3) * (i < heavy ? 1e5 : 1);
      }
      return new Instance(cells, weights);
    }

    double mean(ToDoubleFunction<double[]> value) {
      return IntStream.range(0, ROWS)
              .mapToDouble(i -> weights[i] * value.applyAsDouble(cells[i]))
              .sum()
          / Arrays.stream(weights).sum();
    }

    double covariance(int a, int b) {
      double meanA = mean(x -> x[a]);
      double meanB = mean(x -> x[b]);
      return mean(x -> (x[a] - meanA) * (x[b] - meanB));
    }
  }

  private static double sum(double[] x, double[] c, DoubleBinaryOperator term) {
    return term.applyAsDouble(x[0], c[0]) + term.applyAsDouble(x[1], c[1]);
  }

  private static Cost hard(DoubleBinaryOperator term) {
    return (data, x, c, other) -> Math.min(sum(x, c, term), sum(x, other, term));
  }

  private static double soft(double first, double second) {
    double least = Math.min(first, second);
    return least - Math.log(0.9 * Math.exp(least - first) + 0.1 * Math.exp(least - second));
  }

  private static Cost soft(DoubleBinaryOperator term) {
    return (data, x, c, other) -> soft(sum(x, c, term), sum(x, other, term));
  }

  /** Variances of 1/2 and 2 in standard scores. */
  private static double gaussian(Instance data, double[] x, double[] c) {
    return (Math.pow(x[0] - c[0], 2) / (0.5 * data.covariance(0, 0))
            + Math.pow(x[1] - c[1], 2) / (2 * data.covariance(1, 1)))
        / 2;
  }

  private static double mahalanobis(Instance data, double[] x, double[] c) {
    double u = x[0] - c[0];
    double v = x[1] - c[1];
    return u * u * data.covariance(1, 1)
        - 2 * u * v * data.covariance(0, 1)
        + v * v * data.covariance(0, 0);
  }

  private static Bound of(ObjectiveType type, double total, Cost cost) {
    return new Bound(type.id(), method -> type.create(K, method), total, cost);
  }

  static Stream<Bound> bounds() {
    DoubleBinaryOperator squared = (x, c) -> (x - c) * (x - c);
    DoubleBinaryOperator kl = (x, c) -> x * Math.log(x / c) - x + c;
    DoubleBinaryOperator itakuraSaito = (x, c) -> x / c - Math.log(x / c) - 1;
    double lambda = 0.01;
    Cost priced =
        (data, x, c, other) ->
            hard(squared).of(data, x, c, other)
                + lambda * (c == other ? 1 : 2) / Arrays.stream(data.weights).sum();
    // The totals are divided by μ, which on [1, 2] is 1/2 for KL and 1/4 for Itakura-Saito, or by
    // the ratio of the eigenvalues. Seeding by distance is within α = 4 (ln k + 2).
    return Stream.of(
        of(ObjectiveType.K_MEANS, K_MEANS_TOTAL, hard(squared)),
        of(
            ObjectiveType.K_MEDIAN,
            2 * K * (4 * (Math.log(K) + 2) + 1),
            hard((x, c) -> Math.abs(x - c))),
        // At most 8 seeds, for which α = 16 (3 + 2) + 2.
        new Bound(
            "dp-means", DPMeansObjective.of(lambda)::withMethod, 6 * 82 + 4 * ROWS + 1, priced),
        of(
            ObjectiveType.MAHALANOBIS,
            K_MEANS_TOTAL,
            (data, x, c, other) -> Math.min(mahalanobis(data, x, c), mahalanobis(data, x, other))),
        of(ObjectiveType.KL, 2 * K_MEANS_TOTAL, hard(kl)),
        of(ObjectiveType.ITAKURA_SAITO, 4 * K_MEANS_TOTAL, hard(itakuraSaito)),
        of(
            ObjectiveType.GAUSSIAN,
            4 * K_MEANS_TOTAL,
            (data, x, c, other) -> soft(gaussian(data, x, c), gaussian(data, x, other))),
        of(ObjectiveType.POISSON, 2 * K_MEANS_TOTAL, soft(kl)),
        of(ObjectiveType.MULTINOMIAL, 2 * K_MEANS_TOTAL, soft(kl)),
        of(ObjectiveType.EXPONENTIAL, 4 * K_MEANS_TOTAL, soft(itakuraSaito)));
  }

  /** Each row's greatest share of the cost, over all pairs of centres from the rows and a grid. */
  private static double[] greatestShares(Instance data, Cost cost) {
    List<double[]> centres = new ArrayList<>(List.of(data.cells));
    IntStream.range(0, 16)
        .forEach(i -> centres.add(new double[] {1 + i % 4 / 3.0, 1 + (i >> 2) / 3.0}));
    double[] greatest = new double[ROWS];
    double[] costs = new double[ROWS];
    for (double[] centre : centres) {
      for (double[] other : centres) {
        Arrays.setAll(costs, i -> data.weights[i] * cost.of(data, data.cells[i], centre, other));
        double total = Arrays.stream(costs).sum();
        Arrays.setAll(greatest, i -> Math.max(greatest[i], costs[i] / total));
      }
    }
    return greatest;
  }

  /** A single draw weighs the row's weight over its chance. A row that is never drawn has 0. */
  private static double chance(Sampler sampler, Instance data, int row, double draws) {
    for (int seed = 0; seed < draws; seed++) {
      Coreset one = sampler.draw(1, Run.seeded(seed));
      if (one.indices()[0] == row) {
        return data.weights[row] / one.weights()[0];
      }
    }
    return 0;
  }

  private static boolean holds(Bound bound, KMeansMethod method, int seed) {
    Instance data = Instance.random(seed);
    Run run = Run.seeded(seed).withThreads(1);
    Objective objective = bound.objective.apply(method);
    CheckedRows rows = objective.check(Rows.of(data.cells).withWeights(data.weights), run);
    Sampler sampler = objective.sampler(rows, ROWS, run);
    double[] shares = greatestShares(data, bound.cost);
    return IntStream.range(0, ROWS)
        .filter(row -> shares[row] >= LEAST_SHARE)
        .allMatch(
            row ->
                shares[row]
                    <= bound.total * chance(sampler, data, row, 10 * bound.total / shares[row]));
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void noSolutionGivesARowMoreThanItsBound(Bound bound) {
    assertThat(IntStream.range(0, INSTANCES))
        .allMatch(seed -> holds(bound, KMeansMethod.SENSITIVITY, seed));
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void equalScoresAreFoundOut(Bound bound) {
    assertThat(
            IntStream.range(0, INSTANCES)
                .anyMatch(seed -> !holds(bound, KMeansMethod.UNIFORM, seed)))
        .isTrue();
  }
}
