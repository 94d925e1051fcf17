package org.coresets.weka.internal.scheme;

import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.stream.InstanceStream;
import org.coresets.weka.internal.stream.SchemeObjective;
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
  protected abstract SchemeObjective schemeObjective();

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
      stream.add(instance, this::sizedObjective, this::newRun);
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
      started.add(buffered, this::sizedObjective, this::newRun);
    }
    flushInput();
    stream = started;
  }

  private Run newRun() {
    return RunOptions.silent(settings());
  }

  private SchemeObjective sizedObjective() {
    return summarizing().sized(schemeObjective());
  }

  /** Takes the files as the first batch, whose kept rows are returned and not queued. */
  final Summary filter(StreamedFiles files) throws Exception {
    FinishedSummary finished = sizedObjective().summarize(files, newRun());
    setInputFormat(InstanceTables.header(files.schema()));
    execute(run -> announce(finished, run));
    super.batchFinished();
    return finished.summary();
  }

  @Override
  public boolean batchFinished() throws Exception {
    requireFormat();
    InstanceStream streamed = stream;
    if (streamed != null) {
      execute(run -> pushSummary(streamed.finish(this::sizedObjective, run), run));
      stream = null;
    } else if (!isFirstBatchDone()) {
      execute(run -> rescaled(keep(getInputFormat(), run)).forEach(row -> push(row, false)));
    }
    return super.batchFinished();
  }

  /** Copies of the rows to keep of a batch in memory, with their new weights. */
  Instances keep(Instances data, Run run) {
    SchemeObjective wanted = schemeObjective();
    EncodedData encoded = wanted.encode(data, run);
    Coreset coreset =
        summarize(wanted.objective().apply(encoded.features()), encoded.points(), run);
    int[] indices = coreset.indices();
    double[] weights = coreset.weights();
    Instances kept = new Instances(data, indices.length);
    for (int i = 0; i < indices.length; i++) {
      kept.add(data.instance(indices[i]));
      kept.instance(i).setWeight(weights[i]);
    }
    return kept;
  }

  /** The kept rows, with their weights on the scale that the options ask for. */
  Instances rescaled(Instances kept) {
    return kept;
  }

  private void pushSummary(FinishedSummary finished, Run run) {
    announce(finished, run);
    rowsOf(finished.summary()).forEach(this::push);
  }

  private void announce(FinishedSummary finished, Run run) {
    Features features = new Features(getInputFormat(), Summarizing.usable(finished).encoding());
    Objective objective = schemeObjective().objective().apply(features);
    announce(finished.report().orElse(null), objective, finished.unshrunk().points(), run);
  }

  /** A summary's rows in this filter's format. */
  final Instances rowsOf(Summary summary) {
    Instances kept = outputFormatPeek().stringFreeStructure();
    return rescaled(InstanceTables.append(summary, kept));
  }
}
