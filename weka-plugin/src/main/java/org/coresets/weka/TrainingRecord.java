package org.coresets.weka;

import java.io.Serializable;
import java.util.Locale;

/** How a meta-learner's last training went, for its printed model. */
final class TrainingRecord implements Serializable {
  private static final long serialVersionUID = 1L;

  private long rowsIn;
  private int rowsKept;
  private double seconds;

  void summarized(long rowsIn, int rowsKept) {
    this.rowsIn = rowsIn;
    this.rowsKept = rowsKept;
  }

  void finished(long startNanos) {
    seconds = (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "Rows in: %d\nRows kept: %d\nTime taken: %.3f s\n", rowsIn, rowsKept, seconds);
  }
}
