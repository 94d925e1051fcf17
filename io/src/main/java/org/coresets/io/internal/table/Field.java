package org.coresets.io.internal.table;

import java.util.List;
import org.coresets.stream.Column;

/**
 * What a file or the user says about a column, and how sure that is.
 *
 * @param column with the values that a header declares, not those that rows add
 * @param reason why a text column is one
 * @param weight the weight that ARFF may give an attribute
 * @param nested the fields of an ARFF relational attribute, whose cells travel as text
 */
public record Field(Column column, Basis basis, String reason, double weight, List<Field> nested) {
  /** How sure the type is. */
  public enum Basis {
    /** The file says so. */
    DECLARED,
    /** The user says so. */
    ASKED,
    /** The class for want of another, which neither its cells nor the user suggest. */
    ASSUMED_CLASS,
    GUESSED,
    /** The first rows hold whole numbers, which may yet prove to be codes. */
    WHOLE_NUMBERS,
    /** The first rows hold no value at all. */
    UNSEEN
  }

  public static Field declared(Column column) {
    return new Field(column, Basis.DECLARED, "text", 1, List.of());
  }

  public static Field of(String name, Column.Type type, Basis basis, String reason) {
    Column column =
        switch (type) {
          case NUMBER -> Column.number(name);
          case CATEGORY -> Column.category(name, List.of());
          case TEXT -> Column.text(name);
        };
    return new Field(column, basis, reason, 1, List.of());
  }

  public static Field guessed(String name, Column.Type type, String reason) {
    return of(name, type, Basis.GUESSED, reason);
  }

  public static Field relational(String name, List<Field> nested) {
    return new Field(Column.text(name), Basis.DECLARED, "relational", 1, nested);
  }

  public Field weighing(double newWeight) {
    return new Field(column, basis, reason, newWeight, nested);
  }

  Field as(Column.Type newType, Basis newBasis) {
    return newType == type() && !isDate()
        ? new Field(column, newBasis, reason, weight, nested)
        : of(name(), newType, newBasis, "as asked").weighing(weight);
  }

  public String name() {
    return column.name();
  }

  public Column.Type type() {
    return column.type();
  }

  public List<String> labels() {
    return column.values();
  }

  public boolean isDate() {
    return !column.datePattern().isEmpty();
  }

  /** Whether later rows may overturn the type. */
  public boolean isGuess() {
    return basis == Basis.GUESSED || basis == Basis.WHOLE_NUMBERS || basis == Basis.UNSEEN;
  }

  /** Whether a number means the same in both. */
  boolean holdsTheSameAs(Field other) {
    return type() == other.type() && isDate() == other.isDate();
  }

  public String quotedName() {
    return DataFileException.quote(name());
  }
}
