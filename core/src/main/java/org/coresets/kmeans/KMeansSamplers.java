package org.coresets.kmeans;

import java.util.Arrays;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.RoughClustering;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.score.ClusterScores;
import org.coresets.internal.sparse.SparseAssignment;
import org.coresets.internal.sparse.SparseSeeding;
import org.coresets.run.Run;

/** The importance of rows under each {@link KMeansMethod}. */
final class KMeansSamplers {
  /** Each run meets Algorithm 2's α with probability at least 1/2. */
  private static final int SEEDING_RUNS = 3;

  /** A rough cluster needs a few rows of the summary to stand for it. */
  private static final int LEAST_ROWS_PER_SEED = 4;

  private static final int LEAST_SEEDS = 16;

  /** There are twice as many seeds as clusters, but no more than so many extra. */
  private static final int MOST_SPARE_SEEDS = 24;

  private KMeansSamplers() {}

  static Sampler stratified(CheckedRows rows, int clusters, int size, Run run) {
    LiftedWeights lifted = LiftedWeights.of(rows);
    return lifted.lower(aroundSeeds(lifted.rows(), clusters, size, run), rows);
  }

  private static Sampler aroundSeeds(CheckedRows rows, int clusters, int size, Run run) {
    long wanted = Math.max(LEAST_SEEDS, (long) clusters + Math.min(clusters, MOST_SPARE_SEEDS));
    long affordable = Math.max(size / LEAST_ROWS_PER_SEED, Math.min(clusters, size));
    int seeds = (int) Math.min(wanted, affordable);
    if (rows.isSparse()) {
      SparseAssignment seeded = SparseSeeding.of(rows, seeds, run);
      return ClusterScores.stratified(
          rows, seeded.labels(), seeded.distances(), seeded.clusters(), run);
    }
    return ClusterScores.stratified(RoughClustering.of(rows, seeds, run), run);
  }

  static double[] sensitivities(CheckedRows rows, int clusters, Run run) {
    if (rows.isSparse()) {
      SparseAssignment seeded = SparseSeeding.bestOf(rows, clusters, SEEDING_RUNS, run);
      return sensitivities(rows, seeded.labels(), seeded.distances(), clusters, run);
    }
    return sensitivities(Seeding.bestOf(rows, clusters, SEEDING_RUNS, run), clusters, run);
  }

  static double[] sensitivities(Assignment seeded, int clusters, Run run) {
    return sensitivities(seeded.rows(), seeded.labels(), seeded.distances(), clusters, run);
  }

  /** Line 6 of Algorithm 2, with d the squared distance and every count a sum of weights. */
  private static double[] sensitivities(
      CheckedRows rows, int[] labels, double[] scores, int clusters, Run run) {
    double alpha = 16 * (Math.log(clusters) / Math.log(2) + 2);
    double totalWeight = rows.totalWeight();
    int seeds = Arrays.stream(labels).max().orElseThrow() + 1;
    ClusterTotals totals = ClusterTotals.of(rows, labels, scores, seeds, run);
    double meanCost = totals.cost() / totalWeight;
    for (int i = 0; i < scores.length; i++) {
      int c = labels[i];
      double byCost = meanCost > 0 ? alpha * (scores[i] + 2 * totals.meanCost(c)) / meanCost : 0;
      scores[i] = byCost + 4 * totalWeight / totals.weight(c);
    }
    return scores;
  }

  /** Half by weight, and half by squared distance from the mean. */
  static double[] lightweightScores(CheckedRows rows, Run run) {
    Centres mean = new Centres(new double[][] {Means.of(rows, run)});
    Assignment toMean = Assignment.of(Points.streamed(rows), mean, run.stage("Scoring rows"));
    double meanCost = toMean.cost() / rows.totalWeight();
    double[] scores = toMean.distances();
    Arrays.setAll(scores, i -> 1 + (meanCost > 0 ? scores[i] / meanCost : 0));
    return scores;
  }
}
