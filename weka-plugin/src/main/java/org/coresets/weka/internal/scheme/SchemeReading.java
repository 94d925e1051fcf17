package org.coresets.weka.internal.scheme;

import org.coresets.io.internal.table.ReadOptions;

/** What a scheme asks of the reader. */
public final class SchemeReading {
  private SchemeReading() {}

  /** The options, with notes that call categories left out if the scheme uses numbers only. */
  public static ReadOptions options(Object scheme, ReadOptions given) {
    boolean numbersOnly =
        (scheme instanceof FilterScheme filter && !filter.usesCategories())
            || (scheme instanceof ClustererScheme clusterer && !clusterer.usesCategories());
    return given
        .usingCategories(!numbersOnly)
        .withThreads(scheme instanceof Scheme ours ? ours.getNumExecutionSlots() : 0);
  }
}
