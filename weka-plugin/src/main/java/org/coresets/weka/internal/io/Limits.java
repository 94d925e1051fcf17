package org.coresets.weka.internal.io;

import java.util.Locale;

/** Sizes past which a file is refused, so that a broken one fails before the heap does. */
final class Limits {
  static final int CELL_CHARACTERS = 1_000_000;
  static final int LINE_CHARACTERS = 16_000_000;
  static final int COLUMNS = 1_000_000;

  /** A column that was only guessed to be nominal is text once it has more values than this. */
  static final int GUESSED_LABELS = 1_000;

  /** More classes than this in a last column of numbers or text suggest a forgotten -c. */
  static final int ASSUMED_CLASSES = 100;

  static final int LABELS = 100_000;

  /** The characters of all values that a guessed nominal column may hold. */
  static final int GUESSED_LABEL_CHARACTERS = 1_000_000;

  private Limits() {}

  static String exceeded(String subject, int limit, String unit) {
    return String.format(Locale.ROOT, "%s has more than %,d %s, the limit", subject, limit, unit);
  }
}
