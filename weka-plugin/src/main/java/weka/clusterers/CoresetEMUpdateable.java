package weka.clusterers;

import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureObjective;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixturePlan;
import org.coresets.weka.internal.stream.Recipe;
import org.coresets.weka.internal.stream.StreamPurpose;
import org.coresets.weka.internal.stream.StreamedFiles;
import org.coresets.weka.internal.stream.StreamingClusterer;
import org.coresets.weka.internal.stream.Updates;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/**
 * {@link CoresetEM} for rows that arrive one by one, or do not fit in memory. It keeps a summary of
 * them, and fits it when it is next asked for an answer. A saved model holds that summary, without
 * any text, so that it can be updated further.
 */
@NullMarked
public class CoresetEMUpdateable extends CoresetEM implements StreamingClusterer {
  private static final long serialVersionUID = 1L;

  private final Updates updates = new Updates();
  private @Nullable MixtureClusters fitted;

  @Override
  public String globalInfo() {
    return Updates.INFO + super.globalInfo();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  @Override
  public void buildClusterer(Instances data) throws Exception {
    fitted = null;
    updates.start(data, this, recipe());
    updateFinished();
  }

  @Override
  public void buildClusterer(StreamedFiles files) throws Exception {
    fitted = null;
    updates.train(files, super::buildClusterer);
  }

  @Override
  public void updateClusterer(Instance instance) throws Exception {
    updates.add(instance, this, this::recipe);
  }

  @Override
  public void updateFinished() {
    updates.catchUp(super::buildClusterer);
  }

  @Override
  protected @Nullable MixtureClusters currentModel() {
    updateFinished();
    return fitted;
  }

  @Override
  protected void build(Instances header, Run run) throws Exception {
    Summary summary = updates.summary(recipe(), run);
    MixturePlan plan = new MixturePlan(this);
    Rows rows = Recipe.rows(summary);
    // The summary's own means and variances stand in for those of all rows.
    Profile profile = Profile.of(rows, plan.columnKinds(updates.header()), run);
    Rows kept = summarize(plan.objective(profile), rows, summary.rowsSeen(), run).rows();
    fitted = plan.fit(updates.header(), profile, kept, run);
  }

  private Recipe recipe() throws Exception {
    Updates.refusePolishing(getPolishingPasses());
    MixturePlan plan = new MixturePlan(this);
    StreamPurpose purpose = StreamPurpose.of(this);
    Objective objective =
        MixtureObjective.of(getFamily(), purpose.k())
            .withCovariance(getCovariance())
            .withMethod(getMethod());
    Scaling scaling = getFamily() == Family.GAUSSIAN ? Scaling.STANDARD : Scaling.NONE;
    return new Recipe(
        purpose, false, plan::columnKinds, scaling, features -> objective, this::streamingSize);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetEMUpdateable(), arguments);
  }
}
