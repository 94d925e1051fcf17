package org.coresets;

import java.util.Optional;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * A learning problem, as far as summarising goes: it says which rows matter. Implementations are
 * immutable and thread-safe.
 *
 * <p>To write your own, bound each row's sensitivity and hand the bounds to {@link Importance}.
 */
@FunctionalInterface
public interface Objective {
  /**
   * Analyses the rows. Most callers want {@link #summarize} instead.
   *
   * @param size about how many rows will be drawn
   */
  Sampler sampler(CheckedRows rows, int size, Run run);

  /** The size to use where the user names none. A heuristic, with no guarantee behind it. */
  default int defaultSize(Rows rows) {
    return 4000;
  }

  /**
   * Checks the rows before they are summarised, also where they are few enough to be kept whole. An
   * objective overrides this to add rules of its own, or to allow missing cells.
   */
  default CheckedRows check(Rows rows, Run run) {
    return CheckedRows.of(rows, run);
  }

  /**
   * The first of several passes, if this objective gains by them on data that is not in memory but
   * can be read again.
   */
  default Optional<PilotPass> firstPass() {
    return Optional.empty();
  }

  /**
   * <em>For adapters.</em> A rater that is fitted to these rows, if this objective lets a long
   * stream thin its later rows by one.
   */
  default Optional<RowRater> rater(CheckedRows rows, Run run) {
    return Optional.empty();
  }

  /** Summarises the rows at the {@linkplain #defaultSize default size}. */
  default Coreset summarize(Rows rows, Run run) {
    return summarize(rows, defaultSize(rows), run);
  }

  /**
   * Summarises the rows in at most {@code size} of them. Data that is no larger is kept whole.
   *
   * @throws IllegalArgumentException naming the row or column, if the data cannot be used
   */
  default Coreset summarize(Rows rows, int size, Run run) {
    return samplerOf(rows, size, run).draw(size, run.step(1));
  }

  /**
   * Checks and analyses the rows once, for drawing at several sizes around {@code size}. The
   * coresets refer to the given rows, and a size that holds them all keeps them whole.
   */
  default Sampler samplerOf(Rows rows, int size, Run run) {
    Require.atLeast(1, size, "The size");
    return new PreparedSampler(this, rows, size, run.step(0));
  }
}
