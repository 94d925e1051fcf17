package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.coresets.stream.Column;

/** Says which columns are used, which only travel with their rows, and what may surprise. */
public final class SchemaNotes {
  private SchemaNotes() {}

  public static List<String> of(Schema schema, boolean usesCategories) {
    List<String> numbers = new ArrayList<>();
    List<String> categories = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    List<String> weighted = new ArrayList<>();
    List<String> onValues = new ArrayList<>();
    for (int c = 0; c < schema.fields().size(); c++) {
      Field field = schema.fields().get(c);
      if (field.weight() != 1) {
        weighted.add(field.name());
      }
      if (field.type() == Column.Type.CATEGORY && field.labels().isEmpty()) {
        noteValues(schema, c, onValues);
      }
      if (c == schema.classIndex()) {
        continue;
      }
      String unit = schema.units.get(c);
      switch (field.type()) {
        case NUMBER -> numbers.add(field.name() + (unit == null ? "" : " (in " + unit + ")"));
        case CATEGORY -> categories.add(field.name());
        case TEXT -> leftOut.add(field.name() + " (" + field.reason() + ")");
      }
    }
    List<String> lines = new ArrayList<>();
    add(lines, "Used as numbers: %s", numbers);
    add(
        lines,
        usesCategories ? "Used as categories: %s" : "Left out, as only numbers take part here: %s",
        categories);
    if (schema.classIndex() >= 0) {
      add(lines, "Class: %s", List.of(schema.fields().get(schema.classIndex()).name()));
    }
    add(
        lines,
        "Left out, but kept with their rows: %s. To use one, give -numeric-columns or -nominal-columns.",
        leftOut);
    add(
        lines,
        "Attribute weights take no part in a summary, and only ARFF output keeps them: %s",
        weighted);
    lines.addAll(onValues);
    return lines;
  }

  private static void add(List<String> lines, String format, List<String> names) {
    if (!names.isEmpty()) {
      lines.add(format.formatted(Schema.listed(names)));
    }
  }

  private static void noteValues(Schema schema, int column, List<String> lines) {
    String start = "In column " + schema.fields().get(column).quotedName() + ", ";
    List<String> alike = schema.labels(column).lookAlikes();
    if (!alike.isEmpty()) {
      lines.add(
          start
              + quote(alike.get(0))
              + " and "
              + quote(alike.get(1))
              + " count as different values.");
    }
    String blanked = schema.blankedValues.get(column);
    if (blanked != null) {
      lines.add(
          start
              + quote(blanked)
              + " counts as missing, as it does among the numbers. To keep it as a value, name the column in -nominal-columns.");
    }
    String words =
        schema.values(column).stream()
            .filter(value -> !value.isEmpty() && NumberStyle.isMissing(value))
            .collect(Collectors.joining(","));
    if (!words.isEmpty()) {
      lines.add(
          start
              + "words for a missing cell count as values. If they are missing, give -missing "
              + words
              + ".");
    }
  }
}
