package org.coresets.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coresets.io.internal.parquet.ParquetRows;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;

/**
 * Writes the format that a file's name asks for, so that every value and weight reads back exactly.
 */
public final class TableWriter {
  /** One format's writer, which has written its header. */
  public interface Output {
    void write(RowBlock rows) throws IOException;

    /** Writes what is left, and leaves the stream open. */
    void finish() throws IOException;
  }

  /** Hands all rows to the output, block by block. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Output output) throws IOException;
  }

  private interface Opener {
    Output open(OutputStream stream, Schema schema, boolean weighted) throws IOException;
  }

  private static final Opener ARFF = (stream, schema, weighted) -> new ArffWriter(stream, schema);

  private TableWriter() {}

  private static Opener format(String file) throws DataFileException {
    // Of the compressions that are read, only gzip is written.
    return switch (file.matches("(?is).*\\.(bz2|xz|zstd?)") ? "?" : Input.extension(file)) {
      case "", "arff" -> ARFF;
      case "csv", "txt" ->
          (stream, schema, weighted) -> new DelimitedWriter(stream, ',', schema, weighted);
      case "tsv", "tab" ->
          (stream, schema, weighted) -> new DelimitedWriter(stream, '\t', schema, weighted);
      case "parquet" -> TableWriter::parquet;
      default ->
          throw new DataFileException(
              file,
              "end the name in .arff, .csv, .tsv or .parquet; the first three may have .gz after them");
    };
  }

  private static Output parquet(OutputStream stream, Schema schema, boolean weighted)
      throws IOException {
    ParquetRows rows = new ParquetRows(stream, schema, weighted);
    return new Output() {
      @Override
      public void write(RowBlock block) throws IOException {
        rows.write(block);
      }

      @Override
      public void finish() throws IOException {
        rows.finish();
      }
    };
  }

  /** Fails now if {@link #write} could not write this file. */
  public static void requireWritable(Path file) throws DataFileException {
    Opener unused = format(file.toString());
    SafeFile.requireWritable(file);
  }

  /** Writes a table with its weights. */
  public static void write(MemoryTable table, Path file) throws DataFileException {
    write(file, table.schema(), true, output -> output.write(table.rows()));
  }

  /** The same, with ARFF in a code page if that has all of the table's characters. */
  public static void write(MemoryTable table, Path file, Charset ofArff) throws DataFileException {
    if (format(file.toString()).equals(ARFF)) {
      SafeFile.write(file, stream -> writeArff(table, stream, ofArff));
    } else {
      write(table, file);
    }
  }

  /**
   * Streams rows into a file, through {@link SafeFile}.
   *
   * @param weighted whether a format without row weights gets a column for them
   */
  public static void write(Path file, Schema schema, boolean weighted, Content content)
      throws DataFileException {
    Opener format = format(file.toString());
    SafeFile.write(file, stream -> fill(format, stream, schema, weighted, content));
  }

  /**
   * Leaves the stream open. Writes UTF-8, or the wanted code page if that has all of the table's
   * characters.
   */
  public static void writeArff(MemoryTable table, OutputStream stream, Charset wanted)
      throws IOException {
    ArffWriter.write(table, stream, wanted);
  }

  private static void fill(
      Opener format, OutputStream stream, Schema schema, boolean weighted, Content content)
      throws IOException {
    try {
      Output output = format.open(stream, schema, weighted);
      content.writeTo(output);
      output.finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
