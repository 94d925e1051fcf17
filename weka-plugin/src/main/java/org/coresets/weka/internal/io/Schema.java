package org.coresets.weka.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.weka.internal.io.Column.Kind;
import weka.core.Attribute;
import weka.core.Instances;

/** The columns that all inputs share. Nominal columns gain values while rows are read. */
public final class Schema {
  /** How the note on nominal columns starts. */
  public static final String CATEGORIES_NOTE = "Used as categories: ";

  private static final int LISTED_NAMES = 12;

  private final String relation;
  private final List<Column> columns;
  private final int classIndex;
  private final Map<Integer, Labels> labels = new HashMap<>();
  private final int[] textColumns;

  Schema(String relation, List<Column> columns, int classIndex) {
    this.relation = relation;
    this.columns = List.copyOf(columns);
    this.classIndex = classIndex;
    for (int c = 0; c < columns.size(); c++) {
      if (columns.get(c).kind() == Kind.NOMINAL) {
        labels.put(c, new Labels(columns.get(c).labels()));
      }
    }
    textColumns =
        IntStream.range(0, columns.size())
            .filter(c -> columns.get(c).kind() == Kind.TEXT)
            .toArray();
  }

  static Schema of(String file, Instances header) throws DataFileException {
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < header.numAttributes(); c++) {
      columns.add(Column.of(file, header.attribute(c)));
    }
    return new Schema(header.relationName(), columns, header.classIndex());
  }

  /** A new, empty data set with the nominal values seen so far. Text columns are strings. */
  public Instances header() {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      attributes.add(
          switch (column.kind()) {
            case NUMERIC -> new Attribute(column.name());
            case NOMINAL -> new Attribute(column.name(), new ArrayList<>(labels(c).values()));
            case DATE -> new Attribute(column.name(), column.detail());
            case TEXT -> new Attribute(column.name(), true);
          });
    }
    Instances header = new Instances(relation, attributes, 0);
    header.setClassIndex(classIndex);
    return header;
  }

  /** The values that a nominal column has shown so far, as a live view. */
  public List<String> values(int column) {
    return Collections.unmodifiableList(labels(column).values());
  }

  /** Whether no column's kind was guessed. */
  public boolean isDeclared() {
    return columns.stream().allMatch(column -> column.basis() == Column.Basis.DECLARED);
  }

  /** Says which columns are used and which only travel with their rows, a line for each group. */
  public List<String> describe() {
    List<String> numbers = new ArrayList<>();
    List<String> categories = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      if (c == classIndex) {
        continue;
      }
      switch (column.kind()) {
        case NUMERIC, DATE -> numbers.add(column.name());
        case NOMINAL -> categories.add(column.name());
        case TEXT -> leftOut.add(column.name() + " (" + column.detail() + ")");
      }
    }
    List<String> lines = new ArrayList<>();
    if (!numbers.isEmpty()) {
      lines.add("Used as numbers: " + listed(numbers));
    }
    if (!categories.isEmpty()) {
      lines.add(CATEGORIES_NOTE + listed(categories));
    }
    if (classIndex >= 0) {
      lines.add("Class: " + listed(List.of(columns.get(classIndex).name())));
    }
    if (!leftOut.isEmpty()) {
      lines.add(
          "Left out, but kept with their rows: "
              + listed(leftOut)
              + ". To use one, give -numeric-columns or -nominal-columns.");
    }
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      boolean undeclared = column.kind() == Kind.NOMINAL && column.labels().isEmpty();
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

  static String listed(List<String> names) {
    int shown = Math.min(names.size(), LISTED_NAMES);
    String list = String.join(", ", names.subList(0, shown)).replaceAll("\\p{Cc}", " ");
    return shown == names.size() ? list : list + " and " + (names.size() - shown) + " more";
  }

  List<Column> columns() {
    return columns;
  }

  int classIndex() {
    return classIndex;
  }

  int[] textColumns() {
    return textColumns;
  }

  Labels labels(int column) {
    return Objects.requireNonNull(labels.get(column), "not a nominal column");
  }

  /** A schema for starting again, in which one column has another kind. */
  Schema corrected(int column, Kind kind) {
    List<Column> corrected = new ArrayList<>(columns);
    corrected.set(
        column, Column.guessed(columns.get(column).name(), kind, "many different values"));
    return new Schema(relation, corrected, classIndex);
  }
}
