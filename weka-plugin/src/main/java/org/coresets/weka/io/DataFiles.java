package org.coresets.weka.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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

  private static final int RECOGNISED_CHARACTERS = 1 << 16;

  /** Receives the rows of one reading in file order, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    void accept(RowBlock block) throws IOException;
  }

  private final List<Input> inputs = new ArrayList<>();
  private final ReadOptions options;
  private final boolean forModel;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private Schema schema;
  private @Nullable Table opened;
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
    Table first = openTable(inputs.get(0));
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
   * Reads all rows into a new sink and returns it. Where a late row disproves the kind guessed for
   * a column, the reading starts again with another schema and another sink. That can only happen
   * in the first reading.
   */
  public <S extends Sink> S read(Function<Schema, S> newSink) throws IOException {
    while (true) {
      S sink = newSink.apply(schema);
      try {
        readOnce(sink);
        return sink;
      } catch (WrongGuessException e) {
        if (!canReadAgain()) {
          throw e;
        }
        schema = schema.corrected(e.column, e.kind);
      }
    }
  }

  /** Reads all rows into memory. */
  public Instances load() throws IOException {
    return read(InstancesBuilder::new).build();
  }

  /** Reads all rows into memory in the given format, as {@link #forEachBatch} does. */
  public Instances load(Instances format) throws IOException {
    Instances data = format.stringFreeStructure();
    readOnce(block -> append(block, data));
    return data;
  }

  /**
   * Reads all rows in small batches of the given format, which must have this schema's columns. A
   * nominal value that the format lacks counts as missing, with a note.
   */
  public void forEachBatch(Instances format, Consumer<Instances> action) throws IOException {
    readOnce(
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

  private void readOnce(Sink sink) throws IOException {
    if (passes++ > 0 && !canReadAgain()) {
      throw new IllegalStateException("Standard input and pipes can be read only once");
    }
    boolean sized = canReadAgain();
    double total = inputs.stream().mapToLong(Input::size).sum();
    long done = 0;
    rows = 0;
    for (Input input : inputs) {
      if (passes > 1) {
        input.requireUnchanged();
      }
      Table ready = opened;
      opened = null;
      try (Table table = ready == null ? openTable(input) : ready;
          Pipeline blocks =
              new Pipeline(
                  table,
                  new Binding(input.name, table, schema, options, forModel, notes::add),
                  options.threads())) {
        for (RowBlock block = blocks.next(); block != null; block = blocks.next()) {
          sink.accept(block);
          rows += block.size();
          double fraction = sized ? Math.min(1, (done + input.position()) / total) : Double.NaN;
          String again = passes > 1 ? ", pass " + passes : "";
          progress.progress(
              String.format(Locale.ROOT, "Reading%s: %,d rows", again, rows), fraction);
        }
      }
      done += input.size();
    }
    if (rows == 0) {
      throw new DataFileException(
          Schema.listed(inputs.stream().map(input -> input.name).toList()),
          "there are no rows of data");
    }
  }

  private Table openTable(Input input) throws IOException {
    Table loaded = LoadedTable.load(input);
    if (loaded != null) {
      return loaded;
    }
    BufferedInputStream bytes = input.open();
    try {
      TextChunks text =
          new TextChunks(
              input.name, new TextDecoder(input.name, bytes, options.encoding(), notes::add));
      String head = text.peek(RECOGNISED_CHARACTERS);
      refuseBinary(input.name, head);
      return Input.extension(input.name).equals("arff") || ArffTable.recognises(head)
          ? new ArffTable(input.name, text)
          : new CsvTable(input, text, options, notes::add);
    } catch (IOException e) {
      bytes.close();
      throw DataFileException.of(input.name, e);
    }
  }

  private static void refuseBinary(String file, String head) throws DataFileException {
    if (head.startsWith("PK\3\4")) {
      throw new DataFileException(
          file, "this is a zip archive or a workbook. Unpack it, or save it as CSV");
    }
    long controls = head.chars().limit(4096).filter(c -> c > 0 && c < '\t').count();
    if (controls > 2 + Math.min(head.length(), 4096) / 100 || head.startsWith("\0")) {
      throw new DataFileException(file, "this is not a text file such as ARFF, CSV or TSV");
    }
  }

  @Override
  public void close() throws IOException {
    if (opened != null) {
      opened.close();
      opened = null;
    }
  }
}
