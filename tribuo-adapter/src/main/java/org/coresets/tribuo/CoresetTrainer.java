package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Objects;
import java.util.logging.Logger;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.encoding.Scaling;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;

/**
 * Runs another trainer on a coreset, and returns that trainer's own kind of model.
 *
 * <p>A coreset is only as good as its weights. A trainer that is known to ignore or corrupt them is
 * refused with the reason, and so is an unknown one unless you vouch for it by naming a {@link
 * WeightScale}. The inner trainer is called with this trainer's invocation count.
 *
 * <p>A summary is not for trees, forests or boosted trees, which get a warning. {@link
 * CoresetLearnerTrainer} serves them, and every trainer that is refused here.
 *
 * @param <T> the output type
 */
public final class CoresetTrainer<T extends Output<T>>
    extends SummaryTrainer<T, Model<T>, CoresetTrainer<T>> {
  private static final Logger LOGGER = Logger.getLogger(CoresetTrainer.class.getPackageName());
  private static final String NOT_FOR_TREES =
      "A weighted summary is not for trees, which can do far worse on it than on a uniform sample."
          + " Use CoresetLearnerTrainer for them.";

  @Config(mandatory = true, description = "The trainer that learns from the summary.")
  private Trainer<T> innerTrainer;

  @Config(description = "The scale of the weights. Naming one vouches for an unknown trainer.")
  private WeightScale weightScale = WeightScale.AUTOMATIC;

  @Config(mandatory = true, description = "The learning problem to summarise for.")
  private ObjectiveType objective;

  @Config(description = K_DESCRIPTION)
  private int k = DEFAULT_K;

  /** For the configuration system. */
  @SuppressWarnings("NullAway.Init")
  private CoresetTrainer() {
    super(USUAL_SEED);
  }

  /**
   * Wraps one of Tribuo's trainers.
   *
   * @param k the number of clusters, components or dimensions; other objectives ignore it
   * @throws IllegalArgumentException if the trainer is not known to honour weights
   */
  public CoresetTrainer(Trainer<T> innerTrainer, ObjectiveType objective, int k, long seed) {
    this(innerTrainer, WeightScale.AUTOMATIC, objective, k, seed);
  }

  /**
   * Wraps a trainer for which you vouch that it honours weights on the given scale.
   *
   * @param k the number of clusters, components or dimensions; other objectives ignore it
   * @throws IllegalArgumentException if the trainer is known to mishandle weights
   */
  public CoresetTrainer(
      Trainer<T> innerTrainer, WeightScale weightScale, ObjectiveType objective, int k, long seed) {
    super(seed);
    this.innerTrainer = Objects.requireNonNull(innerTrainer, "innerTrainer");
    this.weightScale = Objects.requireNonNull(weightScale, "weightScale");
    this.objective = Objects.requireNonNull(objective, "objective");
    this.k = k;
    postConfig();
  }

  @Override
  public synchronized void postConfig() {
    super.postConfig();
    WeightRules.scaleFor(innerTrainer, weightScale);
  }

  @Override
  Objective objective() {
    return objective.create(k);
  }

  @Override
  Target target() {
    return objective.target();
  }

  @Override
  Scaling scaling() {
    return objective.scaling(true);
  }

  /** The inner trainer's model is of a kind that the objective cannot cost. */
  @Override
  boolean measuresItsModel() {
    return false;
  }

  @Override
  Model<T> fit(Call<T> call) {
    WeightScale scale = WeightRules.scaleFor(innerTrainer, weightScale);
    Dataset<T> summary = CoresetDataset.of(call.summary(), scale, call.trainer());
    if (summary.size() < call.summary().rows().size() && WeightRules.growsTrees(innerTrainer)) {
      LOGGER.warning(NOT_FOR_TREES);
    }
    Model<T> model =
        InnerTrainers.train(innerTrainer, summary, call.runProvenance(), call.invocation());
    return ModelCopies.withProvenance(model, call.provenance(model.getClass()));
  }
}
