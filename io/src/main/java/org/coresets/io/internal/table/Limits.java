package org.coresets.io.internal.table;

import java.util.Locale;

/** Sizes past which a file is refused, so that a broken one fails before the heap does. */
public final class Limits {
  public static final int CELL_CHARACTERS = 1_000_000;
  public static final int LINE_CHARACTERS = 16_000_000;
  public static final int COLUMNS = 1_000_000;

  /** A column that was only guessed to be nominal is text once it has more values than this. */
  public static final int GUESSED_LABELS = 1_000;

  /** More classes than this in a last column of numbers or text suggest a forgotten -c. */
  public static final int ASSUMED_CLASSES = 100;

  public static final int LABELS = 100_000;

  /** The characters of all values that a guessed nominal column may hold. */
  public static final int GUESSED_LABEL_CHARACTERS = 1_000_000;

  public static final int ARCHIVED_FILES = 100_000;

  /** What a packed or piped file may take up on disk, if its format needs a temporary copy. */
  public static final int COPIED_MEGABYTES = 4_096;

  public static final int WORKBOOK_TEXT_MEGABYTES = 256;
  public static final int PAGE_MEGABYTES = 256;

  private Limits() {}

  public static String exceeded(String subject, int limit, String unit) {
    return String.format(Locale.ROOT, "%s has more than %,d %s, the limit", subject, limit, unit);
  }
}
