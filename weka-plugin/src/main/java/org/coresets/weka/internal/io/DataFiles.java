package org.coresets.weka.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.coresets.run.ProgressListener;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * One or more files read as one table, in blocks, with memory that does not grow with the rows.
 * ARFF, CSV and TSV are streamed, gzipped or not; other formats go to Weka's loaders.
 *
 * <p>A fault in a file is a {@link DataFileException}. An interrupt ends a reading with a {@link
 * java.util.concurrent.CancellationException}. An instance serves one thread.
 */
public final class DataFiles implements Closeable {
  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** Receives the rows of one reading in file order, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    void accept(RowBlock block) throws IOException;
  }

  /** Work that reads the rows from their start, and keeps nothing if it fails. */
  @FunctionalInterface
  public interface Attempt<T> {
    T run() throws IOException;
  }

  private final List<Input> inputs = new ArrayList<>();
  private final ReadOptions options;
  private final boolean forModel;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private Schema schema;
  private @Nullable Table opened;
  private @Nullable Reading reading;
  private ProgressListener progress = (stage, fraction) -> {};
  private int passes;
  private long rows;

  private DataFiles(List<String> names, ReadOptions options, @Nullable Instances model)
      throws IOException {
    if (names.isEmpty() || Collections.frequency(names, STANDARD_INPUT) > 1) {
      throw new IllegalArgumentException("Name at least one input, and standard input only once");
    }
    for (String name : names) {
      inputs.add(new Input(name));
    }
    this.options = options;
    forModel = model != null;
    String file = inputs.get(0).name;
    Table first = TableOpener.open(inputs.get(0), options, notes::add);
    try {
      schema = model == null ? ColumnChoice.schema(file, first, options) : Schema.of(file, model);
    } catch (IOException e) {
      first.close();
      throw e;
    }
    opened = first;
  }

  /** Opens the files and reads the first one's header, which gives the columns of all. */
  public static DataFiles open(List<String> names, ReadOptions options) throws IOException {
    return new DataFiles(names, options, null);
  }

  /**
   * Opens files for a model that was trained on the given header. Columns are found by name; the
   * class and text columns may be absent, and others are ignored.
   */
  public static DataFiles openFor(Instances header, List<String> names, ReadOptions options)
      throws IOException {
    return new DataFiles(names, options, header);
  }

  /** Fails now if a file that is to be read later does not exist. */
  public static void requirePresent(List<String> names) throws DataFileException {
    for (String name : names) {
      Input unused = new Input(name);
    }
  }

  public Schema schema() {
    return schema;
  }

  /** False if an input is standard input or a pipe. */
  public boolean canReadAgain() {
    return inputs.stream().allMatch(Input::canReadAgain);
  }

  /** Reports the share of the bytes that has been read, or NaN for a pipe. */
  public void onProgress(ProgressListener listener) {
    progress = listener;
  }

  /** The rows of the latest reading. */
  public long rows() {
    return rows;
  }

  /** What the user should know about the reading: the columns used, and what was assumed. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(forModel ? List.of() : schema.describe());
    all.addAll(List.copyOf(notes));
    return all;
  }

  /**
   * Runs work that calls {@link #read}. Where a late row disproves the kind guessed for a column,
   * the work starts again under another {@link #schema()}.
   */
  public <T> T attempt(Attempt<T> work) throws IOException {
    while (true) {
      try {
        return work.run();
      } catch (WrongGuessException e) {
        if (!canReadAgain()) {
          throw e;
        }
        endReading();
        schema = schema.corrected(e.column, e.kind);
      }
    }
  }

  /** Says whether all rows fit in about so many bytes. The rows read for this are not lost. */
  public boolean fitsIn(long bytes) throws IOException {
    return attempt(() -> reading().endsWithin(bytes));
  }

  /** Reads all rows into memory. */
  public Instances load() throws IOException {
    return attempt(
        () -> {
          InstancesBuilder builder = new InstancesBuilder(schema);
          read(builder);
          return builder.build();
        });
  }

  /** Reads all rows into memory in the given format, as {@link #forEachBatch} does. */
  public Instances load(Instances format) throws IOException {
    Instances data = format.stringFreeStructure();
    read(block -> append(block, data));
    return data;
  }

  /**
   * Reads all rows in small batches of the given format, which must have this schema's columns. A
   * nominal value that the format lacks counts as missing, with a note.
   */
  public void forEachBatch(Instances format, Consumer<Instances> action) throws IOException {
    read(
        block -> {
          Instances batch = format.stringFreeStructure();
          append(block, batch);
          action.accept(batch);
        });
  }

  private void append(RowBlock block, Instances data) {
    for (int column = 0; column < data.numAttributes(); column++) {
      Attribute attribute = data.attribute(column);
      int known = attribute.numValues();
      if (attribute.isNominal()
          && schema.values(column).size() > known
          && block.blankFrom(column, known)) {
        notes.add(
            "Column %s has values that training did not, such as %s. They count as missing."
                .formatted(
                    DataFileException.quote(attribute.name()),
                    DataFileException.quote(schema.values(column).get(known))));
      }
    }
    InstancesBuilder.append(block, schema, data);
  }

  /** Makes one pass over all rows. */
  public void read(Sink sink) throws IOException {
    Reading pass = reading();
    String stage = passes > 1 ? "Reading, pass " + passes : "Reading";
    NumberFormat grouped = NumberFormat.getIntegerInstance(Locale.ROOT);
    rows = 0;
    try {
      for (RowBlock block = pass.next(); block != null; block = pass.next()) {
        sink.accept(block);
        rows += block.size();
        progress.progress(stage + ": " + grouped.format(rows) + " rows", pass.fraction());
      }
    } finally {
      endReading();
    }
    if (rows == 0) {
      throw new DataFileException(
          Schema.listed(inputs.stream().map(input -> input.name).toList()),
          "there are no rows of data");
    }
  }

  private Reading reading() {
    if (reading == null) {
      if (passes++ > 0 && !canReadAgain()) {
        throw new IllegalStateException("Standard input and pipes can be read only once");
      }
      reading =
          new Reading(
              inputs,
              this::openTable,
              (input, table) ->
                  new Binding(input.name, table, schema, options, forModel, notes::add),
              options.threads());
    }
    return reading;
  }

  private Table openTable(Input input) throws IOException {
    Table ready = opened;
    opened = null;
    if (passes > 1) {
      input.requireUnchanged();
    }
    return ready == null ? TableOpener.open(input, options, notes::add) : ready;
  }

  private void endReading() throws IOException {
    if (reading != null) {
      reading.close();
      reading = null;
    }
  }

  @Override
  public void close() throws IOException {
    endReading();
    if (opened != null) {
      opened.close();
      opened = null;
    }
  }
}
