package org.coresets.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** Named columns and weighted rows in memory. Immutable, and safe to share between threads. */
public final class Table {
  private final MemoryTable table;
  private final List<Column> columns;
  private final List<String> notes;

  Table(MemoryTable table, List<String> notes) {
    this.table = table;
    this.columns = List.copyOf(table.schema().columns());
    this.notes = List.copyOf(notes);
  }

  /** The rows that a summary kept, with all their columns and their weights. */
  public static Table of(Summary summary) {
    return new Table(MemoryTable.of(summary.objective() + " coreset", summary), List.of());
  }

  /** The columns, with the values of categories. */
  public List<Column> columns() {
    return columns;
  }

  /** The number of rows. */
  public int size() {
    return table.rows().size();
  }

  /** A cell as a file shows it, or null if it is missing. */
  public @Nullable String text(int row, int column) {
    return table.schema().text(table.rows(), Objects.checkIndex(row, size()), column);
  }

  /** What the user should know about the reading: the columns used, and what was assumed. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Writes the format that the name's extension asks for, such as .arff, .csv or .tsv.gz. CSV keeps
   * the weights in a last column, {@code coreset_weight}. A failure leaves no partial file.
   */
  public void write(Path file) throws IOException {
    TableWriter.write(table, file);
  }

  /** Writes ARFF in UTF-8, and leaves the output open. */
  public void writeArff(OutputStream output) throws IOException {
    TableWriter.writeArff(table, output);
  }
}
