package org.coresets.weka.internal.scheme;

import java.util.List;
import org.coresets.weka.internal.io.Schema;

/** The reader's notes on the columns, put right for a scheme that uses numbers only. */
public final class ColumnNotes {
  private static final String LEFT_OUT = "Left out, as only numbers take part here: ";

  private ColumnNotes() {}

  public static List<String> of(Object scheme, List<String> notes) {
    boolean numbersOnly =
        (scheme instanceof FilterScheme filter && !filter.usesCategories())
            || (scheme instanceof ClustererScheme clusterer && !clusterer.usesCategories());
    return notes.stream()
        .map(
            note ->
                numbersOnly && note.startsWith(Schema.CATEGORIES_NOTE)
                    ? LEFT_OUT + note.substring(Schema.CATEGORIES_NOTE.length())
                    : note)
        .toList();
  }
}
