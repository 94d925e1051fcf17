package org.coresets.internal.sparse;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.run.Run;

/** A copy of sparse rows for many passes, with the slot of every entry. */
final class PackedRows {
  final CheckedRows rows;
  final int[][] slots;
  final double[][] values;
  final double[] squaredNorms;

  /** Scaled to a mean of 1, so that squares of sums neither overflow nor vanish. */
  final double[] weights;

  /** For each slot, the number of rows that use it. */
  final int[] uses;

  final long entries;

  PackedRows(CheckedRows source, Run run) {
    SparseVectors copy = SparseVectors.of(source, run);
    ColumnSlots columns = new ColumnSlots(copy.width, copy.columns);
    uses = columns.uses();
    entries = Arrays.stream(uses).asLongStream().sum();
    values = copy.values;
    slots = new int[copy.count()][];
    squaredNorms = new double[copy.count()];
    weights = new double[copy.count()];
    double meanWeight = source.totalWeight() / source.size();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = new int[values[i].length];
      for (int entry = 0; entry < slots[i].length; entry++) {
        slots[i][entry] = columns.of(copy.columns[i][entry]);
      }
      squaredNorms[i] = copy.squaredNorm(i);
      weights[i] = source.weight(i) / meanWeight;
    }
    Rows view =
        new RowsView(source) {
          @Override
          public void read(int row, Row into) {
            into.wrap(copy.columns[row], copy.values[row]);
          }
        };
    rows = CheckedRows.of(view, run);
  }

  int size() {
    return slots.length;
  }
}
