package org.coresets.subset;

import org.coresets.data.Rows;
import org.coresets.run.Run;

/**
 * Data that is read again for each round of growth: rows in memory, files or a cluster's
 * partitions.
 *
 * <pre>{@code
 * Passes data = (pass, run) -> {
 *   Haul haul = pass.newHaul();
 *   long id = 0;
 *   for (Rows block : blocks) {
 *     pass.read(block, id, haul, run);
 *     id += block.size();
 *   }
 *   return haul;
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Passes {
  /**
   * Shows every row to the pass, and returns the haul, or the merged hauls of the parts. Each row
   * must have an id of its own that is the same in every pass. The ids and the seed decide the
   * result; the blocks, their order and the threads do not.
   */
  Haul run(Pass pass, Run run);

  /** Rows in memory, whose ids are their indices. */
  static Passes over(Rows rows) {
    return (pass, run) -> {
      Haul haul = pass.newHaul();
      pass.read(rows, 0, haul, run);
      return haul;
    };
  }
}
