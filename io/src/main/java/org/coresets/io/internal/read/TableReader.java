package org.coresets.io.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.coresets.io.internal.formats.LibsvmTable;
import org.coresets.io.internal.source.Inputs;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.ColumnChoice;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.table.SchemaNotes;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.table.WrongGuessException;
import org.coresets.run.ProgressListener;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * One or more files read as one table, in blocks, with memory that does not grow with the rows.
 * {@link Formats} lists what it reads.
 *
 * <p>A fault in a file is a {@link DataFileException}. An interrupt ends a reading with a {@link
 * java.util.concurrent.CancellationException}. An instance serves one thread.
 */
public final class TableReader implements Closeable {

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
  private final List<String> fileColumns;
  private final Charset arffEncoding;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private Schema schema;
  private @Nullable TableSource opened;
  private @Nullable Reading reading;
  private @Nullable Schema written;
  private boolean verbatim;
  private ProgressListener progress = (stage, fraction) -> {};
  private int passes;
  private long rows;

  private TableReader(List<String> names, ReadOptions options, @Nullable Schema model)
      throws IOException {
    if (names.isEmpty() || Collections.frequency(names, Input.STANDARD_INPUT) > 1) {
      throw new IllegalArgumentException("Name at least one input, and standard input only once");
    }
    inputs.addAll(Inputs.of(names).tables(notes::add));
    noteRepeats();
    this.options = options;
    forModel = model != null;
    String file = inputs.get(0).name;
    TableSource first = Formats.open(inputs.get(0), options, notes::add);
    try {
      for (int i = 1;
          first instanceof LibsvmTable sparse && canReadAgain() && i < inputs.size();
          i++) {
        sparse.widenFor(inputs.get(i));
      }
      schema = model == null ? ColumnChoice.schema(file, first, options) : model;
    } catch (IOException e) {
      first.close();
      throw e;
    }
    opened = first;
    arffEncoding = first.arffEncoding();
    fileColumns = first.fields().stream().map(Field::name).toList();
  }

  private void noteRepeats() throws IOException {
    Set<Path> seen = new HashSet<>();
    for (Input input : inputs) {
      if (input.path != null && input.canReadAgain() && !seen.add(input.path.toRealPath())) {
        notes.add(input.name + " is given twice, so its rows count twice.");
      }
    }
  }

  /** Opens the files and reads the first one's header, which gives the columns of all. */
  public static TableReader open(List<String> names, ReadOptions options) throws IOException {
    return new TableReader(names, options, null);
  }

  /**
   * Opens files for a model that was trained on the given columns. Columns are found by name; the
   * class and text columns may be absent, and others are ignored.
   */
  public static TableReader openFor(Schema model, List<String> names, ReadOptions options)
      throws IOException {
    return new TableReader(names, options, model);
  }

  public Schema schema() {
    return schema;
  }

  /** The names of all columns of the first input, in its own order. */
  public List<String> fileColumns() {
    return fileColumns;
  }

  /** The code page of a first input that is ARFF, and otherwise UTF-8. */
  public Charset arffEncoding() {
    return arffEncoding;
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
    List<String> all =
        new ArrayList<>(forModel ? List.of() : SchemaNotes.of(schema, options.usesCategories()));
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
        schema = e.corrected;
      }
    }
  }

  /** Says whether all rows fit in about so many bytes. The rows read for this are not lost. */
  public boolean fitsIn(long bytes) throws IOException {
    return attempt(() -> reading().endsWithin(bytes));
  }

  /** Reads all rows into memory. */
  public MemoryTable load() throws IOException {
    return attempt(
        () -> {
          List<RowBlock> blocks = new ArrayList<>();
          read(blocks::add);
          return new MemoryTable(schema, RowBlock.join(schema.relation(), blocks));
        });
  }

  /** Makes the nominal values that a model's columns lack missing, with a note. */
  public void blankUnknownValues(RowBlock block) {
    for (int column = 0; column < schema.fields().size(); column++) {
      Field field = schema.fields().get(column);
      int known = field.labels().size();
      if (field.type() == Column.Type.CATEGORY
          && schema.values(column).size() > known
          && block.blankFrom(column, known)) {
        notes.add(
            "Column %s has values that training did not, such as %s. They count as missing."
                .formatted(
                    field.quotedName(), DataFileException.quote(schema.values(column).get(known))));
      }
    }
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
      reading = new Reading(inputs, this::openTable, this::bind, options.parsers());
    }
    return reading;
  }

  private List<Binding> bind(Input input, TableSource table) throws DataFileException {
    Binding binding =
        new Binding(
            input.name,
            table,
            schema,
            options,
            forModel
                ? Binding.Purpose.MODEL
                : canReadAgain() ? Binding.Purpose.DATA : Binding.Purpose.PIPED_DATA,
            written == null ? notes::add : note -> {});
    if (written == null) {
      return List.of(binding);
    }
    ReadOptions all = options.with(ReadOptions.Setting.WEIGHT, "none");
    return List.of(
        binding,
        verbatim
            ? new Binding(
                input.name,
                table,
                written,
                all.with(ReadOptions.Setting.MISSING, ""),
                Binding.Purpose.VERBATIM,
                notes::add)
            : new Binding(input.name, table, written, all, Binding.Purpose.MODEL, notes::add));
  }

  /**
   * Makes the first reading keep each row {@linkplain RowBlock#asWritten as it was written}, and
   * returns those columns. What a file does not declare stays text.
   *
   * @param typed whether the columns that the schema has as numbers are read as numbers
   */
  public Schema keepWritten(boolean typed) {
    TableSource first = Objects.requireNonNull(opened, "reading has begun");
    Set<String> numbers =
        schema.fields().stream()
            .filter(field -> typed && field.type() == Column.Type.NUMBER)
            .map(Field::name)
            .collect(Collectors.toSet());
    List<Field> fields = new ArrayList<>();
    for (Field field : first.fields()) {
      // A header that is written first cannot name the values of later files.
      boolean known =
          !field.isGuess()
              && (field.type() != Column.Type.CATEGORY
                  || (inputs.size() == 1 && !field.labels().isEmpty()));
      fields.add(
          known
              ? field
              : Field.declared(
                  numbers.contains(field.name())
                      ? Column.number(field.name())
                      : Column.text(field.name())));
    }
    verbatim = !typed;
    written = new Schema(first.relation(), fields, -1);
    return written;
  }

  private TableSource openTable(Input input) throws IOException {
    TableSource ready = opened;
    opened = null;
    if (passes > 1) {
      input.requireUnchanged();
    }
    TableSource table = ready == null ? Formats.open(input, options, notes::add) : ready;
    if (table instanceof LibsvmTable sparse) {
      sparse.fitTo(schema);
    }
    return table;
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
