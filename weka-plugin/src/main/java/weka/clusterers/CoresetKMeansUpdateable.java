package weka.clusterers;

import org.coresets.data.Rows;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.coresets.weka.internal.stream.Updates;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * {@link CoresetKMeans} for rows that arrive one by one, or do not fit in memory. It keeps a
 * summary of them, and fits it when it is next asked for an answer. A saved model holds that
 * summary, without any text, so that it can be updated further.
 */
@NullMarked
public final class CoresetKMeansUpdateable extends CoresetKMeans implements UpdateableClusterer {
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
    updates.start(data, forStream(), this::streamRun);
    updateFinished();
  }

  @Override
  protected void buildFromFiles(StreamedFiles files) throws Exception {
    model = null;
    updates.train(files, super::buildClusterer);
  }

  @Override
  public void updateClusterer(Instance instance) throws Exception {
    updates.add(instance, this::forStream, this::streamRun);
  }

  @Override
  public void updateFinished() {
    updates.catchUp(super::buildClusterer);
  }

  @Override
  @Nullable CentroidModel currentModel() {
    updateFinished();
    return model;
  }

  @Override
  protected void build(Instances header, Run run) throws Exception {
    Summary summary = recorded(updates.finish(forStream(), run), run);
    Rows kept = summary.points();
    model =
        new CentroidTraining(this)
            .fit(new Features(updates.header(), summary.encoding()), kept, kept, run);
    describe(model, updates.header(), summary);
  }

  private SchemeObjective forStream() throws Exception {
    CentroidTraining.check(this);
    return forStream(schemeObjective());
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetKMeansUpdateable(), arguments);
  }
}
