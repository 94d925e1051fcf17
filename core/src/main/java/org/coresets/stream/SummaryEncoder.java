package org.coresets.stream;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.coresets.data.Row;
import org.coresets.encoding.Scaling;
import org.jspecify.annotations.Nullable;

/** Writes the body of a saved summary. */
final class SummaryEncoder {
  // A constant's code is its place here, so that the enums are free to change.
  static final List<Scaling> SCALINGS =
      List.of(Scaling.NONE, Scaling.RANGE, Scaling.STANDARD, Scaling.ROBUST);
  static final List<Column.Type> TYPES =
      List.of(Column.Type.NUMBER, Column.Type.CATEGORY, Column.Type.TEXT);
  static final List<Column.Role> ROLES =
      List.of(Column.Role.FEATURE, Column.Role.LABEL, Column.Role.CARRIED);

  /** In place of a length: a missing text, or a dense row. */
  static final int NONE = -1;

  private final DataOutputStream out;

  private SummaryEncoder(OutputStream output) {
    out = new DataOutputStream(output);
  }

  static byte[] encode(Summary summary) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    new SummaryEncoder(body).write(summary);
    return body.toByteArray();
  }

  private void write(Summary summary) throws IOException {
    writeText(summary.objective());
    out.writeInt(summary.k());
    out.writeByte(SCALINGS.indexOf(summary.scaling()));
    out.writeInt(summary.settings().size());
    out.writeLong(summary.rowsSeen());
    out.writeLong(summary.rowsWithoutLabel());
    out.writeInt(summary.columns().size());
    for (Column column : summary.columns()) {
      writeColumn(column);
    }
    summary.measured().write(out);
    out.writeInt(summary.size());
    int textColumns = summary.layout().textColumns();
    Row holder = new Row();
    for (int row = 0; row < summary.size(); row++) {
      out.writeLong(summary.position(row));
      out.writeDouble(summary.buffer().weight(row));
      writeCells(summary.buffer().read(row, holder));
      for (int text = 0; text < textColumns; text++) {
        writeText(summary.text(row, text));
      }
    }
  }

  private void writeColumn(Column column) throws IOException {
    writeText(column.name());
    out.writeByte(TYPES.indexOf(column.type()));
    out.writeByte(ROLES.indexOf(column.role()));
    writeText(column.datePattern());
    out.writeInt(column.values().size());
    for (String value : column.values()) {
      writeText(value);
    }
  }

  private void writeCells(Row row) throws IOException {
    out.writeInt(row.isSparse() ? row.count() : NONE);
    for (int entry = 0; row.isSparse() && entry < row.count(); entry++) {
      out.writeInt(row.column(entry));
    }
    ByteBuffer cells = ByteBuffer.allocate(Double.BYTES * row.count());
    cells.asDoubleBuffer().put(row.values(), 0, row.count());
    out.write(cells.array());
  }

  private void writeText(@Nullable String text) throws IOException {
    if (text == null) {
      out.writeInt(NONE);
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }
}
