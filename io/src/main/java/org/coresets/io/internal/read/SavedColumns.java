package org.coresets.io.internal.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;

/** The columns under which several saved summaries can merge, in the order of the first. */
final class SavedColumns {
  private final List<Column> columns = new ArrayList<>();

  private final Map<String, String> filesByContent = new HashMap<>();
  private final List<String> repeats = new ArrayList<>();

  /** The places of columns in which no summary has had a value so far. */
  private final BitSet empty = new BitSet();

  private final Map<String, String> notesByColumn = new LinkedHashMap<>();

  List<Column> columns() {
    return columns;
  }

  List<String> notes() {
    return Stream.concat(notesByColumn.values().stream(), repeats.stream()).toList();
  }

  /** Columns that do not fit at all are left for the merge to name. */
  void add(String file, Summary summary) throws IOException {
    noteRepeat(file, summary);
    List<Column> theirs = summary.columns();
    if (columns.isEmpty()) {
      columns.addAll(theirs);
      IntStream.range(0, theirs.size()).filter(c -> isEmpty(summary, c)).forEach(empty::set);
      return;
    }
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, theirs.size()).forEach(c -> places.put(theirs.get(c).name(), c));
    for (int c = 0; c < columns.size(); c++) {
      String name = columns.get(c).name();
      int place =
          c < theirs.size() && theirs.get(c).name().equals(name)
              ? c
              : places.getOrDefault(name, -1);
      if (place >= 0
          && (!isEmpty(summary, place) || theirs.get(place).type() == columns.get(c).type())) {
        columns.set(c, united(file, columns.get(c), theirs.get(place), empty.get(c)));
        empty.set(c, empty.get(c) && isEmpty(summary, place));
      }
    }
  }

  private void noteRepeat(String file, Summary summary) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    summary.write(bytes);
    String earlier =
        filesByContent.putIfAbsent(UUID.nameUUIDFromBytes(bytes.toByteArray()).toString(), file);
    if (earlier != null) {
      repeats.add(file + " is the same summary as " + earlier + ", so its rows count twice.");
    }
  }

  private static boolean isEmpty(Summary summary, int column) {
    return summary.columns().get(column).role() == Column.Role.FEATURE
        && summary.statistics(column).presentWeight() == 0;
  }

  private Column united(String file, Column known, Column other, boolean wasEmpty) {
    if (known.type() == Column.Type.CATEGORY && other.type() == known.type()) {
      Set<String> values = new LinkedHashSet<>(known.values());
      values.addAll(other.values());
      return Column.category(known.name(), List.copyOf(values)).as(known.role());
    } else if (known.type() == other.type()
        || known.role() == Column.Role.LABEL
        || other.role() == Column.Role.LABEL) {
      return known;
    } else if (wasEmpty) {
      return other;
    }
    notesByColumn.putIfAbsent(
        known.name(),
        "Column "
            + DataFileException.quote(known.name())
            + " is "
            + words(other)
            + " in "
            + file
            + " but "
            + words(known)
            + " before, so it is merged as text: left out, but kept with its rows.");
    return Column.text(known.name());
  }

  private static String words(Column column) {
    return switch (column.type()) {
      case NUMBER -> "a number";
      case CATEGORY -> "a category";
      case TEXT -> "text";
    };
  }
}
