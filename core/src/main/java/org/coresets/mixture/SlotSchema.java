package org.coresets.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.encoding.ColumnKind;

/**
 * The raw columns of a mixture. Parameters are indexed by slot: first the numeric columns, then
 * every value of every nominal column.
 */
final class SlotSchema {

  final ColumnKind[] kinds;

  /** What a missing cell counts as. */
  final double[] fills;

  /** The number of values of each nominal column. */
  final int[] values;

  /** The first slot of each column that has any. */
  final int[] firstSlots;

  /** The column of each numeric slot. */
  final int[] numeric;

  final int[] nominal;
  final int slots;

  SlotSchema(ColumnKind[] kinds, double[] fills, int[] values) {
    this.kinds = kinds;
    this.fills = fills;
    this.values = values;
    numeric = columnsOf(kinds, ColumnKind.NUMERIC);
    nominal = columnsOf(kinds, ColumnKind.NOMINAL);
    firstSlots = new int[kinds.length];
    int next = 0;
    for (int column : numeric) {
      firstSlots[column] = next++;
    }
    for (int column : nominal) {
      firstSlots[column] = next;
      next = Math.addExact(next, values[column]);
    }
    slots = next;
  }

  /** Numeric columns alone. */
  static SlotSchema numeric(double[] fills) {
    ColumnKind[] kinds = new ColumnKind[fills.length];
    Arrays.fill(kinds, ColumnKind.NUMERIC);
    return new SlotSchema(kinds, fills, new int[fills.length]);
  }

  private static int[] columnsOf(ColumnKind[] kinds, ColumnKind kind) {
    return IntStream.range(0, kinds.length).filter(c -> kinds[c] == kind).toArray();
  }

  /** The free parameters of one component. */
  double parameters(ComponentShape shape) {
    return shape.parameters(numeric.length) + slots - numeric.length - nominal.length;
  }
}
