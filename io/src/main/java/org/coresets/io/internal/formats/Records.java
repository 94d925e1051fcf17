package org.coresets.io.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose cells carry their types: null, a Double, a String, or a double[] for a list of
 * numbers.
 */
public interface Records extends Closeable {
  /** The cells' names. The list may grow while rows are read. */
  List<String> names();

  /** The next row, which may leave out cells at its end; null after the last one. */
  @Nullable Object @Nullable [] next() throws IOException;

  /** The line of the row that was read last, or its number in a file without lines. */
  long line();

  /** A whole number as a cell. It is text if a double would lose digits. */
  static Object whole(long value) {
    return Math.abs((double) value) < 0x1p53
        ? Double.valueOf((double) value)
        : Long.toString(value);
  }

  /**
   * A list as a cell: numbers if it holds nothing else, text otherwise, and null if it is empty.
   */
  static @Nullable Object list(List<@Nullable Object> values) {
    if (values.size() <= 1 && !values.stream().anyMatch(Objects::nonNull)) {
      return null;
    } else if (values.stream().allMatch(value -> value == null || value instanceof Double)) {
      return values.stream()
          .mapToDouble(value -> value instanceof Double number ? number : Double.NaN)
          .toArray();
    }
    return values.toString();
  }
}
