package org.coresets.weka;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.coresets.run.ProgressListener;
import org.coresets.weka.io.DataFiles;
import org.coresets.weka.io.ReadOptions;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.SupervisedFilter;

/** What a filter makes of files, which may be far larger than the heap. */
public final class FileSummary {
  private final Instances inputFormat;
  private final Instances rows;
  private final long rowsIn;
  private final List<String> notes;

  private FileSummary(Instances inputFormat, Instances rows, long rowsIn, List<String> notes) {
    this.inputFormat = inputFormat;
    this.rows = rows;
    this.rowsIn = rowsIn;
    this.notes = List.copyOf(notes);
  }

  /**
   * Summarises the files as the filter's first batch. A supervised filter takes the last column as
   * its class unless the options name one.
   *
   * @param listener called on this thread; the fraction is NaN while a pipe is read
   * @throws InterruptedException if this thread is interrupted
   * @throws org.coresets.weka.io.DataFileException with a message for the user, if a file is broken
   */
  public static FileSummary of(
      FilterScheme filter, List<String> files, ReadOptions options, ProgressListener listener)
      throws Exception {
    filter.reportProgressTo(listener);
    try (DataFiles input = DataFiles.open(files, readOptions(filter, options))) {
      input.onProgress(listener);
      Instances data = input.load();
      filter.setInputFormat(data);
      return new FileSummary(
          data.stringFreeStructure(), Filter.useFilter(data, filter), input.rows(), input.notes());
    } catch (CancellationException e) {
      throw (InterruptedException) new InterruptedException("Interrupted").initCause(e);
    } finally {
      filter.reportProgressTo(null);
    }
  }

  private static ReadOptions readOptions(FilterScheme filter, ReadOptions options) {
    String given = options.classColumn();
    return options
        .withThreads(filter.getNumExecutionSlots())
        .withClass(
            given.isEmpty() && filter instanceof SupervisedFilter ? "last" : given,
            !filter.getCapabilities().handles(Capability.NUMERIC_CLASS));
  }

  /** The kept rows, with their weights and every column. */
  public Instances rows() {
    return rows;
  }

  /** The columns of the files. */
  public Instances inputFormat() {
    return inputFormat;
  }

  /** The number of rows that the summary stands for. */
  public long rowsIn() {
    return rowsIn;
  }

  /** Lines for the user: which columns were used, and what the reader assumed. */
  public List<String> notes() {
    return notes;
  }
}
