package org.coresets.io.internal.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A kind of file. It knows its own by their content. */
@FunctionalInterface
public interface Format {
  /**
   * Opens the table in the source, or returns null, with no byte used up, if it has another format.
   * The table takes over the source's bytes and closes them.
   */
  @Nullable TableSource open(Source source) throws IOException;
}
