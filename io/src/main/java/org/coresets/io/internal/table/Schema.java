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
import java.util.TreeSet;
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

  final Map<Integer, String> units = new HashMap<>();

  /** The words, such as NA, that have stood for a missing number, and so do in categories too. */
  final Set<String> missingAmongNumbers = new TreeSet<>();

  /** A category in which such a word was found, with the word. */
  final Map<Integer, String> blankedValues = new HashMap<>();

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
    return fields.stream()
        .allMatch(field -> !field.isGuess() && field.basis() != Field.Basis.ASSUMED_CLASS);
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

  /** Notes a column's unit, which all files must share. */
  void agreeOnUnit(String file, int column, String unit) throws DataFileException {
    String known = unit.isEmpty() ? null : units.putIfAbsent(column, unit);
    if (known != null && !known.equals(unit)) {
      throw new DataFileException(
          file,
          "column %s is in %s here, but in %s before"
              .formatted(fields.get(column).quotedName(), unit, known));
    }
  }

  /** A schema for starting again, in which one column is another. */
  Schema corrected(int column, Field field) {
    List<Field> others = new ArrayList<>(fields);
    others.set(column, field);
    Schema corrected = new Schema(relation, others, classIndex);
    corrected.missingAmongNumbers.addAll(missingAmongNumbers);
    return corrected;
  }
}
