package org.coresets.weka.internal.io;

import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;

/**
 * A column as a file declares it, or as its first rows suggest.
 *
 * @param labels the declared values of a nominal column
 * @param detail the pattern of a date column, or why a text column is one
 */
record Column(String name, Kind kind, Basis basis, List<String> labels, String detail) {
  private static final String ASSUMED_CLASS = "the class for want of another";

  enum Kind {
    NUMERIC,
    NOMINAL,
    DATE,
    TEXT
  }

  /** How sure the kind is. */
  enum Basis {
    /** A header or the user says so. */
    DECLARED,
    GUESSED,
    /** The first rows hold no value at all. */
    UNSEEN
  }

  static Column guessed(String name, Kind kind, String detail) {
    return new Column(name, kind, Basis.GUESSED, List.of(), detail);
  }

  static Column of(String file, Attribute attribute) throws DataFileException {
    String name = attribute.name();
    if (attribute.isRelationValued()) {
      throw new DataFileException(
          file, "column " + DataFileException.quote(name) + " is relational, which is unsupported");
    }
    if (attribute.isNominal()) {
      List<String> labels = new ArrayList<>();
      for (int i = 0; i < attribute.numValues(); i++) {
        labels.add(attribute.value(i));
      }
      return new Column(name, Kind.NOMINAL, Basis.DECLARED, labels, "");
    }
    if (attribute.isDate()) {
      return new Column(name, Kind.DATE, Basis.DECLARED, List.of(), attribute.getDateFormat());
    }
    return attribute.isString()
        ? new Column(name, Kind.TEXT, Basis.DECLARED, List.of(), "text")
        : new Column(name, Kind.NUMERIC, Basis.DECLARED, List.of(), "");
  }

  Column declaredAs(Kind newKind) {
    return newKind == kind
        ? new Column(name, kind, Basis.DECLARED, labels, detail)
        : new Column(name, newKind, Basis.DECLARED, List.of(), "as asked");
  }

  /** As a nominal class that neither its cells nor the user suggest. */
  Column asAssumedClass() {
    return new Column(name, Kind.NOMINAL, Basis.DECLARED, List.of(), ASSUMED_CLASS);
  }

  boolean isAssumedClass() {
    return detail.equals(ASSUMED_CLASS);
  }

  String quotedName() {
    return DataFileException.quote(name);
  }
}
