package org.coresets.weka.internal.scheme;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.run.ProgressListener;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.SupervisedFilter;

/** What a filter makes of files, which may be far larger than the heap. */
public final class FileSummary {
  private final Instances inputFormat;
  private final Instances rows;
  private final long rowsIn;
  private final Charset arffEncoding;
  private final List<String> notes;
  private final @Nullable Summary forMerging;

  private FileSummary(StreamedFiles input, Instances rows, @Nullable Summary forMerging) {
    this.inputFormat = InstanceTables.header(input.schema());
    this.rows = rows;
    this.rowsIn = input.rows();
    this.arffEncoding = input.arffEncoding();
    this.notes = input.notes();
    this.forMerging = forMerging;
  }

  /**
   * Summarises the files as the filter's first batch. Saved summaries among them are merged. A
   * supervised filter takes the last column as its class unless the options name one.
   *
   * @param listener called on this thread; the fraction is NaN while a pipe is read
   * @throws InterruptedException if this thread is interrupted
   * @throws org.coresets.io.internal.table.DataFileException with a message for the user, if a file
   *     is broken
   */
  public static FileSummary of(
      FilterScheme filter, List<String> files, ReadOptions options, ProgressListener listener)
      throws Exception {
    return summarize(filter, files, options, listener, false);
  }

  /**
   * The same, always by way of a summary that can be saved {@linkplain #forMerging for merging}.
   */
  public static FileSummary mergeable(
      FilterScheme filter, List<String> files, ReadOptions options, ProgressListener listener)
      throws Exception {
    return summarize(filter, files, options, listener, true);
  }

  private static FileSummary summarize(
      FilterScheme filter,
      List<String> files,
      ReadOptions options,
      ProgressListener listener,
      boolean mergeable)
      throws Exception {
    filter.reportProgressTo(listener);
    try (StreamedFiles input =
        InstanceFiles.stream(files, readOptions(filter, options), listener)) {
      ClassColumn.requireKind(filter.getCapabilities(), InstanceTables.header(input.schema()));
      if (filter instanceof CoresetFilter streaming && streaming.canStream()) {
        if (mergeable || !input.isSmall()) {
          Summary summary = streaming.filter(input);
          return new FileSummary(input, streaming.rowsOf(summary), summary);
        }
      } else if (mergeable || input.hasSummaries()) {
        throw new IllegalArgumentException(
            "With these options, "
                + filter.getClass().getSimpleName()
                + " makes no mergeable summary");
      } else if (filter instanceof SupervisedCoreset growing
          && growing.getGrow()
          && input.needsPasses()) {
        return new FileSummary(input, growing.grow(input), null);
      }
      Instances data = InstanceTables.instances(input.load());
      filter.setInputFormat(data);
      return new FileSummary(input, Filter.useFilter(data, filter), null);
    } catch (CancellationException e) {
      throw RunOptions.interrupted(e);
    } finally {
      filter.reportProgressTo(null);
    }
  }

  private static ReadOptions readOptions(FilterScheme filter, ReadOptions options) {
    boolean nominal = !filter.getCapabilities().handles(Capability.NUMERIC_CLASS);
    ReadOptions own =
        SchemeReading.options(filter, options).withClass(options.classColumn(), nominal);
    return filter instanceof SupervisedFilter ? own.needingClass() : own;
  }

  /** The summary behind the rows; empty if the files were summarised in memory. */
  public Optional<Summary> forMerging() {
    return Optional.ofNullable(forMerging);
  }

  /** The kept rows, with their weights and every column. */
  public Instances rows() {
    return rows;
  }

  /** The encoding in which stock Weka finds ARFF output compatible with the input. */
  public Charset arffEncoding() {
    return arffEncoding;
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
