package org.coresets.weka.internal.scheme;

import java.util.List;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.io.SavedSummaries;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.stream.InstanceStream;
import org.coresets.weka.internal.stream.Recipe;
import org.coresets.weka.internal.stream.StreamPurpose;
import org.coresets.weka.internal.stream.StreamedFiles;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.SupervisedFilter;

/**
 * A filter whose first batch comes out as a weighted subset of its own rows. Later batches are test
 * data, and pass through untouched.
 *
 * <p>A batch that the caller holds in memory is summarised as a whole. Rows that arrive one by one
 * are streamed once they are many.
 */
public abstract class CoresetFilter extends FilterScheme {
  private static final long serialVersionUID = 1L;

  private @Nullable InstanceStream stream;
  private long bufferedBytes;

  /** The part that each attribute takes in the geometry. */
  protected abstract List<ColumnKind> columnKinds(Instances header);

  /** How the columns are scaled before the objective sees them. */
  protected abstract Scaling scaling();

  /** The objective, for the points that the features yield. */
  protected abstract Objective objective(Features features);

  @Override
  public boolean setInputFormat(Instances format) throws Exception {
    super.setInputFormat(format);
    setOutputFormat(format);
    stream = null;
    bufferedBytes = 0;
    return true;
  }

  @Override
  public boolean input(Instance instance) throws Exception {
    requireFormat();
    if (m_NewBatch) {
      resetQueue();
      m_NewBatch = false;
    }
    if (isFirstBatchDone()) {
      push(instance);
      return true;
    }
    if (stream != null) {
      stream.add(instance, this::recipe, this::newRun);
    } else {
      bufferInput(instance);
      bufferedBytes += InstanceStream.bytes(instance);
      if (bufferedBytes > StreamedFiles.SMALL_BYTES && !isHeldByCaller(instance) && canStream()) {
        startStream();
      }
    }
    return false;
  }

  /** An incremental source's data set is a mere header. */
  private boolean isHeldByCaller(Instance instance) {
    return instance.dataset() != null && instance.dataset().size() >= getInputFormat().size();
  }

  /** Whether the summaries of parts can be summarised again, under the current options. */
  final boolean canStream() {
    return StreamPurpose.of(this).passes() != StreamPurpose.Passes.NONE
        && (getInputFormat() == null
            || !getInputFormat().checkForAttributeType(Attribute.RELATIONAL));
  }

  private void startStream() throws Exception {
    InstanceStream started = new InstanceStream(getInputFormat(), true);
    for (Instance buffered : getInputFormat()) {
      started.add(buffered, this::recipe, this::newRun);
    }
    flushInput();
    stream = started;
  }

  private Run newRun() {
    return Run.seeded(getSeed()).withThreads(getNumExecutionSlots());
  }

  private Recipe recipe() {
    return new Recipe(
        StreamPurpose.of(this),
        this instanceof SupervisedFilter,
        this::columnKinds,
        scaling(),
        this::objective,
        this::streamingSize);
  }

  /** Takes the files as the first batch, and leaves the kept rows in the output queue. */
  final Summary filter(StreamedFiles files) throws Exception {
    Instances header = files.header();
    if (header.classIndex() >= 0
        && !getCapabilities()
            .handles(
                header.classAttribute().isNominal()
                    ? Capability.NOMINAL_CLASS
                    : Capability.NUMERIC_CLASS)) {
      getCapabilities().testWithFail(header); // The full test must wait for all nominal values.
    }
    Summary summary = files.summarize(recipe(), newRun());
    setInputFormat(files.header());
    stream = new InstanceStream(getInputFormat(), summary);
    batchFinished();
    return summary;
  }

  @Override
  public boolean batchFinished() throws Exception {
    requireFormat();
    InstanceStream streamed = stream;
    if (streamed != null) {
      execute(run -> pushSummary(streamed.summary(this::recipe, run), run));
      stream = null;
    } else if (!isFirstBatchDone()) {
      execute(run -> pushSummary(getInputFormat(), run));
    }
    return super.batchFinished();
  }

  private void requireFormat() {
    if (getInputFormat() == null) {
      throw new IllegalStateException("No input instance format defined");
    }
  }

  private void pushSummary(Instances data, Run run) {
    Features features = Features.fit(data, columnKinds(data), scaling(), run);
    Coreset coreset = summarize(objective(features), features.of(data), run);
    int[] indices = coreset.indices();
    double[] weights = coreset.weights();
    for (int i = 0; i < indices.length; i++) {
      Instance kept = (Instance) data.instance(indices[i]).copy();
      kept.setWeight(weights[i]);
      push(kept, false);
    }
  }

  private void pushSummary(Summary summary, Run run) {
    Features features = new Features(getInputFormat(), summary.encoding());
    Coreset coreset =
        summarize(objective(features), Recipe.points(summary), summary.rowsSeen(), run);
    Instances kept = getInputFormat().stringFreeStructure();
    SavedSummaries.append(summary, coreset.indices(), coreset.weights(), kept);
    kept.forEach(this::push);
  }
}
