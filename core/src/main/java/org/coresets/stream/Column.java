package org.coresets.stream;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * A column of streamed rows. Every column has a cell in each row, NaN where it is missing.
 *
 * @param name what hosts and messages call it
 * @param type what its cells hold
 * @param role the part that it takes in the summary
 * @param values the names of a category's indices; empty if they have none yet
 * @param datePattern how to show a number as a date; empty if it is none
 */
public record Column(String name, Type type, Role role, List<String> values, String datePattern)
    implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What a column's cells hold. */
  public enum Type {
    /** A number, or a date in milliseconds. */
    NUMBER,
    /** The index of a value, counted from 0. */
    CATEGORY,
    /** Nothing: the text is given beside the cells. */
    TEXT
  }

  /** The part that a column takes in the summary. */
  public enum Role {
    /** It is encoded, and the objective sees it. */
    FEATURE,
    /** It is the class or target. Rows that lack it are skipped and counted. */
    LABEL,
    /** It only travels with its row. */
    CARRIED
  }

  /** Checks that the parts go together. */
  public Column {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(role, "role");
    Objects.requireNonNull(datePattern, "datePattern");
    values = List.copyOf(values);
    if (type == Type.TEXT && role != Role.CARRIED) {
      throw new IllegalArgumentException("The text column '" + name + "' can only be carried");
    }
    if (type != Type.CATEGORY && !values.isEmpty()) {
      throw new IllegalArgumentException("Column '" + name + "' has values, but is no category");
    }
    if (type != Type.NUMBER && !datePattern.isEmpty()) {
      throw new IllegalArgumentException("Column '" + name + "' has a pattern, but is no date");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw new IllegalArgumentException("Column '" + name + "' names a value twice");
    }
  }

  /** A numeric feature. */
  public static Column number(String name) {
    return date(name, "");
  }

  /** A numeric feature that hosts show as a date. */
  public static Column date(String name, String pattern) {
    return new Column(name, Type.NUMBER, Role.FEATURE, List.of(), pattern);
  }

  /** A nominal feature, with the values known so far. */
  public static Column category(String name, List<String> values) {
    return new Column(name, Type.CATEGORY, Role.FEATURE, values, "");
  }

  /** An id or free text. */
  public static Column text(String name) {
    return new Column(name, Type.TEXT, Role.CARRIED, List.of(), "");
  }

  /** This column in another role. */
  public Column as(Role newRole) {
    return new Column(name, type, newRole, values, datePattern);
  }

  Column withValues(List<String> newValues) {
    return new Column(name, type, role, newValues, datePattern);
  }

  /** What must agree between summaries that merge, in words. */
  String signature() {
    return "'" + name + "' " + ("(" + type + ", " + role + ")").toLowerCase(Locale.ROOT);
  }
}
