package org.coresets.weka.internal.stream;

import java.io.Serializable;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.weka.internal.io.InstanceTables;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The rows that an updateable clusterer has seen, and whether its model is behind them. Most of
 * Weka never calls {@code updateFinished}, so a model is fitted when it is next asked.
 */
public final class Updates implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How an updateable clusterer's description in the GUI begins. */
  public static final String INFO =
      "The updateable variant, for streams and for files beyond the heap: it holds only a summary"
          + " of the rows, and fits it when it is next asked for an answer.\n\n";

  /** Trains the clusterer, whose {@code build} then asks for the {@link #finish}. */
  @FunctionalInterface
  public interface Training {
    void run(Instances header) throws Exception;
  }

  private @Nullable InstanceStream stream;
  private transient @Nullable StreamedFiles unread;
  private volatile boolean stale;

  /** Forgets all rows, and starts with these, which may be none. */
  public void start(Instances data, SchemeObjective wanted, Supplier<Run> run) throws Exception {
    stream = new InstanceStream(data, false);
    stale = false;
    for (Instance instance : data) {
      add(instance, () -> wanted, run);
    }
  }

  public void add(Instance instance, Callable<SchemeObjective> wanted, Supplier<Run> run)
      throws Exception {
    stream().add(instance, wanted, run);
    stale = true;
  }

  /**
   * Starts afresh with the files. They are read within the training, so that its time counts them.
   */
  public void train(StreamedFiles files, Training training) throws Exception {
    files.dropText();
    unread = files;
    try {
      training.run(InstanceTables.header(files.schema()));
      stale = false;
    } finally {
      unread = null;
    }
  }

  /** Trains if rows have come since the last training. */
  public void catchUp(Training training) {
    if (stale) {
      synchronized (this) {
        if (stale) {
          try {
            training.run(header());
          } catch (RuntimeException e) {
            throw e;
          } catch (Exception e) {
            throw new IllegalStateException(e.getMessage(), e);
          }
          stale = false;
        }
      }
    }
  }

  /** The summary of all rows so far. */
  public FinishedSummary finish(SchemeObjective wanted, Run run) throws Exception {
    if (unread == null) {
      return stream().finish(() -> wanted, run);
    }
    FinishedSummary finished = wanted.summarize(unread, run);
    stream = new InstanceStream(InstanceTables.header(unread.schema()), finished.unshrunk());
    return finished;
  }

  /** The format of the rows; after {@link #finish}, with all nominal values of the files. */
  public Instances header() {
    return stream().header();
  }

  private InstanceStream stream() {
    if (stream == null) {
      throw new IllegalStateException("Call buildClusterer first, if only with a header");
    }
    return stream;
  }
}
