package org.coresets.weka.internal.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

/** Writes ARFF, CSV and TSV in UTF-8, so that every value and weight reads back exactly. */
public final class TableWriter {
  private static final Set<String> ARFF_EXTENSIONS = Set.of("", "arff");
  private static final Set<String> CSV_EXTENSIONS = Set.of("csv", "txt");
  private static final Set<String> TSV_EXTENSIONS = Set.of("tsv", "tab");

  /** A spreadsheet may split at any of these, which would put a formula at the start of a cell. */
  private static final QuoteStrategy QUOTE_OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t' || c == '|');
        }
      };

  private TableWriter() {}

  /** Fails now if {@link #write} could not write this file. */
  public static void requireWritable(Path file) throws DataFileException {
    String extension = Input.extension(file.toString());
    if (!ARFF_EXTENSIONS.contains(extension)
        && !CSV_EXTENSIONS.contains(extension)
        && !TSV_EXTENSIONS.contains(extension)) {
      throw new DataFileException(
          file.toString(), "end the name in .arff, .csv or .tsv, with .gz after it if you like");
    }
    SafeFile.requireWritable(file);
  }

  /** Writes the format that the name's extension asks for, through {@link SafeFile}. */
  public static void write(Instances data, Path file) throws DataFileException {
    requireWritable(file);
    String extension = Input.extension(file.toString());
    SafeFile.write(
        file,
        out -> {
          if (ARFF_EXTENSIONS.contains(extension)) {
            writeArff(data, out);
          } else {
            writeCsv(data, out, TSV_EXTENSIONS.contains(extension) ? '\t' : ',');
          }
        });
  }

  /** Writes ARFF and leaves the stream open. */
  public static void writeArff(Instances data, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write("@relation " + Utils.quote(data.relationName()) + "\n\n");
    List<Integer> strings = new ArrayList<>();
    for (int c = 0; c < data.numAttributes(); c++) {
      out.write(data.attribute(c) + "\n");
      if (data.attribute(c).isString()) {
        strings.add(c);
      }
    }
    out.write("\n@data\n");
    for (Instance row : data) {
      out.write(row instanceof SparseInstance ? sparseRow(row, strings) : denseRow(row));
      out.write(row.weight() == 1 ? "\n" : ",{" + format(row.weight()) + "}\n");
    }
    out.flush();
  }

  private static String denseRow(Instance row) {
    StringJoiner cells = new StringJoiner(",");
    for (int c = 0; c < row.numAttributes(); c++) {
      cells.add(arffCell(row, c));
    }
    return cells.toString();
  }

  /** A string is written even if its index is 0, since a reader could not know its text. */
  private static String sparseRow(Instance row, List<Integer> strings) {
    List<Integer> columns = new ArrayList<>(strings);
    for (int i = 0; i < row.numValues(); i++) {
      columns.add(row.index(i));
    }
    StringJoiner cells = new StringJoiner(",", "{", "}");
    columns.stream().sorted().distinct().forEach(c -> cells.add(c + " " + arffCell(row, c)));
    return cells.toString();
  }

  private static String arffCell(Instance row, int column) {
    String text = text(row, column);
    if (text == null) {
      return "?";
    }
    return row.attribute(column).type() == Attribute.NUMERIC ? text : Utils.quote(text);
  }

  private static void writeCsv(Instances data, OutputStream stream, char separator)
      throws IOException {
    if (data.attribute(ReadOptions.WEIGHT_COLUMN) != null) {
      throw new IOException(
          "the data has a column "
              + ReadOptions.WEIGHT_COLUMN
              + " already; rename it or write ARFF");
    }
    try (CsvWriter out =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTE_OTHER_SEPARATORS)
            .build(stream, StandardCharsets.UTF_8)) {
      int width = data.numAttributes();
      String[] cells = new String[width + 1];
      for (int c = 0; c < width; c++) {
        cells[c] = Formulas.guard(data.attribute(c).name());
      }
      cells[width] = ReadOptions.WEIGHT_COLUMN;
      out.writeRecord(cells);
      for (Instance row : data) {
        for (int c = 0; c < width; c++) {
          String text = text(row, c);
          boolean number = data.attribute(c).type() == Attribute.NUMERIC;
          cells[c] = text == null ? "" : number ? text : Formulas.guard(text);
        }
        cells[width] = format(row.weight());
        out.writeRecord(cells);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static @Nullable String text(Instance row, int column) {
    Attribute attribute = row.attribute(column);
    double value = row.value(column);
    if (Double.isNaN(value) || (attribute.isString() && value >= attribute.numValues())) {
      return null;
    }
    return attribute.type() == Attribute.NUMERIC ? format(value) : row.stringValue(column);
  }

  /** Digits that read back as the same number; a whole number gets no point. */
  static String format(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
