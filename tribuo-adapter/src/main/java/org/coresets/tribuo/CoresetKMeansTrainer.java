package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.kmeans.KMeansSweep;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;

/**
 * k-means on a coreset. It returns Tribuo's own {@link KMeansModel}, with Euclidean distances in
 * the features' own units. The model has no empty cluster, so it has fewer centroids than asked for
 * if the data has fewer distinct examples.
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
    super.postConfig();
    solver();
    requireRoom(k);
  }

  @Override
  Objective objective() {
    return KMeansObjective.of(k).withMethod(method);
  }

  @Override
  Target target() {
    return Target.NONE;
  }

  private KMeans solver() {
    return KMeans.of(k).withRestarts(restarts).withPolishingPasses(polishingPasses);
  }

  @Override
  KMeansModel fit(Call<ClusterID> call) {
    Coreset coreset = call.summary().coreset();
    if (!choosingK) {
      return translate(solver().fit(coreset, call.run()), call);
    }
    KMeansSweep sweep = KMeansSweep.of(coreset.rows(), k, call.run());
    return translate(
        solver().polish(sweep.model(), coreset.source(), call.run()),
        call.noting(SweepFigures.of(sweep)));
  }

  private static KMeansModel translate(
      org.coresets.kmeans.KMeansModel fitted, Call<ClusterID> call) {
    DatasetSummary<ClusterID> summary = call.summary();
    return NativeModels.kMeans(
        fitted.centres(),
        summary.data().features(),
        ClusterCounts.estimate(fitted.clusterWeights(), summary.rows().size()),
        call.measuring(fitted).provenance(KMeansModel.class));
  }
}
