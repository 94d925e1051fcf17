package org.coresets.mixture;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;

/**
 * Splits a raw row in two: dense cells, which are worked on in columns, and entries for nominal
 * values and for columns that are mostly 0. A 0 there, or a first nominal value, has no entry.
 */
final class CellLayout {
  /** So few numeric columns are not worth splitting. */
  static final int ALWAYS_DENSE = 64;

  /** A full covariance matrix of this many columns takes 32 MB. */
  private static final int MOST_FULL_COLUMNS = 2000;

  /** One split row, with its missing cells filled. Reusable. */
  static final class Cells {
    double[] dense = new double[0];
    int[] slots = new int[0];
    double[] values = new double[0];
    int entries;

    /** The part of the log density that no parameter affects. */
    double constant;
  }

  final ComponentShape shape;
  final SlotSchema schema;

  /** The slots of the dense cells. */
  final int[] dense;

  /** Each numeric slot's place among the dense cells, or -1. */
  private final int[] places;

  CellLayout(ComponentShape shape, SlotSchema schema, IntPredicate mostlyZero) {
    int numeric = schema.numeric.length;
    if (shape.isFull() && numeric > MOST_FULL_COLUMNS) {
      throw new IllegalArgumentException(
          "Full covariances allow at most %d numeric columns, but there are %d; use diagonal ones"
              .formatted(MOST_FULL_COLUMNS, numeric));
    }
    this.shape = shape;
    this.schema = schema;
    dense =
        IntStream.range(0, numeric).filter(j -> shape.isFull() || !mostlyZero.test(j)).toArray();
    places = new int[numeric];
    Arrays.fill(places, -1);
    for (int place = 0; place < dense.length; place++) {
      places[dense[place]] = place;
    }
  }

  boolean isDense(int slot) {
    return slot < places.length && places[slot] >= 0;
  }

  /** Whether some entries are a Gaussian's cells, whose squares count. */
  boolean hasSquaredEntries() {
    return shape.isGaussian() && dense.length < places.length;
  }

  /** Splits the row that was read from {@code rows} at {@code index}. */
  void split(Row row, Rows rows, int index, Cells into) {
    if (into.dense.length != dense.length) {
      into.dense = new double[dense.length];
    } else if (row.isSparse()) {
      Arrays.fill(into.dense, 0);
    }
    if (into.slots.length < row.count()) {
      into.slots = new int[row.count()];
      into.values = new double[row.count()];
    }
    into.entries = 0;
    into.constant = 0;
    double total = 0;
    boolean counts = shape.isCounts();
    for (int entry = 0; entry < row.count(); entry++) {
      int column = row.column(entry);
      double cell = Double.isNaN(row.value(entry)) ? schema.fills[column] : row.value(entry);
      int slot = schema.firstSlots[column];
      if (schema.kinds[column] == ColumnKind.NUMERIC) {
        if (!shape.allows(cell)) {
          throw shape.refusal(cell, rows.describeRow(index), rows.describeColumn(column));
        }
        if (places[slot] >= 0) {
          into.dense[places[slot]] = cell;
        } else if (cell != 0) {
          addEntry(into, slot, cell);
        }
        if (counts) {
          total += cell;
          into.constant -= LogFactorial.of(cell);
        }
      } else if (schema.kinds[column] == ColumnKind.NOMINAL) {
        boolean known = cell >= 0 && cell < schema.values[column];
        int value = (int) (known ? cell : schema.fills[column]);
        if (value > 0) {
          addEntry(into, slot + value, 1);
        }
      }
    }
    if (shape.family() == Family.MULTINOMIAL) {
      into.constant += LogFactorial.of(total);
    }
  }

  private static void addEntry(Cells into, int slot, double value) {
    into.slots[into.entries] = slot;
    into.values[into.entries++] = value;
  }
}
