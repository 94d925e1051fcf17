package org.coresets.io.internal.table;

import org.coresets.stream.Column;

/** A later row disproves the kind that a column's first rows suggested. */
public final class WrongGuessException extends DataFileException {
  private static final long serialVersionUID = 1L;

  public final int column;
  public final Column.Type kind;

  WrongGuessException(String file, long line, String cause, int column, Column.Type kind) {
    super(file, line, cause);
    this.column = column;
    this.kind = kind;
  }
}
