package org.coresets;

import java.io.Serializable;
import java.util.Optional;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/**
 * The objective of one pass over data that can be read again. What one pass keeps is the sample on
 * which the next is prepared, and the last one keeps the summary. For authors of objectives. The
 * serial form is for sending to workers, and not for keeping.
 */
public interface PilotPass extends Objective, Serializable {
  /** The rows to keep in this pass, on the way to a summary of the given size. */
  int rowsToKeep(int size);

  /** The pass after this one, prepared on the rows that this one kept; empty after the last. */
  Optional<PilotPass> next(Rows kept, int size, Run run);
}
