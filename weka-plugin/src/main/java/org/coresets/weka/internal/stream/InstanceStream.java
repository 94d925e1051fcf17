package org.coresets.weka.internal.stream;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.rows.InstanceRows;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Summarises instances that arrive one by one. It is saved as its summary, and can go on after. */
public final class InstanceStream implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OBJECT_BYTES = 96;

  private final Instances header;
  private final int[] textColumns;
  private @Nullable Summary resting;
  private transient @Nullable StreamSummary running;
  private transient @Nullable Row holder;

  /** An empty stream. A model has no use for text, and should not save any. */
  public InstanceStream(Instances format, boolean keepsText) {
    header = format.stringFreeStructure();
    textColumns =
        IntStream.range(0, header.numAttributes())
            .filter(c -> keepsText && header.attribute(c).isString())
            .toArray();
  }

  /** A stream that continues a summary of this format. */
  public InstanceStream(Instances format, Summary start) {
    this(format, false);
    resting = start;
  }

  /** About what a buffered instance takes up. */
  public static long bytes(Instance instance) {
    long bytes = OBJECT_BYTES + (long) Double.BYTES * instance.numValues();
    for (int i = 0; instance.dataset() != null && i < instance.numValues(); i++) {
      if (instance.attributeSparse(i).isString() && !instance.isMissingSparse(i)) {
        bytes += OBJECT_BYTES + 2L * instance.stringValue(instance.index(i)).length();
      }
    }
    return bytes;
  }

  Instances header() {
    return header;
  }

  /** Adds a row. The objective and the run are asked for only when the stream starts or resumes. */
  public void add(Instance instance, Callable<SchemeObjective> wanted, Supplier<Run> run)
      throws Exception {
    StreamSummary stream = running == null ? open(wanted.call(), run.get()) : running;
    if (holder == null) {
      holder = new Row();
    }
    InstanceRows.of(header, instance).read(0, holder);
    try {
      stream.add(holder, instance.weight(), texts(instance));
    } catch (IllegalArgumentException e) {
      throw StreamedFiles.explained(e);
    }
  }

  /** Weka's incremental loaders overwrite a string with the next row's, so it is taken now. */
  private @Nullable String @Nullable [] texts(Instance instance) {
    if (textColumns.length == 0) {
      return null;
    }
    @Nullable String[] texts = new String[textColumns.length];
    for (int t = 0; t < texts.length; t++) {
      int c = textColumns[t];
      boolean present =
          instance.dataset() != null && instance.value(c) < instance.attribute(c).numValues();
      texts[t] = present ? instance.stringValue(c) : null;
    }
    return texts;
  }

  /** The summary of all rows so far. */
  public FinishedSummary finish(Callable<SchemeObjective> wanted, Run run) throws Exception {
    try {
      return (running == null ? open(wanted.call(), run) : running).finish();
    } catch (IllegalArgumentException e) {
      throw StreamedFiles.explained(e);
    }
  }

  private StreamSummary open(SchemeObjective wanted, Run run) {
    StreamSummary stream;
    if (resting == null) {
      stream = new StreamSummary(wanted.plan(wanted.columns(header), () -> header), run);
    } else {
      stream =
          new StreamSummary(
              wanted.plan(resting.columns(), () -> header).withScaling(resting.scaling()),
              run.step(resting.rowsSeen()));
      stream.merge(resting);
    }
    running = stream;
    return stream;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    if (running != null) {
      resting = running.summary();
    }
    out.defaultWriteObject();
  }
}
