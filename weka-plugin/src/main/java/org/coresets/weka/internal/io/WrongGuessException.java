package org.coresets.weka.internal.io;

/** A later row disproves the kind that a column's first rows suggested. */
final class WrongGuessException extends DataFileException {
  private static final long serialVersionUID = 1L;

  final int column;
  final Column.Kind kind;

  WrongGuessException(String file, long line, String cause, int column, Column.Kind kind) {
    super(file, line, cause);
    this.column = column;
    this.kind = kind;
  }
}
