package org.coresets.spark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;

/** Writes a summary as an ARFF file with instance weights, which any Weka opens. */
public final class WeightedArff {
  private final Summary summary;
  private final List<Column> columns;
  private final Writer out;

  /** For each text column, its place among the text columns. */
  private final SortedMap<Integer, Integer> texts = new TreeMap<>();

  private WeightedArff(Summary summary, Writer out) {
    this.summary = summary;
    this.columns = summary.columns();
    this.out = out;
    for (int c = 0; c < columns.size(); c++) {
      if (columns.get(c).type() == Column.Type.TEXT) {
        texts.put(c, texts.size());
      }
    }
  }

  /**
   * Writes UTF-8, at full precision, and leaves the output open. Dates are written as numbers. Text
   * columns come first, so that the label is last, where Weka looks for it.
   */
  public static void write(Summary summary, OutputStream output) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
    WeightedArff arff = new WeightedArff(summary, out);
    arff.writeHeader();
    arff.writeRows();
    out.flush();
  }

  private void writeHeader() throws IOException {
    out.write("@relation " + quote(summary.objective() + " coreset") + "\n");
    Set<String> names = new HashSet<>();
    for (int c : texts.keySet()) {
      writeAttribute(c, "string", names);
    }
    for (int c = 0; c < columns.size(); c++) {
      if (!texts.containsKey(c)) {
        writeAttribute(c, isNominal(c) ? "{" + values(c) + "}" : "numeric", names);
      }
    }
    out.write("@data\n");
  }

  private boolean isNominal(int column) {
    return columns.get(column).type() == Column.Type.CATEGORY;
  }

  private String values(int column) {
    int count = Math.max(columns.get(column).values().size(), summary.statistics(column).values());
    return IntStream.range(0, count)
        .mapToObj(index -> cell(column, index))
        .collect(Collectors.joining(","));
  }

  /** Weka refuses a name that comes twice. */
  private void writeAttribute(int column, String type, Set<String> taken) throws IOException {
    String name = columns.get(column).name();
    while (!taken.add(name)) {
      name += "_";
    }
    out.write("@attribute " + quote(name) + " " + type + "\n");
  }

  private void writeRows() throws IOException {
    Rows rows = summary.rows();
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      StringJoiner line = row.isSparse() ? new StringJoiner(",", "{", "}") : new StringJoiner(",");
      for (int t = 0; t < texts.size(); t++) {
        String text = summary.text(i, t);
        line.add((row.isSparse() ? t + " " : "") + (text == null ? "?" : quote(text)));
      }
      for (int entry = 0; entry < row.count(); entry++) {
        int c = row.column(entry);
        if (!texts.containsKey(c)) {
          String place = row.isSparse() ? (c + texts.tailMap(c).size()) + " " : "";
          line.add(place + cell(c, row.value(entry)));
        }
      }
      out.write(line + ",{" + rows.weight(i) + "}\n");
    }
  }

  private String cell(int column, double value) {
    if (Double.isNaN(value)) {
      return "?";
    }
    if (!isNominal(column)) {
      return Double.toString(value);
    }
    List<String> names = columns.get(column).values();
    return quote(value < names.size() ? names.get((int) value) : Integer.toString((int) value));
  }

  private static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("'", "\\'");
    return "'" + escaped.replace("\n", "\\n").replace("\r", "\\r") + "'";
  }
}
