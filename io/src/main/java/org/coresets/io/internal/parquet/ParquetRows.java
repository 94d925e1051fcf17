package org.coresets.io.internal.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.stream.Column;

/** Writes Parquet: numbers as doubles, dates as time stamps, and all else as text. */
public final class ParquetRows {
  /** Small, as a group is held in memory until it is full. */
  private static final long GROUP_BYTES = 16 << 20;

  private final Schema schema;
  private final MessageType type;
  private final ParquetWriter<Group> writer;

  /** A weighted table gets a last column for its weights. */
  public ParquetRows(OutputStream stream, Schema schema, boolean weighted) throws IOException {
    this.schema = schema;
    List<Type> columns =
        new ArrayList<>(schema.fields().stream().map(ParquetRows::typeOf).toList());
    if (weighted
        && columns.stream()
            .anyMatch(column -> column.getName().equals(ReadOptions.WEIGHT_COLUMN))) {
      throw new IOException(
          "the data has a column "
              + ReadOptions.WEIGHT_COLUMN
              + " already; rename it or write ARFF");
    } else if (weighted) {
      columns.add(Types.optional(PrimitiveTypeName.DOUBLE).named(ReadOptions.WEIGHT_COLUMN));
    }
    type = new MessageType("table", columns);
    writer =
        ExampleParquetWriter.builder(new Target(stream))
            .withConf(new PlainParquetConfiguration())
            .withType(type)
            .withCodecFactory(new Codecs("the output"))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(GROUP_BYTES)
            .build();
  }

  private static Type typeOf(Field field) {
    if (field.isDate()) {
      return Types.optional(PrimitiveTypeName.INT64)
          .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MILLIS))
          .named(field.name());
    }
    return field.type() == Column.Type.NUMBER
        ? Types.optional(PrimitiveTypeName.DOUBLE).named(field.name())
        : Types.optional(PrimitiveTypeName.BINARY)
            .as(LogicalTypeAnnotation.stringType())
            .named(field.name());
  }

  public void write(RowBlock rows) throws IOException {
    List<Field> fields = schema.fields();
    for (int row = 0; row < rows.size(); row++) {
      Group cells = new SimpleGroup(type);
      for (int c = 0; c < fields.size(); c++) {
        if (fields.get(c).type() != Column.Type.NUMBER) {
          String text = schema.text(rows, row, c);
          if (text != null) {
            cells.add(c, text);
          }
        } else if (!Double.isNaN(rows.value(row, c))) {
          if (fields.get(c).isDate()) {
            cells.add(c, (long) rows.value(row, c));
          } else {
            cells.add(c, rows.value(row, c));
          }
        }
      }
      if (type.getFieldCount() > fields.size()) {
        cells.add(fields.size(), rows.weight(row));
      }
      writer.write(cells);
    }
  }

  /** Writes the footer, and leaves the stream open. */
  public void finish() throws IOException {
    writer.close();
  }

  private static final class Target extends PositionOutputStream implements OutputFile {
    private final OutputStream stream;
    private long position;

    Target(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      stream.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      stream.write(bytes, offset, length);
      position += length;
    }
  }
}
