package org.coresets.subset;

import java.io.Serializable;
import java.util.List;
import org.coresets.encoding.ColumnKind;

/** What the columns mean, and whether the labels are classes or numbers. */
record Task(List<ColumnKind> kinds, boolean classifies) implements Serializable {
  private static final long serialVersionUID = 1L;

  Task {
    kinds = List.copyOf(kinds);
  }

  int columns() {
    return kinds.size();
  }
}
