package org.coresets.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.write.ArffWriter;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;

/** Writes a summary as an ARFF file with instance weights, which any Weka opens. */
public final class WeightedArff {
  private WeightedArff() {}

  /**
   * Writes UTF-8, at full precision, and leaves the output open. Dates are written as numbers. Text
   * columns come first, so that the label is last, where Weka looks for it.
   */
  public static void write(Summary summary, OutputStream output) throws IOException {
    MemoryTable table = MemoryTable.of(summary.objective() + " coreset", summary);
    Schema schema = table.schema();
    int[] order =
        IntStream.concat(
                IntStream.of(schema.textColumns()), IntStream.range(0, schema.fields().size()))
            .distinct()
            .toArray();
    List<Field> fields =
        IntStream.of(order)
            .mapToObj(schema.fields()::get)
            .map(field -> field.isDate() ? Field.declared(Column.number(field.name())) : field)
            .toList();
    ArffWriter.writeInFull(
        new MemoryTable(new Schema(schema.relation(), fields, -1), reordered(table.rows(), order)),
        output);
  }

  private static RowBlock reordered(RowBlock rows, int[] order) {
    int[] places = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
    RowBlock reordered = new RowBlock("summary", rows.size());
    for (int r = 0; r < rows.size(); r++) {
      int row = r;
      int[] stored = rows.indices(row);
      int[] sparse =
          stored == null
              ? null
              : IntStream.of(stored).map(column -> places[column]).sorted().toArray();
      IntStream columns =
          sparse == null ? IntStream.of(order) : IntStream.of(sparse).map(place -> order[place]);
      reordered.add(
          columns.mapToDouble(column -> rows.value(row, column)).toArray(),
          sparse,
          rows.texts(row),
          rows.weight(row),
          row + 1L);
    }
    return reordered;
  }
}
