package org.coresets.weka.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Reads and writes the core's mergeable summaries, and shows them as Weka's instances. */
public final class SavedSummaries {
  private static final String EXTENSION = "coreset";
  private static final int HEAD_BYTES = 8;

  private SavedSummaries() {}

  /** Whether the name ends in ".coreset". */
  public static boolean isNamed(String file) {
    return Input.extension(file).equals(EXTENSION);
  }

  /** The summary in a file, or null for a pipe and for a file of another kind. */
  public static @Nullable Summary read(String file) throws DataFileException {
    Input input = new Input(file);
    if (!input.canReadAgain()) {
      return null; // A look at a pipe's first bytes would use them up.
    }
    try (BufferedInputStream bytes = input.open()) {
      return read(input, bytes);
    } catch (IOException e) {
      throw DataFileException.of(file, e);
    }
  }

  static @Nullable Summary read(Input input, BufferedInputStream bytes) throws IOException {
    bytes.mark(HEAD_BYTES);
    byte[] head = bytes.readNBytes(HEAD_BYTES);
    bytes.reset();
    return isNamed(input.name) || Summary.recognises(head) ? Summary.read(bytes) : null;
  }

  public static void write(Summary summary, Path file) throws DataFileException {
    SafeFile.write(file, summary::write);
  }

  /** An empty data set with these columns of the summary. The label is the class. */
  public static Instances header(String relation, List<Column> columns, Summary summary) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    int classIndex = -1;
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      String name = column.name().isEmpty() ? "column" + (c + 1) : column.name();
      attributes.add(
          switch (column.type()) {
            case TEXT -> new Attribute(name, true);
            case CATEGORY -> new Attribute(name, labels(column, summary.statistics(c).values()));
            case NUMBER ->
                column.datePattern().isEmpty()
                    ? new Attribute(name)
                    : new Attribute(name, column.datePattern());
          });
      classIndex = column.role() == Column.Role.LABEL ? c : classIndex;
    }
    Instances header = new Instances(relation, attributes, 0);
    header.setClassIndex(classIndex);
    return header;
  }

  /** A value that has no name is called by its index. */
  private static List<String> labels(Column column, int used) {
    List<String> labels = new ArrayList<>(column.values());
    IntStream.range(labels.size(), used).forEach(i -> labels.add(Integer.toString(i)));
    return labels;
  }

  /** Appends the summary's rows, with their text and weights, to data of its format. */
  public static void append(Summary summary, Instances data) {
    int width = data.numAttributes();
    int[] textColumns =
        IntStream.range(0, width).filter(c -> data.attribute(c).isString()).toArray();
    Rows cells = summary.rows();
    Row row = new Row();
    for (int i = 0; i < cells.size(); i++) {
      cells.read(i, row);
      double[] values = IntStream.range(0, row.count()).mapToDouble(row::value).toArray();
      Instance instance =
          row.isSparse()
              ? new SparseInstance(
                  cells.weight(i),
                  values,
                  IntStream.range(0, values.length).map(row::column).toArray(),
                  width)
              : new DenseInstance(cells.weight(i), values);
      for (int t = 0; t < textColumns.length; t++) {
        InstancesBuilder.setText(instance, data, textColumns[t], summary.text(i, t));
      }
      data.add(instance);
    }
  }

  /** All rows of the summary, with their weights. */
  static Instances instances(String relation, Summary summary) {
    Instances data = header(relation, summary.columns(), summary);
    append(summary, data);
    return data;
  }
}
