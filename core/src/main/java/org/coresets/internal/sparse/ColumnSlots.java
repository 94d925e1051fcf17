package org.coresets.internal.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers the columns that some vectors use from 0, and counts the vectors that use each. */
final class ColumnSlots {
  /** With more columns than this for each entry, a hash table is smaller than an array. */
  private static final int MOST_COLUMNS_PER_ENTRY = 16;

  /** An array of this length is quickly made, and saves hashing in every look-up. */
  private static final int ALWAYS_LISTED_COLUMNS = 1 << 16;

  /** The column in each place of the hash table; null if a column's place is its number. */
  private final int @Nullable [] keys;

  /** Each place's slot plus 1, so that 0 marks a free one. */
  private final int[] slots;

  private final int[] uses;

  ColumnSlots(int width, int[][] vectors) {
    long entries = Arrays.stream(vectors).mapToLong(vector -> vector.length).sum();
    boolean hashed = width > MOST_COLUMNS_PER_ENTRY * entries + ALWAYS_LISTED_COLUMNS;
    slots = new int[hashed ? 4 * Integer.highestOneBit((int) entries + 1) : width];
    keys = hashed ? new int[slots.length] : null;
    int[] counts = new int[(int) Math.min(width, entries)];
    int count = 0;
    for (int[] vector : vectors) {
      for (int column : vector) {
        int place = placeOf(column);
        if (slots[place] == 0) {
          slots[place] = ++count;
          if (keys != null) {
            keys[place] = column;
          }
        }
        counts[slots[place] - 1]++;
      }
    }
    uses = Arrays.copyOf(counts, count);
  }

  /** The slot of a column, or -1 if no vector uses it. */
  int of(int column) {
    return slots[placeOf(column)] - 1;
  }

  /** For each slot, the number of vectors that use it. */
  int[] uses() {
    return uses;
  }

  static int hash(int column) {
    return (int) ((column * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private int placeOf(int column) {
    if (keys == null) {
      return column;
    }
    int mask = slots.length - 1;
    int place = hash(column) & mask;
    while (slots[place] != 0 && keys[place] != column) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
