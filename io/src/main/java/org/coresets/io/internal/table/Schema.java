package org.coresets.io.internal.table;

import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** The columns that all inputs share. Nominal columns gain values while rows are read. */
public final class Schema {

  private static final int LISTED_NAMES = 12;

  private final String relation;
  private final List<Field> fields;
  private final int classIndex;
  private final Map<Integer, Labels> labels = new HashMap<>();
  private final int[] textColumns;

  public Schema(String relation, List<Field> fields, int classIndex) {
    this.relation = relation;
    this.fields = List.copyOf(fields);
    this.classIndex = classIndex;
    for (int c = 0; c < fields.size(); c++) {
      if (fields.get(c).type() == Column.Type.CATEGORY) {
        labels.put(c, new Labels(fields.get(c).labels()));
      }
    }
    textColumns =
        IntStream.range(0, fields.size())
            .filter(c -> fields.get(c).type() == Column.Type.TEXT)
            .toArray();
  }

  /** These columns of a summary. A value that has no name is called by its index. */
  public static Schema of(String relation, List<Column> columns, Summary summary) {
    List<Field> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int classIndex = -1;
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      String name = column.name().isEmpty() ? "column" + (c + 1) : column.name();
      while (!names.add(name)) {
        name += "_";
      }
      List<String> values = new ArrayList<>(column.values());
      int used = column.type() == Column.Type.CATEGORY ? summary.statistics(c).values() : 0;
      IntStream.range(values.size(), used).forEach(i -> values.add(Integer.toString(i)));
      fields.add(
          Field.declared(
              new Column(name, column.type(), column.role(), values, column.datePattern())));
      classIndex = column.role() == Column.Role.LABEL ? c : classIndex;
    }
    return new Schema(relation, fields, classIndex);
  }

  public String relation() {
    return relation;
  }

  /** The columns with the nominal values seen so far. The class is the label. */
  public List<Column> columns() {
    List<Column> known = new ArrayList<>();
    for (int c = 0; c < fields.size(); c++) {
      Column column = fields.get(c).column();
      if (column.type() == Column.Type.CATEGORY) {
        column = Column.category(column.name(), values(c)).as(column.role());
      }
      known.add(
          c == classIndex && column.type() != Column.Type.TEXT
              ? column.as(Column.Role.LABEL)
              : column);
    }
    return known;
  }

  /** A cell of a row under this schema as a file would show it, or null if it is missing. */
  @SuppressWarnings("JavaUtilDate") // ARFF defines its dates by SimpleDateFormat.
  public @Nullable String text(RowBlock rows, int row, int column) {
    Field field = fields.get(column);
    if (field.type() == Column.Type.TEXT) {
      @Nullable String[] texts = rows.texts(row);
      return texts == null ? null : texts[Arrays.binarySearch(textColumns, column)];
    }
    double value = rows.value(row, column);
    if (Double.isNaN(value)) {
      return null;
    } else if (field.type() == Column.Type.CATEGORY) {
      return labels(column).values().get((int) value);
    }
    return field.isDate()
        ? new SimpleDateFormat(field.column().datePattern()).format(new Date((long) value))
        : NumberStyle.format(value);
  }

  /** The values that a nominal column has shown so far, as a live view. */
  public List<String> values(int column) {
    return Collections.unmodifiableList(labels(column).values());
  }

  /** Whether no column's kind was guessed. */
  public boolean isDeclared() {
    return fields.stream().allMatch(field -> field.basis() == Field.Basis.DECLARED);
  }

  /** Says which columns are used and which only travel with their rows, a line for each group. */
  public List<String> describe(boolean usesCategories) {
    List<String> numbers = new ArrayList<>();
    List<String> categories = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int c = 0; c < fields.size(); c++) {
      Field column = fields.get(c);
      if (c == classIndex) {
        continue;
      }
      switch (column.type()) {
        case NUMBER -> numbers.add(column.name());
        case CATEGORY -> categories.add(column.name());
        case TEXT -> leftOut.add(column.name() + " (" + column.reason() + ")");
      }
    }
    List<String> lines = new ArrayList<>();
    if (!numbers.isEmpty()) {
      lines.add("Used as numbers: " + listed(numbers));
    }
    if (!categories.isEmpty()) {
      lines.add(
          (usesCategories ? "Used as categories: " : "Left out, as only numbers take part here: ")
              + listed(categories));
    }
    if (classIndex >= 0) {
      lines.add("Class: " + listed(List.of(fields.get(classIndex).name())));
    }
    if (!leftOut.isEmpty()) {
      lines.add(
          "Left out, but kept with their rows: "
              + listed(leftOut)
              + ". To use one, give -numeric-columns or -nominal-columns.");
    }
    for (int c = 0; c < fields.size(); c++) {
      Field column = fields.get(c);
      boolean undeclared = column.type() == Column.Type.CATEGORY && column.labels().isEmpty();
      List<String> alike = undeclared ? labels(c).lookAlikes() : List.of();
      if (!alike.isEmpty()) {
        lines.add(
            "In column %s, %s and %s count as different values."
                .formatted(
                    column.quotedName(),
                    DataFileException.quote(alike.get(0)),
                    DataFileException.quote(alike.get(1))));
      }
    }
    return lines;
  }

  public static String listed(List<String> names) {
    int shown = Math.min(names.size(), LISTED_NAMES);
    String list = String.join(", ", names.subList(0, shown)).replaceAll("\\p{Cc}", " ");
    return shown == names.size() ? list : list + " and " + (names.size() - shown) + " more";
  }

  public List<Field> fields() {
    return fields;
  }

  public int classIndex() {
    return classIndex;
  }

  public int[] textColumns() {
    return textColumns;
  }

  Labels labels(int column) {
    return Objects.requireNonNull(labels.get(column), "not a nominal column");
  }

  /** A schema for starting again, in which one column has another kind. */
  public Schema corrected(int column, Column.Type kind) {
    List<Field> corrected = new ArrayList<>(fields);
    corrected.set(column, Field.guessed(fields.get(column).name(), kind, "many different values"));
    return new Schema(relation, corrected, classIndex);
  }
}
