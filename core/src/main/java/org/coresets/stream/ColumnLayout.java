package org.coresets.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** The columns of a summary, and what follows from them. Immutable. */
final class ColumnLayout {
  private final List<Column> columns;
  private final int labelColumn;
  private final int textColumns;

  ColumnLayout(List<Column> columns) {
    this.columns = List.copyOf(columns);
    int[] labels = having(column -> column.role() == Column.Role.LABEL);
    if (labels.length > 1) {
      throw new IllegalArgumentException("Only one column can be the label");
    }
    if (having(column -> column.role() == Column.Role.FEATURE).length == 0) {
      throw new IllegalArgumentException("At least one column must be a feature");
    }
    labelColumn = labels.length == 0 ? -1 : labels[0];
    textColumns = having(column -> column.type() == Column.Type.TEXT).length;
  }

  private int[] having(Predicate<Column> test) {
    return IntStream.range(0, columns.size()).filter(c -> test.test(columns.get(c))).toArray();
  }

  List<Column> columns() {
    return columns;
  }

  int width() {
    return columns.size();
  }

  /** The label's column, or -1. */
  int labelColumn() {
    return labelColumn;
  }

  int textColumns() {
    return textColumns;
  }

  int[] categories() {
    return having(column -> column.type() == Column.Type.CATEGORY);
  }

  String describe(int column) {
    String name = columns.get(column).name();
    return name.isEmpty() ? "column " + column : "column '" + name + "'";
  }

  /** Labels and carried categories are measured too, which checks and counts their values. */
  List<ColumnKind> measuredKinds() {
    return columns.stream().map(ColumnLayout::measuredKind).toList();
  }

  private static ColumnKind measuredKind(Column column) {
    if (column.type() == Column.Type.CATEGORY) {
      return ColumnKind.NOMINAL;
    }
    return column.role() == Column.Role.CARRIED ? ColumnKind.IGNORED : ColumnKind.NUMERIC;
  }

  /** The encoding of the features, from a profile of the measured kinds. */
  Encoding encoding(Profile profile, Scaling scaling, RowBuffer held) {
    return scaling == Scaling.ROBUST && held.size() > 0
        ? encoding(profile, scaling, held, Run.seeded(0).inline())
        : Encoding.fit(features(profile), scaling == Scaling.ROBUST ? Scaling.RANGE : scaling);
  }

  /** The same, with a warning if wild cells flatten a column. Some rows must be held. */
  Encoding encoding(Profile profile, Scaling scaling, RowBuffer held, Run run) {
    return Encoding.fit(
        features(profile), scaling, new BufferRows(held, this, profile.isSparse()), run);
  }

  private Profile features(Profile profile) {
    return profile.ignoring(c -> columns.get(c).role() != Column.Role.FEATURE);
  }

  /** NaN if there is no label column, or the row's cell is missing. */
  double label(Row row) {
    if (labelColumn < 0) {
      return Double.NaN;
    }
    if (!row.isSparse()) {
      return row.value(labelColumn);
    }
    for (int entry = row.count() - 1; entry >= 0 && row.column(entry) >= labelColumn; entry--) {
      if (row.column(entry) == labelColumn) {
        return row.value(entry);
      }
    }
    return 0;
  }

  boolean lacksLabel(Row row) {
    return labelColumn >= 0 && Double.isNaN(label(row));
  }

  /** Checks that a row has the shape of these columns. */
  void checkShape(Row row, @Nullable String @Nullable [] texts, Supplier<String> rowName) {
    if (!row.isSparse() && row.count() != width()) {
      Require.columns(width(), row.count(), "The data in " + rowName.get());
    }
    for (int entry = 0, previous = -1; row.isSparse() && entry < row.count(); entry++) {
      int column = row.column(entry);
      if (column <= previous || column >= width()) {
        throw new IllegalArgumentException(
            "There is an index %d in %s; indices must ascend, from 0 to at most %d"
                .formatted(column, rowName.get(), width() - 1));
      }
      previous = column;
    }
    if (texts != null && texts.length != textColumns) {
      throw new IllegalArgumentException(
          "There are %d texts in %s for %d text columns"
              .formatted(texts.length, rowName.get(), textColumns));
    }
  }

  /** Checks a row's shape and weight. */
  void check(
      Row row, double weight, @Nullable String @Nullable [] texts, Supplier<String> rowName) {
    checkShape(row, texts, rowName);
    if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
      Require.notNegative(weight, "The weight of " + rowName.get());
    }
  }

  /** These columns, with more values of one category named. */
  ColumnLayout named(int column, List<String> values) {
    List<String> known = columns.get(column).values();
    if (values.size() < known.size() || !values.subList(0, known.size()).equals(known)) {
      throw new IllegalArgumentException(
          "The values of " + describe(column) + " must start with those known so far");
    }
    return withValues(Map.of(column, values));
  }

  /** These columns, with longer lists of values for some categories. */
  ColumnLayout withValues(Map<Integer, List<String>> valuesByColumn) {
    if (valuesByColumn.isEmpty()) {
      return this;
    }
    List<Column> named = new ArrayList<>(columns);
    valuesByColumn.forEach((c, values) -> named.set(c, columns.get(c).withValues(values)));
    return new ColumnLayout(named);
  }
}
