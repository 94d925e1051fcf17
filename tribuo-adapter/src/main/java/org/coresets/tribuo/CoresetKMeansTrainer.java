package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansSweep;
import org.tribuo.Dataset;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.math.distance.CosineDistance;
import org.tribuo.math.distance.L2Distance;

/**
 * k-means on a coreset. It returns Tribuo's own {@link KMeansModel}, with Euclidean or cosine
 * distances in the features' own units. That model's centroids are dense, also for sparse examples.
 * The model has no empty cluster, so it has fewer centroids than asked for if the data has fewer
 * distinct examples.
 *
 * <pre>{@code
 * KMeansModel model = new CoresetKMeansTrainer(20, 1).train(data);
 * }</pre>
 */
public final class CoresetKMeansTrainer
    extends SummaryTrainer<ClusterID, KMeansModel, CoresetKMeansTrainer> {
  @Config(mandatory = true, description = "The number of clusters.")
  private int k;

  @Config(description = "Whether to choose the number of clusters, up to k.")
  private boolean choosingK;

  @Config(description = "The cost of an example: SQUARED_EUCLIDEAN or COSINE.")
  private Divergence divergence = Divergence.SQUARED_EUCLIDEAN;

  @Config(description = "How examples are chosen.")
  private KMeansMethod method = KMeansMethod.STRATIFIED;

  @Config(description = "The number of starts on the summary, of which the best is kept.")
  private int restarts = KMeans.DEFAULT_RESTARTS;

  @Config(description = "The most iterations over all examples, after training on the summary.")
  private int polishingPasses;

  /** For the configuration system. */
  private CoresetKMeansTrainer() {
    super(USUAL_SEED);
  }

  /** A trainer for k clusters. */
  public CoresetKMeansTrainer(int k, long seed) {
    super(seed);
    this.k = k;
    postConfig();
  }

  /**
   * If true, k is only a limit, and the clusters are chosen as {@link KMeansSweep} does. The
   * model's provenance then has the cost, silhouette and separation of each number. The default is
   * false.
   */
  public CoresetKMeansTrainer withChoosingK(boolean choosingK) {
    return with(copy -> copy.choosingK = choosingK);
  }

  /**
   * Clusters by {@link Divergence#COSINE}, or by the default, {@link Divergence#SQUARED_EUCLIDEAN}.
   * Tribuo's model has no distance for the other divergences.
   */
  public CoresetKMeansTrainer withDivergence(Divergence divergence) {
    return with(copy -> copy.divergence = divergence);
  }

  /** Chooses examples by this method. The default is {@link KMeansMethod#STRATIFIED}. */
  public CoresetKMeansTrainer withMethod(KMeansMethod method) {
    return with(copy -> copy.method = method);
  }

  /** Keeps the best of so many starts. The default is {@value KMeans#DEFAULT_RESTARTS}. */
  public CoresetKMeansTrainer withRestarts(int restarts) {
    return with(copy -> copy.restarts = restarts);
  }

  /** Ends with up to so many iterations over all examples. The default is 0. */
  public CoresetKMeansTrainer withPolishingPasses(int polishingPasses) {
    return with(copy -> copy.polishingPasses = polishingPasses);
  }

  @Override
  public synchronized void postConfig() {
    if (divergence != Divergence.SQUARED_EUCLIDEAN && divergence != Divergence.COSINE) {
      throw new IllegalArgumentException(
          "The divergence must be SQUARED_EUCLIDEAN or COSINE, but is " + divergence);
    }
    super.postConfig();
    solver();
    requireRoom(k);
  }

  @Override
  Objective objective() {
    return ObjectiveType.of(divergence).create(k, method);
  }

  @Override
  Target target() {
    return Target.NONE;
  }

  @Override
  void requireRoomForModel(Dataset<ClusterID> examples) {
    NativeModels.requireRoomForCentroids(
        Math.min(k, examples.size()), examples.getFeatureMap().size());
  }

  private KMeans solver() {
    return KMeans.of(k).withRestarts(restarts).withPolishingPasses(polishingPasses);
  }

  @Override
  KMeansModel fit(Call<ClusterID> call) {
    Coreset coreset = call.summary().coreset();
    if (!choosingK) {
      return fit(k, call);
    }
    boolean cosine = divergence == Divergence.COSINE;
    KMeansSweep sweep =
        cosine
            ? KMeansSweep.ofDirections(coreset.rows(), k, call.run())
            : KMeansSweep.of(coreset.rows(), k, call.run());
    Call<ClusterID> noted = call.noting(SweepFigures.of(sweep));
    return cosine
        ? fit(sweep.model().clusters(), noted)
        : translate(
            ClusterModel.of(solver().polish(sweep.model(), coreset.source(), call.run())), noted);
  }

  private KMeansModel fit(int clusters, Call<ClusterID> call) {
    Coreset coreset = call.summary().coreset();
    return translate(
        divergence == Divergence.COSINE
            ? HardClustering.bregman(clusters, divergence)
                .withRestarts(restarts)
                .withPolishingPasses(polishingPasses)
                .fit(coreset, call.run())
            : ClusterModel.of(solver().fit(coreset, call.run())),
        call);
  }

  private KMeansModel translate(ClusterModel fitted, Call<ClusterID> call) {
    DatasetSummary<ClusterID> summary = call.summary();
    return NativeModels.kMeans(
        fitted.centreRows(),
        divergence == Divergence.COSINE ? new CosineDistance() : new L2Distance(),
        summary.data().features(),
        ClusterCounts.estimate(fitted.clusterWeights(), summary.rows().size()),
        call.measuring(fitted).provenance(KMeansModel.class));
  }
}
