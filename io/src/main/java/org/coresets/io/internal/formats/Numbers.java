package org.coresets.io.internal.formats;

import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;

/** Numbers as binary formats hold them. */
public final class Numbers {
  private Numbers() {}

  /** NaN is a missing cell. */
  static void put(BlockBuilder block, int column, double value) throws DataFileException {
    if (Double.isNaN(value)) {
      block.missing(column);
    } else {
      block.number(column, value);
    }
  }

  /** An IEEE number of half precision. */
  public static double half(short bits) {
    int exponent = bits >> 10 & 0x1f;
    int fraction = bits & 0x3ff;
    double size;
    if (exponent == 0x1f) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size =
          exponent == 0
              ? Math.scalb((double) fraction, -24)
              : Math.scalb(fraction + 1024.0, exponent - 25);
    }
    return bits < 0 ? -size : size;
  }
}
