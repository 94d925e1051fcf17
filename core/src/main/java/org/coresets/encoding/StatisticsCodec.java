package org.coresets.encoding;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.coresets.internal.check.Require;

/** One column's statistics in a saved summary; see docs/file-format.md. */
final class StatisticsCodec {
  private StatisticsCodec() {}

  static void write(ColumnStatistics column, DataOutput out) throws IOException {
    boolean any = column.count + column.missingCount > 0;
    out.writeBoolean(any);
    if (!any) {
      return;
    }
    out.writeLong(column.count);
    out.writeLong(column.missingCount);
    out.writeDouble(column.weight);
    out.writeDouble(column.missingWeight);
    out.writeDouble(column.min);
    out.writeDouble(column.max);
    out.writeDouble(column.reference);
    out.writeDouble(column.sum);
    out.writeDouble(column.sumOfSquares);
    out.writeInt(column.values());
    for (int index = 0; index < column.values(); index++) {
      out.writeDouble(column.valueWeights[index]);
    }
  }

  static ColumnStatistics read(ByteBuffer in, ColumnKind kind, long rows) {
    ColumnStatistics column = new ColumnStatistics();
    if (in.get() == 0) {
      return column;
    }
    column.count = in.getLong();
    column.missingCount = in.getLong();
    column.weight = readWeight(in);
    column.missingWeight = readWeight(in);
    column.min = in.getDouble();
    column.max = in.getDouble();
    column.reference = in.getDouble();
    column.sum = in.getDouble();
    column.sumOfSquares = in.getDouble();
    int values = in.getInt();
    if (values < 0 || values > in.remaining() / Double.BYTES) {
      throw new IllegalArgumentException("a length exceeds the file");
    }
    column.valueWeights = new double[values];
    Arrays.setAll(column.valueWeights, index -> readWeight(in));
    if (kind == ColumnKind.IGNORED || !hasCountsOf(rows, column) || !hasValuesOf(kind, column)) {
      throw new IllegalArgumentException("a column's statistics are impossible");
    }
    return column;
  }

  private static double readWeight(ByteBuffer in) {
    return Require.notNegative(in.getDouble(), "A weight");
  }

  private static boolean hasCountsOf(long rows, ColumnStatistics column) {
    return column.count >= 0
        && column.missingCount >= 0
        && column.count <= rows
        && column.missingCount <= rows - column.count;
  }

  private static boolean hasValuesOf(ColumnKind kind, ColumnStatistics column) {
    int values = column.valueWeights.length;
    if (!Require.isUsable(column.reference) || !Double.isFinite(column.sum + column.sumOfSquares)) {
      return false;
    }
    if (column.count == 0) {
      return values == 0
          && column.min == Double.POSITIVE_INFINITY
          && column.max == Double.NEGATIVE_INFINITY;
    }
    boolean ranged =
        Require.isUsable(column.min) && Require.isUsable(column.max) && column.min <= column.max;
    return ranged
        && column.weight > 0
        && (kind == ColumnKind.NOMINAL
            ? column.min >= 0 && column.max == values - 1 && column.valueWeights[values - 1] > 0
            : values == 0);
  }
}
