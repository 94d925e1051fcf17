package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.mixture.MixtureSweep;
import org.tribuo.clustering.ClusterID;

/**
 * Fits a mixture by EM on a coreset: Gaussian, or one of the Bregman families for counts and
 * waiting times. All features are numeric, and an absent one is 0.
 *
 * <pre>{@code
 * CoresetMixtureModel model = new CoresetEMTrainer(10, 1).withCovariance(Covariance.FULL).train(data);
 * }</pre>
 */
public final class CoresetEMTrainer
    extends SummaryTrainer<ClusterID, CoresetMixtureModel, CoresetEMTrainer> {
  private static final double FROM_THE_DATA = -1;

  @Config(mandatory = true, description = "The number of components.")
  private int k;

  @Config(description = "Whether to choose the number of components, up to k, by BIC.")
  private boolean choosingK;

  @Config(description = "The components' distribution.")
  private Family family = Family.GAUSSIAN;

  @Config(description = "The shape of Gaussian components.")
  private Covariance covariance = Covariance.DIAGONAL;

  @Config(description = "What is added to every Gaussian variance; -1 chooses from the data.")
  private double regularization = FROM_THE_DATA;

  @Config(description = "How examples are chosen.")
  private KMeansMethod method = KMeansMethod.STRATIFIED;

  @Config(description = "The number of starts on the summary, of which the best is kept.")
  private int restarts = MixtureEM.DEFAULT_RESTARTS;

  @Config(description = "The most iterations on the summary.")
  private int maxIterations = MixtureEM.DEFAULT_MAX_ITERATIONS;

  @Config(description = "The most iterations over all examples, after training on the summary.")
  private int polishingPasses;

  /** For the configuration system. */
  private CoresetEMTrainer() {
    super(USUAL_SEED);
  }

  /** A trainer for k diagonal Gaussians. */
  public CoresetEMTrainer(int k, long seed) {
    super(seed);
    this.k = k;
    postConfig();
  }

  /**
   * If true, k is only a limit, and BIC chooses the components. The model's provenance then has the
   * BIC of each number. The default is false.
   */
  public CoresetEMTrainer withChoosingK(boolean choosingK) {
    return with(copy -> copy.choosingK = choosingK);
  }

  /** Sets the components' distribution. The default is {@link Family#GAUSSIAN}. */
  public CoresetEMTrainer withFamily(Family family) {
    return with(copy -> copy.family = family);
  }

  /** Sets the shape of Gaussian components. The default is {@link Covariance#DIAGONAL}. */
  public CoresetEMTrainer withCovariance(Covariance covariance) {
    return with(copy -> copy.covariance = covariance);
  }

  /** Adds so much to every Gaussian variance. The default, -1, chooses for each feature. */
  public CoresetEMTrainer withRegularization(double regularization) {
    return with(copy -> copy.regularization = regularization);
  }

  /** Chooses examples by this method. The default is {@link KMeansMethod#STRATIFIED}. */
  public CoresetEMTrainer withMethod(KMeansMethod method) {
    return with(copy -> copy.method = method);
  }

  /** Keeps the best of so many starts. The default is {@value MixtureEM#DEFAULT_RESTARTS}. */
  public CoresetEMTrainer withRestarts(int restarts) {
    return with(copy -> copy.restarts = restarts);
  }

  /** Limits EM on the summary. The default is {@value MixtureEM#DEFAULT_MAX_ITERATIONS}. */
  public CoresetEMTrainer withMaxIterations(int maxIterations) {
    return with(copy -> copy.maxIterations = maxIterations);
  }

  /** Ends with up to so many iterations over all examples. The default is 0. */
  public CoresetEMTrainer withPolishingPasses(int polishingPasses) {
    return with(copy -> copy.polishingPasses = polishingPasses);
  }

  @Override
  public synchronized void postConfig() {
    super.postConfig();
    requireRoom(k);
  }

  @Override
  Objective objective() {
    return solver().objective().withMethod(method);
  }

  @Override
  Target target() {
    return Target.NONE;
  }

  private MixtureEM solver() {
    MixtureEM solver =
        (choosingK ? MixtureEM.choosingUpTo(family, k) : MixtureEM.of(family, k))
            .withCovariance(covariance)
            .withRestarts(restarts)
            .withMaxIterations(maxIterations)
            .withPolishingPasses(polishingPasses);
    return regularization == FROM_THE_DATA ? solver : solver.withRegularization(regularization);
  }

  @Override
  CoresetMixtureModel fit(Call<ClusterID> call) {
    Coreset coreset = call.summary().coreset();
    if (!choosingK) {
      return translate(solver().fit(coreset, call.run()), call);
    }
    MixtureSweep sweep = solver().sweep(coreset, call.run());
    return translate(sweep.model(), call.noting(SweepFigures.of(sweep)));
  }

  private static CoresetMixtureModel translate(MixtureModel fitted, Call<ClusterID> call) {
    DatasetSummary<ClusterID> summary = call.summary();
    return new CoresetMixtureModel(
        "coreset-mixture-model",
        call.measuring(fitted).provenance(CoresetMixtureModel.class),
        summary.data().features(),
        ClusterCounts.estimate(fitted.shares(), summary.rows().size()),
        // Made from what is saved, so that a loaded model gives the very same numbers.
        MixtureModel.of(
            fitted.family(),
            fitted.covariance(),
            fitted.shares(),
            fitted.means(),
            fitted.covariances()));
  }
}
