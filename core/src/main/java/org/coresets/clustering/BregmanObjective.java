package org.coresets.clustering;

import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.score.ClusterSummarySize;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/**
 * Summarises rows for hard clustering under a Bregman divergence, by summarising them for k-means
 * in other coordinates. {@link KMeansMethod#SENSITIVITY} uses the Mahalanobis distance that bounds
 * the divergence, and has the guarantee of Lucic, Bachem and Krause (2016) if {@link
 * Divergence#similarity} is above 0. The other methods use square roots for KL and logarithms for
 * Itakura-Saito, which is a heuristic. For the cosine, every method sees the rows at unit length.
 */
public final class BregmanObjective implements MeasurableObjective {
  private final int clusters;
  private final Divergence divergence;
  private final KMeansMethod method;
  private final KMeansObjective euclidean;

  private BregmanObjective(int clusters, Divergence divergence, KMeansMethod method) {
    this.clusters = clusters;
    this.divergence = Objects.requireNonNull(divergence, "divergence");
    this.method = method;
    this.euclidean = KMeansObjective.of(clusters).withMethod(method);
  }

  /** The objective for k clusters, with the {@linkplain KMeansMethod#STRATIFIED default} method. */
  public static BregmanObjective of(int clusters, Divergence divergence) {
    return new BregmanObjective(clusters, divergence, KMeansMethod.STRATIFIED);
  }

  /** This objective with another method. */
  public BregmanObjective withMethod(KMeansMethod method) {
    return new BregmanObjective(clusters, divergence, method);
  }

  /** As for k-means. */
  @Override
  public int defaultSize(Rows rows) {
    return divergence == Divergence.COSINE
        ? ClusterSummarySize.ofSparseMeans(clusters, rows)
        : ClusterSummarySize.of(clusters, rows);
  }

  /** Also names the first row and column whose value is outside the divergence's domain. */
  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = euclidean.check(rows, run);
    divergence.check(checked, run);
    return checked;
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    CheckedRows points =
        method == KMeansMethod.SENSITIVITY
            ? divergence.boundingEuclidean(rows, run)
            : divergence.locallyEuclidean(rows, run);
    Sampler ofPoints = euclidean.sampler(points, size, run);
    return (wanted, drawing) -> {
      Coreset drawn = ofPoints.draw(wanted, drawing);
      return Coreset.of(rows, drawn.indices(), drawn.weights());
    };
  }

  /** Centres from one run of seeding by divergence. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return divergence == Divergence.COSINE
        ? CosineKMeans.seed(rows, clusters, run)
        : HardClustering.bregman(clusters, divergence).seed(rows, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(HardClustering.bregman(clusters, divergence).fit(summary, run));
  }
}
