package weka.clusterers;

import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.coresets.weka.internal.stream.Updates;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * {@link CoresetEM} for rows that arrive one by one, or do not fit in memory. It keeps a summary of
 * them, and fits it when it is next asked for an answer. A saved model holds that summary, without
 * any text, so that it can be updated further.
 */
@NullMarked
public final class CoresetEMUpdateable extends CoresetEM implements UpdateableClusterer {
  private static final long serialVersionUID = 1L;

  private final Updates updates = new Updates();

  @Override
  public String globalInfo() {
    return Updates.INFO + super.globalInfo();
  }

  @Override
  public void buildClusterer(Instances data) throws Exception {
    model = null;
    getCapabilities().testWithFail(data);
    updates.start(data, schemeObjective(), this::streamRun);
    updateFinished();
  }

  @Override
  protected void buildFromFiles(StreamedFiles files) throws Exception {
    model = null;
    updates.train(files, super::buildClusterer);
  }

  @Override
  public void updateClusterer(Instance instance) throws Exception {
    updates.add(instance, this::schemeObjective, this::streamRun);
  }

  @Override
  public void updateFinished() {
    updates.catchUp(super::buildClusterer);
  }

  @Override
  @Nullable MixtureClusters currentModel() {
    updateFinished();
    return model;
  }

  @Override
  protected void build(Instances header, Run run) throws Exception {
    Summary summary = recorded(updates.finish(schemeObjective(), run), run);
    Rows kept = summary.rows();
    MixtureTraining training = new MixtureTraining(this);

    // The summary's own means and variances stand in for those of all rows.
    Profile profile = Profile.of(kept, training.columnKinds(updates.header()), run);

    model = training.fit(updates.header(), profile, kept, kept, run);
    describe(model, updates.header(), summary);
  }

  private SchemeObjective schemeObjective() throws Exception {
    return forStream(new MixtureTraining(this).schemeObjective());
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetEMUpdateable(), arguments);
  }
}
