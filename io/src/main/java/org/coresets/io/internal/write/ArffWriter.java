package org.coresets.io.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.stream.Column;

/** Writes ARFF with row weights. It needs no library, so that a host may take it alone. */
final class ArffWriter implements TableWriter.Output {
  private static final String ESCAPED = "\\'\"%\n\r\t";

  private final Writer out;
  private final Schema schema;

  ArffWriter(OutputStream stream, Schema schema) throws IOException {
    this.schema = schema;
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write("@relation " + quote(schema.relation()) + "\n\n");
    declare(schema);
    out.write("\n@data\n");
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

  private static String type(Schema columns, int column) {
    Field field = columns.fields().get(column);
    return switch (field.type()) {
      case NUMBER -> field.isDate() ? "date " + quote(field.column().datePattern()) : "numeric";
      case CATEGORY ->
          columns.values(column).stream()
              .map(ArffWriter::quote)
              .collect(Collectors.joining(",", "{", "}"));
      case TEXT -> field.nested().isEmpty() ? "string" : "relational";
    };
  }

  @Override
  public void write(RowBlock rows) throws IOException {
    for (int row = 0; row < rows.size(); row++) {
      int[] sparse = rows.filledColumns(row, schema);
      StringJoiner cells = sparse == null ? new StringJoiner(",") : new StringJoiner(",", "{", "}");
      for (int i = 0; i < (sparse == null ? schema.fields().size() : sparse.length); i++) {
        cells.add(
            sparse == null ? cell(rows, row, i) : sparse[i] + " " + cell(rows, row, sparse[i]));
      }
      out.write(cells.toString());
      out.write(rows.weight(row) == 1 ? "\n" : ",{" + NumberStyle.format(rows.weight(row)) + "}\n");
    }
  }

  private String cell(RowBlock rows, int row, int column) {
    String text = schema.text(rows, row, column);
    Field field = schema.fields().get(column);
    return text == null
        ? "?"
        : field.type() == Column.Type.NUMBER && !field.isDate() ? text : quote(text);
  }

  private static String quote(String text) {
    if (!text.isEmpty()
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
