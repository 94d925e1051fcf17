package org.coresets.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.Spread;
import org.coresets.run.Run;

/**
 * Weighted DP-means, which chooses the number of clusters: it lowers the weighted sum of squared
 * distances plus λ for each cluster. From each of several starts it seeds centres while one saves
 * more than λ, then adds and merges clusters, with Lloyd's iterations between, while that helps. It
 * finds a local optimum. Immutable and thread-safe.
 */
public final class DPMeans {
  /** A measured heuristic. */
  private static final int DEFAULT_RESTARTS = 4;

  /** A λ that asks for more clusters than this is refused, as the search would take hours. */
  private static final int MOST_CLUSTERS = 2000;

  static final int TRIALS = 6;

  private static final double DEFAULT_SHARE = 0.01;
  private static final int MOST_ROUNDS = 100;

  private final double lambda;
  private final int restarts;
  private final int polishingPasses;

  private DPMeans(double lambda, int restarts, int polishingPasses) {
    this.lambda = Require.positive(lambda, "Lambda");
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
    this.polishingPasses = Require.atLeast(0, polishingPasses, "The number of polishing passes");
  }

  /** A solver for which each cluster costs λ, in units of weight times squared distance. */
  public static DPMeans of(double lambda) {
    return new DPMeans(lambda, DEFAULT_RESTARTS, 0);
  }

  /**
   * A heuristic λ: 1% of the rows' weighted sum of squared distances from their mean, so that a
   * cluster has to explain 1% of the variance. It is 1 if all rows are the same.
   */
  public static double defaultLambda(Rows rows, Run run) {
    double lambda = DEFAULT_SHARE * Spread.sumOfSquares(CheckedRows.of(rows, run), run);
    return lambda > 0 ? lambda : 1;
  }

  /** This solver with the given number of starts, in place of 4. */
  public DPMeans withRestarts(int restarts) {
    return new DPMeans(lambda, restarts, polishingPasses);
  }

  /** This solver with up to so many of Lloyd's iterations over all rows after fitting a coreset. */
  public DPMeans withPolishingPasses(int passes) {
    return new DPMeans(lambda, restarts, passes);
  }

  /** Fits the coreset's rows, then polishes on its source if asked to. */
  public ClusterModel fit(Coreset coreset, Run run) {
    return fit(coreset.rows(), run).polished(polishingPasses, coreset.source(), run);
  }

  /**
   * Fits the rows. A summary's weights must sum to those of the data that λ was meant for.
   *
   * @throws IllegalArgumentException if λ asks for more than 2,000 clusters
   */
  public ClusterModel fit(Rows rows, Run run) {
    Space space = QuadraticMetric.EUCLIDEAN.over(CheckedRows.of(rows, run), true);
    Run fitting = run.step(2).stage("Fitting DP-means");
    return Parallel.best(
            fitting, restarts, start -> search(space, start), Alternation.byCost(lambda))
        .converge(run)
        .model(QuadraticMetric.EUCLIDEAN, lambda);
  }

  private Alternation search(Space space, Run run) {
    Alternation fit = grown(Seeds.start(space, run), run);
    // Merging and adding take turns, until each has failed on the same fit.
    for (int round = 0, failures = 0; failures < 2 && round < MOST_ROUNDS; round++) {
      Run step = run.step(1L + round);
      double[][] centres = fit.centres();
      Alternation next =
          round % 2 == 0
              ? new Alternation(space, merged(centres, fit.totals().weights()), step).settle(step)
              : grown(new Seeds(space, centres, step).growTo(centres.length + 1, TRIALS), step);
      boolean better = Alternation.byCost(lambda).compare(next, fit) < 0;
      fit = better ? next : fit;
      failures = better ? 0 : failures + 1;
    }
    return fit;
  }

  private Alternation grown(Seeds seeds, Run run) {
    if (seeds.growWhileWorth(lambda, MOST_CLUSTERS + 1, TRIALS).count() > MOST_CLUSTERS) {
      throw new IllegalArgumentException(
          ("Lambda is %s, which asks for more than %d clusters. Raise it: it is weighed against"
                  + " the sum of squared distances over all rows")
              .formatted(lambda, MOST_CLUSTERS));
    }
    return seeds.assigned().settle(run);
  }

  private record Merger(int first, int second, double rise) {}

  /** The centres after the cheapest merger, and after others that are sure to cost less than λ. */
  private double[][] merged(double[][] centres, double[] weights) {
    List<Merger> mergers =
        IntStream.range(1, centres.length)
            .mapToObj(c -> cheapestMerger(c, centres, weights))
            .sorted(Comparator.comparingDouble(Merger::rise))
            .toList();
    List<double[]> result = new ArrayList<>();
    boolean[] gone = new boolean[centres.length];
    for (Merger merger : mergers) {
      if (!gone[merger.first]
          && !gone[merger.second]
          && (result.isEmpty() || merger.rise < lambda)) {
        gone[merger.first] = gone[merger.second] = true;
        double share = weights[merger.second] / (weights[merger.first] + weights[merger.second]);
        double[] mean = centres[merger.first].clone();
        Arrays.setAll(mean, j -> mean[j] + share * (centres[merger.second][j] - mean[j]));
        result.add(mean);
      }
    }
    IntStream.range(0, centres.length).filter(c -> !gone[c]).forEach(c -> result.add(centres[c]));
    return result.toArray(new double[0][]);
  }

  /** With an earlier cluster. Ward's formula gives the rise in the sum of squares. */
  private static Merger cheapestMerger(int c, double[][] centres, double[] weights) {
    return IntStream.range(0, c)
        .mapToObj(
            other -> {
              double weight = 1 / (1 / weights[c] + 1 / weights[other]);
              return new Merger(other, c, weight * Centres.distance(centres[c], centres[other]));
            })
        .min(Comparator.comparingDouble(Merger::rise))
        .orElseThrow();
  }
}
