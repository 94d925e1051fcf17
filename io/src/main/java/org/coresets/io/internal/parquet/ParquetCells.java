package org.coresets.io.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.coresets.io.internal.formats.Numbers;
import org.coresets.io.internal.formats.Records;
import org.jspecify.annotations.Nullable;

/** Reads the values of one Parquet type as numbers, or else as the text that a CSV export has. */
@FunctionalInterface
interface ParquetCells {
  /** The Julian day of 1970-01-01, from which old time stamps count. */
  int JULIAN_EPOCH = 2_440_588;

  Object read(ColumnReader column);

  static ParquetCells of(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> ColumnReader::getDouble;
      case FLOAT -> column -> (double) column.getFloat();
      case BOOLEAN -> column -> Boolean.toString(column.getBoolean());
      case INT32, INT64 ->
          ofIntegers(type.getPrimitiveTypeName() == PrimitiveTypeName.INT64, meaning);
      case INT96 ->
          column -> {
            ByteBuffer stamp = littleEndian(column);
            long nanoseconds = stamp.getLong();
            return LocalDate.ofEpochDay(stamp.getInt() - (long) JULIAN_EPOCH)
                .atStartOfDay()
                .plusNanos(nanoseconds)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
          };
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          ofBytes(type.getPrimitiveTypeName() == PrimitiveTypeName.BINARY, meaning);
    };
  }

  private static ParquetCells ofIntegers(boolean wide, @Nullable LogicalTypeAnnotation meaning) {
    ToLongFunction<ColumnReader> value = wide ? ColumnReader::getLong : ColumnReader::getInteger;
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return column -> decimal(BigInteger.valueOf(value.applyAsLong(column)), decimal);
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return column -> LocalDate.ofEpochDay(column.getInteger()).toString();
    } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return column ->
          LocalTime.MIDNIGHT
              .plus(value.applyAsLong(column), unit(time.getUnit()))
              .format(DateTimeFormatter.ISO_LOCAL_TIME);
    } else if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      String zone = stamp.isAdjustedToUTC() ? "Z" : "";
      return column ->
          LocalDate.EPOCH
                  .atStartOfDay()
                  .plus(column.getLong(), unit(stamp.getUnit()))
                  .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
              + zone;
    } else if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return column -> {
        long unsigned = wide ? column.getLong() : Integer.toUnsignedLong(column.getInteger());
        return unsigned < 0 ? Long.toUnsignedString(unsigned) : Records.whole(unsigned);
      };
    }
    return column -> Records.whole(value.applyAsLong(column));
  }

  private static ParquetCells ofBytes(boolean mayBeText, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return column -> decimal(new BigInteger(column.getBinary().getBytes()), decimal);
    } else if (meaning instanceof Float16LogicalTypeAnnotation) {
      return column -> Numbers.half(littleEndian(column).getShort());
    } else if (meaning instanceof UUIDLogicalTypeAnnotation) {
      return column -> {
        ByteBuffer bits = column.getBinary().toByteBuffer();
        return new UUID(bits.getLong(), bits.getLong()).toString();
      };
    }
    return mayBeText
        ? column -> column.getBinary().toStringUsingUTF8()
        : column -> "0x" + HexFormat.of().formatHex(column.getBinary().getBytes());
  }

  private static Object decimal(BigInteger digits, DecimalLogicalTypeAnnotation type) {
    if (type.getScale() == 0) {
      return digits.bitLength() < Long.SIZE ? Records.whole(digits.longValue()) : digits.toString();
    }
    return new BigDecimal(digits, type.getScale()).doubleValue();
  }

  private static ByteBuffer littleEndian(ColumnReader column) {
    return column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ChronoUnit unit(TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> ChronoUnit.MILLIS;
      case MICROS -> ChronoUnit.MICROS;
      case NANOS -> ChronoUnit.NANOS;
    };
  }
}
