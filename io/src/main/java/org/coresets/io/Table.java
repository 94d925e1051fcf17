package org.coresets.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** Named columns and weighted rows in memory. Immutable, and safe to share between threads. */
public final class Table {
  private final MemoryTable table;
  private final List<Column> columns;

  Table(MemoryTable table) {
    this.table = table;
    this.columns = List.copyOf(table.schema().columns());
  }

  /** The rows that a summary kept, with all their columns and their weights. */
  public static Table of(Summary summary) {
    return new Table(MemoryTable.of(summary.objective() + " coreset", summary));
  }

  /**
   * A copy of rows that have a cell for each of these columns, such as centres to be written.
   *
   * @throws IllegalArgumentException if the widths differ, a name comes twice, or a category's cell
   *     is no index of its values
   */
  public static Table of(List<Column> columns, Rows rows) {
    if (rows.columns() != columns.size()
        || columns.stream().map(Column::name).distinct().count() < columns.size()) {
      throw new IllegalArgumentException(
          "The rows need " + rows.columns() + " columns of different names");
    }
    int label = columns.stream().map(Column::role).toList().indexOf(Column.Role.LABEL);
    RowBlock block = RowBlock.copyOf(rows, row -> null);
    for (int c = 0; c < columns.size(); c++) {
      if (columns.get(c).type() == Column.Type.CATEGORY) {
        requireIndices(columns.get(c), block, c);
      }
    }
    return new Table(
        new MemoryTable(
            new Schema("table", columns.stream().map(Field::declared).toList(), label), block));
  }

  private static void requireIndices(Column category, RowBlock rows, int column) {
    for (int row = 0; row < rows.size(); row++) {
      double cell = rows.value(row, column);
      if (cell < 0 || cell >= category.values().size() || cell > Math.floor(cell)) {
        throw new IllegalArgumentException(
            "The cell "
                + cell
                + " in row "
                + row
                + " is no index of a value of column '"
                + category.name()
                + "'");
      }
    }
  }

  /** The columns, with the values of categories. */
  public List<Column> columns() {
    return columns;
  }

  /** The number of rows. */
  public int size() {
    return table.rows().size();
  }

  /**
   * The rows with all columns and their weights. A cell is a number, the index of a category's
   * value, or NaN if it is missing or text. The label column, if there is one, also gives each
   * row's label.
   */
  public Rows rows() {
    return new TableRows(table);
  }

  /** The encoding of the features, fitted to all rows. Text and the label take no part. */
  public Encoding encoding(Scaling scaling) {
    List<ColumnKind> kinds =
        columns.stream()
            .map(
                column ->
                    column.role() != Column.Role.FEATURE
                        ? ColumnKind.IGNORED
                        : column.type() == Column.Type.NUMBER
                            ? ColumnKind.NUMERIC
                            : ColumnKind.NOMINAL)
            .toList();
    Run run = Run.seeded(0);
    return Encoding.fit(Profile.of(rows(), kinds, run), scaling, rows(), run);
  }

  /** The rows under the {@link #encoding}, ready for an objective or a learner. */
  public Rows points(Scaling scaling) {
    return encoding(scaling).apply(rows());
  }

  /**
   * The rows that a coreset of this table's {@link #points} names, with all their columns and the
   * coreset's weights.
   */
  public Table keep(Coreset coreset) {
    int[] kept = coreset.indices();
    double[] weights = coreset.weights();
    RowBlock all = table.rows();
    RowBlock rows = new RowBlock(table.schema().relation(), kept.length);
    for (int i = 0; i < kept.length; i++) {
      int row = Objects.checkIndex(kept[i], size());
      rows.add(all.values(row), all.indices(row), all.texts(row), weights[i], i + 1L);
    }
    return new Table(new MemoryTable(table.schema(), rows));
  }

  /** A cell as a file shows it, or null if it is missing. */
  public @Nullable String text(int row, int column) {
    return table.schema().text(table.rows(), Objects.checkIndex(row, size()), column);
  }

  /**
   * Writes the format that the name's extension asks for, such as .arff, .csv or .tsv.gz. CSV keeps
   * the weights in a last column, {@code coreset_weight}. A failure leaves no partial file.
   */
  public void write(Path file) throws IOException {
    TableWriter.write(table, file);
  }
}
