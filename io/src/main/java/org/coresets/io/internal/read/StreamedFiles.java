package org.coresets.io.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coresets.data.Row;
import org.coresets.encoding.Scaling;
import org.coresets.io.internal.source.Inputs;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.coresets.subset.SubsetGrower;
import org.jspecify.annotations.Nullable;

/** Data files and saved summaries that are to become one summary. The files' rows come first. */
public final class StreamedFiles implements Closeable {
  /** Rows that take up less are summarised in memory. Fixed, so the heap never changes a result. */
  public static final long SMALL_BYTES = 16 << 20;

  /** Rows are loaded for growth if they take up one part in so many of the heap. */
  private static final int LOADED_PART = 5;

  private static final Pattern ROW = Pattern.compile("\\brow (\\d{1,18})");

  private final List<String> skipped;
  private final List<String> summaryFiles = new ArrayList<>();
  private final SavedColumns saved = new SavedColumns();
  private @Nullable Summary firstSaved;
  private @Nullable TableReader data;
  private long rows;
  private long rowsWithoutClass;
  private boolean keepsText = true;

  private StreamedFiles(List<String> skipped) {
    this.skipped = skipped;
  }

  /** Opens the files. Saved summaries among them decide the columns. */
  public static StreamedFiles open(
      List<String> names, ReadOptions options, ProgressListener listener) throws IOException {
    Inputs inputs = Inputs.of(names);
    StreamedFiles files = new StreamedFiles(inputs.notes());
    for (String name : inputs) {
      Summary summary = SummaryFiles.read(name);
      if (summary != null) {
        files.register(name, summary);
      }
    }
    Inputs dataFiles = inputs.without(Set.copyOf(files.summaryFiles));
    if (!dataFiles.isEmpty() || names.isEmpty()) {
      files.data =
          files.hasSummaries()
              ? TableReader.openFor(files.schema(), dataFiles, options)
              : TableReader.open(dataFiles, options);
      files.data.onProgress(listener);
    }
    return files;
  }

  /** Gathers the columns of all summaries. Their rows are read again when they are merged. */
  private void register(String name, Summary summary) throws IOException {
    summaryFiles.add(name);
    if (firstSaved == null) {
      firstSaved = summary;
    }
    saved.add(name, summary);
  }

  public Charset arffEncoding() {
    return data == null ? StandardCharsets.UTF_8 : data.arffEncoding();
  }

  public boolean hasSummaries() {
    return firstSaved != null;
  }

  /** Whether there are only data files, and so few rows that they are best summarised in memory. */
  public boolean isSmall() throws IOException {
    return !hasSummaries() && data != null && data.fitsIn(SMALL_BYTES);
  }

  /** Whether the files hold all rows, and can be read again. */
  public boolean canScoreAgain() {
    return !hasSummaries() && data != null && data.canReadAgain();
  }

  /** The columns, with the nominal values seen so far. */
  public Schema schema() {
    return data != null
        ? data.schema()
        : Schema.of("summary", saved.columns(), Objects.requireNonNull(firstSaved));
  }

  /** The columns of the saved summaries, in the parts that they took there; or none. */
  public List<Column> savedColumns() {
    return saved.columns();
  }

  public Optional<Scaling> savedScaling() {
    return Optional.ofNullable(firstSaved).map(Summary::scaling);
  }

  /** The rows read, with those that saved summaries stand for. */
  public long rows() {
    return rows;
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(data == null ? skipped : data.notes());
    notes.addAll(saved.notes());
    if (rowsWithoutClass > 0) {
      notes.add("Rows without a class, skipped: " + rowsWithoutClass);
    }
    return notes;
  }

  /** Reads the data files into memory. */
  public MemoryTable load() throws IOException {
    MemoryTable loaded = Objects.requireNonNull(data).load();
    rows = loaded.rows().size();
    return loaded;
  }

  /**
   * Whether a subset is best {@linkplain #grow grown} in passes. The other way is to {@link #load}
   * the rows, which is faster and gives the same subset. A pipe has to be loaded.
   */
  public boolean needsPasses() throws IOException {
    return canScoreAgain()
        && !Objects.requireNonNull(data).fitsIn(Runtime.getRuntime().maxMemory() / LOADED_PART);
  }

  /** Grows a subset of the data files in passes. */
  public GrownRows grow(Function<Schema, SubsetGrower> grower, Run run) throws IOException {
    TableReader files = Objects.requireNonNull(data);
    GrownRows grown = GrownRows.of(files, grower, run);
    rows = files.rows();
    rowsWithoutClass = grown.rowsWithoutClass();
    return grown;
  }

  public void dropText() {
    keepsText = false;
  }

  /**
   * Streams all rows, more than once if the objective gains by it and the files allow it.
   *
   * @param plan asked again whenever a late row changes the {@link #schema()}
   */
  public FinishedSummary summarize(Supplier<SummaryPlan> plan, Run run) throws IOException {
    try {
      FinishedSummary finished =
          data == null ? passes(plan.get(), run) : data.attempt(() -> passes(plan.get(), run));
      Summary summary = finished.summary();
      rows = summary.rowsSeen();
      rowsWithoutClass = summary.rowsWithoutLabel();
      if (data == null) {
        // Categories without names show only now how many values they have.
        firstSaved = summary;
      }
      return finished;
    } catch (IllegalArgumentException e) {
      throw explained(e);
    }
  }

  private FinishedSummary passes(SummaryPlan plan, Run run) throws IOException {
    return canScoreAgain()
        ? plan.summarize((ofPass, step) -> pass(ofPass, step).summary(), run)
        : pass(plan, run).finish();
  }

  private StreamSummary pass(SummaryPlan plan, Run run) throws IOException {
    StreamSummary stream = new StreamSummary(plan, run);
    if (data != null) {
      Row holder = new Row();
      data.read(block -> add(block, holder, stream));
      List<Field> fields = data.schema().fields();
      for (int c = 0; c < fields.size(); c++) {
        if (fields.get(c).type() == Column.Type.CATEGORY) {
          stream.nameValues(c, data.schema().values(c));
        }
      }
    }
    for (String file : summaryFiles) {
      try {
        stream.merge(Objects.requireNonNull(SummaryFiles.read(file), file));
      } catch (IllegalArgumentException e) {
        throw new DataFileException(file, String.valueOf(e.getMessage()));
      }
    }
    return stream;
  }

  private void add(RowBlock block, Row holder, StreamSummary stream) {
    for (int row = 0; row < block.size(); row++) {
      int[] indices = block.indices(row);
      stream.add(
          indices == null
              ? holder.wrap(block.values(row))
              : holder.wrap(indices, block.values(row)),
          block.weight(row),
          keepsText ? block.texts(row) : null);
    }
  }

  /** People count rows from 1, and a stream from 0. */
  public static IllegalArgumentException explained(IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage());
    Matcher row = ROW.matcher(message);
    return row.find()
        ? new IllegalArgumentException(
            row.replaceFirst("row " + (Long.parseLong(row.group(1)) + 1)), refusal)
        : refusal;
  }

  @Override
  public void close() throws IOException {
    if (data != null) {
      data.close();
    }
  }
}
