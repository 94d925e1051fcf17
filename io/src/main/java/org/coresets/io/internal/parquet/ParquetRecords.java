package org.coresets.io.internal.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.coresets.io.internal.formats.Records;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.SeekableFile;
import org.coresets.io.internal.table.Source;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file. One row group is in memory at a time, as it is packed. */
public final class ParquetRecords implements Records {
  private static final String PACKING = "Parquet file";

  private final String name;
  private final SeekableFile file;
  private final ParquetFileReader reader;
  private final MessageType schema;
  private final List<String> names;
  private final List<ParquetCells> cells;
  private List<ColumnReader> columns = List.of();
  private long leftInGroup;
  private long rows;

  public ParquetRecords(Source source) throws IOException {
    name = source.name();
    file = SeekableFile.of(source);
    try {
      reader =
          ParquetFileReader.open(
              new LocalInputFile(file.path()),
              ParquetReadOptions.builder(new PlainParquetConfiguration())
                  .withCodecFactory(new Codecs(name))
                  .usePageChecksumVerification()
                  .build());
      schema = reader.getFileMetaData().getSchema();
      names = schema.getColumns().stream().map(this::nameOf).toList();
      cells =
          schema.getColumns().stream()
              .map(column -> ParquetCells.of(column.getPrimitiveType()))
              .toList();
    } catch (IOException | RuntimeException | LinkageError e) {
      file.close();
      throw Explaining.damaged(name, PACKING, e);
    }
  }

  /** The path with dots, less the levels that only wrap a list. */
  private String nameOf(ColumnDescriptor column) {
    String[] path = column.getPath();
    StringJoiner joined = new StringJoiner(".").add(path[0]);
    for (int level = 1; level < path.length; level++) {
      boolean wrapper =
          isRepeated(path, level)
              || (isRepeated(path, level - 1) && path[level].matches("element|item|array_element"));
      if (!wrapper) {
        joined.add(path[level]);
      }
    }
    return joined.toString();
  }

  private boolean isRepeated(String[] path, int level) {
    return schema.getType(Arrays.copyOf(path, level + 1)).isRepetition(Type.Repetition.REPEATED);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public long line() {
    return rows;
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      while (leftInGroup <= 0) {
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
          return null;
        }
        ColumnReadStore store =
            new ColumnReadStoreImpl(
                group,
                new GroupRecordConverter(schema).getRootConverter(),
                schema,
                reader.getFileMetaData().getCreatedBy());
        columns = schema.getColumns().stream().map(store::getColumnReader).toList();
        leftInGroup = group.getRowCount();
      }
      leftInGroup--;
      rows++;
      @Nullable Object[] row = new Object[columns.size()];
      for (int c = 0; c < row.length; c++) {
        row[c] =
            columns.get(c).getDescriptor().getMaxRepetitionLevel() == 0 ? take(c) : takeList(c);
      }
      return row;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw Explaining.damaged(name, PACKING, e);
    }
  }

  private @Nullable Object take(int c) {
    ColumnReader column = columns.get(c);
    boolean present =
        column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
    Object cell = present ? cells.get(c).read(column) : null;
    column.consume();
    return cell;
  }

  private @Nullable Object takeList(int c) throws DataFileException {
    List<@Nullable Object> values = new ArrayList<>();
    do {
      if (values.size() == Limits.COLUMNS) {
        throw new DataFileException(
            name, rows, Limits.exceeded("a list", Limits.COLUMNS, "values"));
      }
      values.add(take(c));
    } while (columns.get(c).getCurrentRepetitionLevel() > 0);
    return Records.list(values);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      reader.close();
    }
  }
}
