package org.coresets.io.internal.table;

/** A later row disproves what the first rows suggested. */
public final class WrongGuessException extends DataFileException {
  private static final long serialVersionUID = 1L;

  /** The schema to start again with. */
  public final transient Schema corrected;

  WrongGuessException(String file, long line, String cause, Schema corrected) {
    super(file, line, cause);
    this.corrected = corrected;
  }
}
