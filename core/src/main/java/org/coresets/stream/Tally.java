package org.coresets.stream;

import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.coresets.data.Row;
import org.coresets.quality.Costs;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * <em>For adapters.</em> Gathers what a {@link SummaryAudit} needs from one part of the data, and
 * holds only a block of rows and a sample. The result depends on the seed and the order of rows and
 * merges, so give every part a seed of its own. Not thread-safe.
 */
public final class Tally {
  private static final int BLOCK_ROWS = 8192;
  private static final long BLOCK_CELLS = 1 << 20;

  /** What a tally gathered. Immutable. The serial form is for sending, and not for keeping. */
  public static final class Totals implements Serializable {
    private static final long serialVersionUID = 1L;

    final UniformSample sample;
    final @Nullable Costs costs;

    private Totals(UniformSample sample, @Nullable Costs costs) {
      this.sample = sample;
      this.costs = costs;
    }
  }

  private final ColumnLayout layout;
  private final int draws;
  private final @Nullable Function<RowBuffer, Costs> costing;
  private final SplittableRandom random;
  private final RowBuffer block = new RowBuffer();
  private UniformSample sample = UniformSample.EMPTY;
  private @Nullable Costs costs;
  private long rowsSeen;

  Tally(ColumnLayout layout, int draws, @Nullable Function<RowBuffer, Costs> costing, Run run) {
    this.layout = layout;
    this.draws = draws;
    this.costing = costing;
    random = run.random();
  }

  /** Adds a row, or skips it where {@link StreamSummary} would. The cells are copied. */
  public void add(Row row, double weight) {
    layout.check(row, weight, null, () -> "row " + rowsSeen);
    if (weight > 0 && !layout.lacksLabel(row)) {
      block.add(row, weight, rowsSeen, null);
      if (block.size() >= BLOCK_ROWS || block.cells() >= BLOCK_CELLS) {
        finishBlock();
      }
    }
    rowsSeen++;
  }

  /** Adds another part's totals from the same pass. */
  public void merge(Totals other) {
    if (other.sample.size() == 0) {
      return;
    }
    if (other.sample.size() != draws || (other.costs == null) != (costing == null)) {
      throw new IllegalArgumentException("These totals are from another pass");
    }
    sample = sample.plus(other.sample, random);
    if (other.costs != null) {
      addCosts(other.costs);
    }
  }

  /** The totals of all rows and merges so far. */
  public Totals totals() {
    finishBlock();
    return new Totals(sample, costs);
  }

  private void finishBlock() {
    if (block.size() > 0) {
      if (costing != null) {
        addCosts(costing.apply(block));
      }
      sample = sample.plus(block, draws, random);
      block.clear();
    }
  }

  private void addCosts(Costs more) {
    costs = costs == null ? more : costs.plus(more);
  }
}
