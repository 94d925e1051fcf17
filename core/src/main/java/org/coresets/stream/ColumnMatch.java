package org.coresets.stream;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds a stream's columns in a summary. They may have another order there. Where the stream has
 * text, any feature becomes text; and a column without a single value fits any other.
 */
final class ColumnMatch {
  private final List<Column> ours;
  private final Summary other;

  /** For each of the stream's columns, the summary's. */
  private final int[] sources;

  private ColumnMatch(List<Column> ours, Summary other) {
    this.ours = ours;
    this.other = other;
    List<String> names = other.columns().stream().map(Column::name).toList();
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, names.size()).forEach(c -> places.put(names.get(c), c));
    int[] byName =
        ours.stream().mapToInt(column -> places.getOrDefault(column.name(), -1)).toArray();
    boolean complete = IntStream.of(byName).filter(c -> c >= 0).distinct().count() == byName.length;
    sources = complete ? byName : IntStream.range(0, byName.length).toArray();
  }

  /** The summary with the order, types and roles of these columns. */
  static Summary adapt(Summary other, List<Column> ours) {
    List<Column> theirs = other.columns();
    if (ours.size() != theirs.size()) {
      throw Alignment.mismatch(
          "one has " + ours.size() + " columns and the other " + theirs.size());
    }
    boolean same =
        IntStream.range(0, ours.size()).allMatch(c -> isSame(ours.get(c), theirs.get(c)));
    return same ? other : new ColumnMatch(ours, other).adapted();
  }

  private static boolean isSame(Column a, Column b) {
    return a.name().equals(b.name()) && a.type() == b.type() && a.role() == b.role();
  }

  private Summary adapted() {
    ColumnLayout layout =
        new ColumnLayout(IntStream.range(0, sources.length).mapToObj(this::column).toList());
    RowBuffer rows = new RowBuffer();
    Row stored = new Row();
    int[] textPlaces = new int[sources.length];
    for (int c = 0, texts = 0; c < sources.length; c++) {
      textPlaces[c] = other.columns().get(c).type() == Column.Type.TEXT ? texts++ : -1;
    }
    for (int row = 0; row < other.size(); row++) {
      double[] theirs = other.buffer().read(row, stored).toArray(sources.length);
      double[] cells = new double[sources.length];
      @Nullable String[] texts = new String[layout.textColumns()];
      for (int c = 0, t = 0; c < cells.length; c++) {
        int source = sources[c];
        cells[c] = theirs[source];
        if (ours.get(c).type() == Column.Type.TEXT) {
          texts[t++] =
              textPlaces[source] >= 0
                  ? other.text(row, textPlaces[source])
                  : text(other.columns().get(source), cells[c]);
          cells[c] = Double.NaN;
        }
      }
      rows.add(
          Alignment.like(stored, cells), other.buffer().weight(row), other.position(row), texts);
    }
    return new Summary(
        other.settings(),
        layout,
        other.measured().rearranged(sources, layout.measuredKinds()),
        rows,
        other.rowsSeen(),
        other.rowsWithoutLabel());
  }

  private Column column(int c) {
    Column own = ours.get(c);
    Column theirs = other.columns().get(sources[c]);
    if (isSame(own, theirs)) {
      return theirs;
    }
    boolean free =
        own.name().equals(theirs.name())
            && own.role() != Column.Role.LABEL
            && theirs.role() != Column.Role.LABEL;
    boolean empty =
        theirs.role() == Column.Role.FEATURE && other.statistics(sources[c]).presentWeight() == 0;
    if (free && (empty || (own.type() == Column.Type.TEXT && theirs.datePattern().isEmpty()))) {
      return own;
    }
    throw Alignment.mismatch(
        "one has " + own.signature() + " where the other has " + theirs.signature());
  }

  private static @Nullable String text(Column column, double cell) {
    if (Double.isNaN(cell)) {
      return null;
    }
    return cell >= 0 && cell < column.values().size()
        ? column.values().get((int) cell)
        : BigDecimal.valueOf(cell).stripTrailingZeros().toPlainString();
  }
}
