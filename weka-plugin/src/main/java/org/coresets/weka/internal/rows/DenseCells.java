package org.coresets.weka.internal.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import weka.core.AbstractInstance;
import weka.core.DenseInstance;
import weka.core.Instance;

/**
 * Reads a dense instance's cells where they lie. Weka's public methods only copy them, which takes
 * longer than the rest of a pass; the array itself is a protected field.
 */
final class DenseCells {
  private static final @Nullable VarHandle CELLS = findCells();

  private DenseCells() {}

  private static @Nullable VarHandle findCells() {
    try {
      return MethodHandles.privateLookupIn(AbstractInstance.class, MethodHandles.lookup())
          .findVarHandle(AbstractInstance.class, "m_AttValues", double[].class);
    } catch (ReflectiveOperationException e) {
      // Copies give the same results, only more slowly.
      return null;
    }
  }

  /** The cells, to be read only. A subclass may store them otherwise, so it gets a copy. */
  static double[] of(Instance instance) {
    return CELLS != null && instance.getClass() == DenseInstance.class
        ? (double[]) CELLS.get((AbstractInstance) instance)
        : instance.toDoubleArray();
  }
}
