package org.coresets.io.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.stream.Column;

/** Writes ARFF with row weights. It needs no library, so that a host may take it alone. */
public final class ArffWriter implements TableWriter.Output {
  private static final String ESCAPED = "\\'\"%\n\r\t";

  /** Weka would read other letters, and then call the file incompatible with its test data. */
  private static final String UTF8_HINT =
      "% This file is in UTF-8. On Windows with Java 17, start Weka with -Dfile.encoding=UTF-8.\n\n";

  private final Writer out;
  private final Schema schema;
  private final StringBuilder line = new StringBuilder();

  /** Spares each cell a look at its field, which in a wide table would miss the cache. */
  private final boolean[] isNumber;

  /** Whether to write what ARFF lets a file leave out: quotes, decimal points and weights of 1. */
  private final boolean inFull;

  ArffWriter(OutputStream stream, Schema schema) throws IOException {
    this(new OutputStreamWriter(stream, StandardCharsets.UTF_8), schema, false, true);
  }

  private ArffWriter(Writer writer, Schema schema, boolean inFull, boolean utf8)
      throws IOException {
    this.schema = schema;
    this.inFull = inFull;
    isNumber = new boolean[schema.fields().size()];
    for (int c = 0; c < isNumber.length; c++) {
      Field field = schema.fields().get(c);
      isNumber[c] = field.type() == Column.Type.NUMBER && !field.isDate();
    }
    out = new BufferedWriter(writer);
    String gap = inFull ? "" : "\n";
    out.write("@relation " + quote(schema.relation()) + "\n" + gap);
    if (utf8 && !canEncode(StandardCharsets.US_ASCII, schema)) {
      out.write(UTF8_HINT);
    }
    declare(schema);
    out.write(gap + "@data\n");
  }

  /** Writes UTF-8 with every quote and weight, and leaves the stream open. */
  public static void writeInFull(MemoryTable table, OutputStream stream) throws IOException {
    new ArffWriter(
            new OutputStreamWriter(stream, StandardCharsets.UTF_8), table.schema(), true, false)
        .writeAll(table.rows());
  }

  /** Writes in a code page if it has all of the table's characters, and otherwise in UTF-8. */
  static void write(MemoryTable table, OutputStream stream, Charset wanted) throws IOException {
    RowBlock rows = table.rows();
    boolean legacy =
        !wanted.equals(StandardCharsets.UTF_8)
            && canEncode(wanted, table.schema())
            && IntStream.range(0, rows.size())
                .mapToObj(rows::texts)
                .flatMap(Stream::ofNullable)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .allMatch(wanted.newEncoder()::canEncode);
    new ArffWriter(
            new OutputStreamWriter(stream, legacy ? wanted : StandardCharsets.UTF_8),
            table.schema(),
            false,
            !legacy)
        .writeAll(rows);
  }

  private static boolean canEncode(Charset charset, Schema schema) {
    return schema.columns().stream()
        .flatMap(column -> Stream.concat(Stream.of(column.name()), column.values().stream()))
        .allMatch(charset.newEncoder()::canEncode);
  }

  private void writeAll(RowBlock rows) throws IOException {
    write(rows);
    finish();
  }

  private void declare(Schema columns) throws IOException {
    for (int c = 0; c < columns.fields().size(); c++) {
      Field field = columns.fields().get(c);
      String weight = field.weight() == 1 ? "" : " {" + field.weight() + "}";
      out.write("@attribute " + quote(field.name()) + " " + type(columns, c) + weight + "\n");
      if (!field.nested().isEmpty()) {
        declare(new Schema(field.name(), field.nested(), -1));
        out.write("@end " + quote(field.name()) + "\n");
      }
    }
  }

  private String type(Schema columns, int column) {
    Field field = columns.fields().get(column);
    return switch (field.type()) {
      case NUMBER -> field.isDate() ? "date " + quote(field.column().datePattern()) : "numeric";
      case CATEGORY ->
          columns.values(column).stream()
              .map(this::quote)
              .collect(Collectors.joining(",", "{", "}"));
      case TEXT -> field.nested().isEmpty() ? "string" : "relational";
    };
  }

  @Override
  public void write(RowBlock rows) throws IOException {
    for (int row = 0; row < rows.size(); row++) {
      int[] sparse = rows.filledColumns(row, schema);
      line.setLength(0);
      line.append(sparse == null ? "" : "{");
      for (int i = 0; i < (sparse == null ? isNumber.length : sparse.length); i++) {
        if (i > 0) {
          line.append(',');
        }
        if (sparse != null) {
          line.append(sparse[i]).append(' ');
        }
        appendCell(rows, row, sparse == null ? i : sparse[i]);
      }
      line.append(sparse == null ? "" : "}");
      if (rows.weight(row) != 1 || inFull) {
        line.append(",{");
        appendNumber(rows.weight(row));
        line.append('}');
      }
      out.append(line.append('\n'));
    }
  }

  private void appendCell(RowBlock rows, int row, int column) {
    double value = rows.value(row, column);
    if (isNumber[column] && !Double.isNaN(value)) {
      appendNumber(value);
    } else {
      String text = schema.text(rows, row, column);
      line.append(text == null ? "?" : quote(text));
    }
  }

  private void appendNumber(double value) {
    if (inFull) {
      line.append(value);
    } else {
      NumberStyle.append(value, line);
    }
  }

  private String quote(String text) {
    if (!inFull
        && !text.isEmpty()
        && !text.equals("?")
        && text.chars().allMatch(c -> c > ' ' && "\\'\"%{},".indexOf(c) < 0)) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < text.length(); i++) {
      int escape = ESCAPED.indexOf(text.charAt(i));
      if (escape < 0) {
        quoted.append(text.charAt(i));
      } else {
        quoted.append('\\').append("\\'\"%nrt".charAt(escape));
      }
    }
    return quoted.append('\'').toString();
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
