package org.coresets.mixture;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** A run of split rows, with the dense cells in columns so that loops over rows vectorise. */
final class Slab {
  static final int ROWS = 512;

  int from;
  int size;

  /** Padded to a multiple of {@link ColumnLoops#STEP} by columns of zeros. */
  final double[][] columns;

  final double[] weights;
  final double[] constants;

  /** Row i has the entries from starts[i] up to starts[i + 1]. */
  final int[] starts;

  /** The row of each entry. */
  int[] owners = new int[0];

  int[] slots = new int[0];
  double[] values = new double[0];

  /** An empty slab with room for so many rows. */
  Slab(CellLayout layout, int room) {
    columns = new double[ColumnLoops.padded(layout.dense.length)][room];
    weights = new double[room];
    constants = new double[room];
    starts = new int[room + 1];
  }

  /** Replaces the contents by the rows from the given one on, and returns this slab. */
  Slab load(CellLayout layout, Rows rows, int from) {
    this.from = from;
    size = Math.min(weights.length, rows.size() - from);
    Row row = new Row();
    CellLayout.Cells cells = new CellLayout.Cells();
    for (int i = 0; i < size; i++) {
      rows.read(from + i, row);
      layout.split(row, rows, from + i, cells);
      for (int j = 0; j < cells.dense.length; j++) {
        columns[j][i] = cells.dense[j];
      }
      weights[i] = rows.weight(from + i);
      constants[i] = cells.constant;
      starts[i + 1] = starts[i] + cells.entries;
      if (starts[i + 1] > slots.length) {
        slots = Arrays.copyOf(slots, starts[i + 1] * 3 / 2);
        owners = Arrays.copyOf(owners, slots.length);
        values = Arrays.copyOf(values, slots.length);
      }
      Arrays.fill(owners, starts[i], starts[i + 1], i);
      System.arraycopy(cells.slots, 0, slots, starts[i], cells.entries);
      System.arraycopy(cells.values, 0, values, starts[i], cells.entries);
    }
    return this;
  }

  /** About how many bytes this takes. */
  long bytes() {
    return 8L * size * (columns.length + 3) + 16L * slots.length;
  }
}
