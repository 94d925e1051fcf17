package org.coresets.stream;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.coresets.data.Row;
import org.coresets.encoding.Profile;
import org.coresets.internal.check.Require;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of a saved summary. A right checksum proves nothing about the writer, so every
 * count is held against the bytes that remain, and every value against its rules.
 */
final class SummaryDecoder {
  private static final int LEAST_COLUMN_BYTES = 14;
  private static final int LEAST_ROW_BYTES = 20;

  private final ByteBuffer in;

  private SummaryDecoder(ByteBuffer in) {
    this.in = in;
  }

  static Summary decode(ByteBuffer body) throws IOException {
    try {
      return new SummaryDecoder(body).summary();
    } catch (BufferUnderflowException e) {
      throw Envelope.corrupt("it ends in the middle of a field");
    } catch (IllegalArgumentException e) {
      throw Envelope.corrupt(String.valueOf(e.getMessage()));
    }
  }

  private Summary summary() {
    SummarySettings settings =
        new SummarySettings(name(), in.getInt(), code(SummaryEncoder.SCALINGS), in.getInt());
    long rowsSeen = in.getLong();
    long rowsWithoutLabel = in.getLong();
    ColumnLayout layout = new ColumnLayout(list(LEAST_COLUMN_BYTES, this::column));
    Profile profile = Profile.read(in, layout.measuredKinds());
    RowBuffer rows = rows(layout, profile, rowsSeen);
    require(
        rowsWithoutLabel >= 0
            && rowsSeen >= rowsWithoutLabel
            && profile.rowCount() <= rowsSeen - rowsWithoutLabel
            && rows.size() <= profile.rowCount()
            && (rows.size() == 0) == (profile.rowCount() == 0),
        "its counts of rows disagree");
    require(!in.hasRemaining(), "bytes follow its last row");
    return new Summary(settings, layout, profile, rows, rowsSeen, rowsWithoutLabel);
  }

  private Column column() {
    String name = name();
    Column.Type type = code(SummaryEncoder.TYPES);
    Column.Role role = code(SummaryEncoder.ROLES);
    String datePattern = name();
    return new Column(name, type, role, list(Integer.BYTES, this::name), datePattern);
  }

  private RowBuffer rows(ColumnLayout layout, Profile profile, long rowsSeen) {
    RowBuffer rows = new RowBuffer();
    int[] values = new int[layout.width()];
    Arrays.fill(values, -1);
    for (int column : layout.categories()) {
      values[column] = profile.column(column).values();
    }
    // Profiling the kept rows checks their cells as they were checked when they were added.
    Profile kept = new Profile(layout.measuredKinds());
    long previous = -1;
    for (int left = fitting(in.getInt(), LEAST_ROW_BYTES); left > 0; left--) {
      long position = in.getLong();
      require(position > previous && position < rowsSeen, "its rows are out of order");
      previous = position;
      double weight = Require.positive(in.getDouble(), "A weight");
      Row row = cells(layout.width());
      require(profile.isSparse() || !row.isSparse(), "a sparse row lies among dense ones");
      @Nullable String[] texts = layout.textColumns() == 0 ? null : texts(layout.textColumns());
      Supplier<String> rowName = () -> "row " + position;
      layout.checkShape(row, texts, rowName);
      for (int entry = 0; entry < row.count(); entry++) {
        int known = values[row.column(entry)];
        require(!(known >= 0 && row.value(entry) >= known), "a row has an unknown nominal value");
      }
      kept.add(row, weight, rowName, layout::describe);
      rows.add(row, weight, position, texts);
    }
    for (int column : layout.categories()) {
      require(kept.column(column).values() <= values[column], "a row has an unknown nominal value");
    }
    return rows;
  }

  private Row cells(int width) {
    int entries = in.getInt();
    if (entries == SummaryEncoder.NONE) {
      return new Row().wrap(numbers(width));
    }
    int[] columns = new int[fitting(entries, Integer.BYTES + Double.BYTES)];
    Arrays.setAll(columns, entry -> in.getInt());
    return new Row().wrap(columns, numbers(entries));
  }

  private double[] numbers(int count) {
    double[] numbers = new double[fitting(count, Double.BYTES)];
    in.asDoubleBuffer().get(numbers);
    in.position(in.position() + Double.BYTES * numbers.length);
    return numbers;
  }

  private @Nullable String[] texts(int count) {
    @Nullable String[] texts = new String[fitting(count, Integer.BYTES)];
    for (int t = 0; t < count; t++) {
      int length = in.getInt();
      texts[t] = length == SummaryEncoder.NONE ? null : text(length);
    }
    return texts;
  }

  private String name() {
    return text(in.getInt());
  }

  private String text(int length) {
    byte[] bytes = new byte[fitting(length, 1)];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private <T> List<T> list(int leastBytesEach, Supplier<T> element) {
    List<T> list = new ArrayList<>();
    for (int left = fitting(in.getInt(), leastBytesEach); left > 0; left--) {
      list.add(element.get());
    }
    return list;
  }

  private <T> T code(List<T> constants) {
    int code = in.get();
    require(code >= 0 && code < constants.size(), "it has an unknown code");
    return constants.get(code);
  }

  private int fitting(int count, int leastBytesEach) {
    require(count >= 0 && count <= in.remaining() / leastBytesEach, "a length exceeds the file");
    return count;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
