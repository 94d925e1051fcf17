package org.coresets.weka.internal.scheme;

import org.coresets.Coreset;
import org.coresets.run.Run;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.io.SavedSummaries;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.stream.InstanceStream;
import org.coresets.weka.internal.stream.Recipe;
import org.coresets.weka.internal.stream.StreamedFiles;
import org.coresets.weka.internal.stream.SummaryRows;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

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

  /** How the rows are summarised under the current options. */
  protected abstract Recipe recipe();

  /** False if the summaries of parts cannot be summarised again. */
  protected boolean merges() {
    return true;
  }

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
    startInput();
    if (isFirstBatchDone()) {
      push(instance);
      return true;
    }
    if (stream != null) {
      stream.add(instance, this::streamRecipe, this::newRun);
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

  final boolean canStream() {
    return merges()
        && (getInputFormat() == null
            || !getInputFormat().checkForAttributeType(Attribute.RELATIONAL));
  }

  private void startStream() throws Exception {
    InstanceStream started = new InstanceStream(getInputFormat(), true);
    for (Instance buffered : getInputFormat()) {
      started.add(buffered, this::streamRecipe, this::newRun);
    }
    flushInput();
    stream = started;
  }

  private Run newRun() {
    return RunOptions.silent(settings());
  }

  private Recipe streamRecipe() {
    return summarizing().sized(recipe());
  }

  /** Takes the files as the first batch, and leaves the kept rows in the output queue. */
  final Summary filter(StreamedFiles files) throws Exception {
    Summary summary = files.summarize(streamRecipe(), newRun());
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
      execute(run -> pushSummary(streamed.summary(this::streamRecipe, run), run));
      stream = null;
    } else if (!isFirstBatchDone()) {
      execute(run -> pushSummary(getInputFormat(), run));
    }
    return super.batchFinished();
  }

  private void pushSummary(Instances data, Run run) {
    Recipe recipe = recipe();
    EncodedData encoded = EncodedData.of(data, recipe.kinds().apply(data), recipe.scaling(), run);
    Coreset coreset =
        summarize(recipe.objective().apply(encoded.features()), encoded.points(), run);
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
        summarize(
            recipe().objective().apply(features),
            SummaryRows.points(summary),
            summary.rowsSeen(),
            run);
    Instances kept = getInputFormat().stringFreeStructure();
    SavedSummaries.append(summary, coreset.indices(), coreset.weights(), kept);
    kept.forEach(this::push);
  }
}
