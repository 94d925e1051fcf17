package org.coresets.clustering;

import java.util.List;
import java.util.Objects;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.score.ClusterSummarySize;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/**
 * Summarises rows for {@link DPMeans}. With {@link KMeansMethod#SENSITIVITY} it follows Bachem,
 * Lucic and Krause (2015): D²-sampling with their stopping rule, then importance sampling. The
 * other methods estimate the number of clusters on a subsample, and summarise for k-means with that
 * many.
 */
public final class DPMeansObjective implements MeasurableObjective {
  private static final int SUBSAMPLE = 2048;

  /** Beyond this, the subsample has too few rows in a cluster to tell. */
  private static final int MOST_ESTIMATED_CLUSTERS = SUBSAMPLE / 4;

  /** 0 stands for the default of whatever rows are summarised. */
  private final double lambda;

  private final KMeansMethod method;

  private DPMeansObjective(double lambda, KMeansMethod method) {
    this.lambda = lambda;
    this.method = Objects.requireNonNull(method, "method");
  }

  /** The objective in which each cluster costs λ. */
  public static DPMeansObjective of(double lambda) {
    return new DPMeansObjective(Require.positive(lambda, "Lambda"), KMeansMethod.STRATIFIED);
  }

  /** The objective with the {@linkplain DPMeans#defaultLambda default λ} of the rows it meets. */
  public static DPMeansObjective create() {
    return new DPMeansObjective(0, KMeansMethod.STRATIFIED);
  }

  /** This objective with another method. */
  public DPMeansObjective withMethod(KMeansMethod method) {
    return new DPMeansObjective(lambda, method);
  }

  /** As for k-means, with the number of clusters that a subsample suggests. */
  @Override
  public int defaultSize(Rows rows) {
    Run run = Run.seeded(0).inline();
    int clusters =
        rows.size() == 0 ? 1 : estimateClusters(CheckedRows.allowingMissing(rows, run), run);
    return ClusterSummarySize.of(clusters, rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return kMeans(1).check(rows, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    if (method == KMeansMethod.SENSITIVITY) {
      return Importance.independent(rows, sensitivities(rows, size, run));
    }
    int clusters = Math.min(size, estimateClusters(rows, run.step(0).inline()));
    return kMeans(clusters).sampler(rows, size, run.step(1));
  }

  private KMeansObjective kMeans(int clusters) {
    return KMeansObjective.of(clusters).withMethod(method);
  }

  private double lambda(CheckedRows rows, Run run) {
    return lambda > 0 ? lambda : DPMeans.defaultLambda(rows, run);
  }

  private int estimateClusters(CheckedRows rows, Run run) {
    Rows sample =
        rows.size() <= SUBSAMPLE ? rows : Importance.uniform(rows).draw(SUBSAMPLE, run).rows();
    return seeds(CheckedRows.of(sample, run), run.step(0)).count();
  }

  private Seeds seeds(CheckedRows rows, Run run) {
    return Seeds.start(QuadraticMetric.EUCLIDEAN.over(rows, true), run)
        .growWhileWorth(lambda(rows, run), MOST_ESTIMATED_CLUSTERS, DPMeans.TRIALS);
  }

  /** The k-means bound on sensitivity, with the price of the seeds added to their cost. */
  private double[] sensitivities(CheckedRows rows, int size, Run run) {
    double price = lambda(rows, run);
    Seeds seeds = Seeds.start(QuadraticMetric.EUCLIDEAN.over(rows, false), run);
    // More seeds than rows to draw would be of no use.
    while (seeds.count() < size && seeds.cost() > price * seeds.count() * seedingFactor(seeds)) {
      seeds.growTo(seeds.count() + 1, 1);
    }
    double alpha = seedingFactor(seeds) + 2;
    Alternation seeded = seeds.assigned();
    ClusterTotals totals = seeded.totals();
    double meanCost = (seeded.cost() + price * seeds.count()) / rows.totalWeight();
    double[] scores = seeded.costs();
    for (int i = 0; i < scores.length; i++) {
      int c = seeded.labels()[i];
      double byCost = 2 * alpha * (scores[i] + 2 * totals.meanCost(c)) / meanCost;
      scores[i] = byCost + 4 * rows.totalWeight() / totals.weight(c) + 1;
    }
    return scores;
  }

  /** How far above the optimum D²-sampling may stay. */
  private static double seedingFactor(Seeds seeds) {
    return 16 * (Math.log(seeds.count()) / Math.log(2) + 2);
  }

  /** Centres seeded while one saves more than λ. Their price is left out: no summary errs in it. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return seeds(rows, run).assigned().model(QuadraticMetric.EUCLIDEAN, 0);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    // The solver refuses a price that asks for very many clusters.
    Seeds seeds = seeds(summary, run);
    return List.of(
        seeds.count() < MOST_ESTIMATED_CLUSTERS
            ? DPMeans.of(lambda(summary, run)).fit(summary, run)
            : seeds.assigned().converge(run).model(QuadraticMetric.EUCLIDEAN, 0));
  }

  @Override
  public String reportNote() {
    return "Its costs leave out the price of the clusters.";
  }
}
