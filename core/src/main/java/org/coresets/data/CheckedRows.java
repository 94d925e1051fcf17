package org.coresets.data;

import java.util.Locale;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Rows that are safe to compute with: there is at least one, and every weight is finite and above
 * 0. Rows of weight 0 are left out of the view, so results are exactly as if they were absent.
 */
public final class CheckedRows extends RowsView {
  private final Rows source;
  private final RowWeights weights;
  private final boolean finite;

  private CheckedRows(Rows source, RowWeights weights, boolean finite) {
    super(source);
    this.source = source;
    this.weights = weights;
    this.finite = finite;
  }

  /**
   * Checks weights and values. What is checked already is not read again.
   *
   * @throws IllegalArgumentException naming the first row, and column, that cannot be used
   */
  public static CheckedRows of(Rows rows, Run run) {
    CheckedRows checked = allowingMissing(rows, run);
    if (!rows.isKnownFinite()) {
      Parallel.forBlocks(run.stage("Checking values"), checked.size(), checked::checkValues);
    }
    return new CheckedRows(rows, checked.weights, true);
  }

  /** Checks weights alone, for code that handles missing (NaN) cells and checks the others. */
  public static CheckedRows allowingMissing(Rows rows, Run run) {
    RowWeights weights =
        rows instanceof CheckedRows checked
            ? checked.weights.renumbered()
            : RowWeights.read(rows, run);
    return new CheckedRows(rows, weights, rows.isKnownFinite());
  }

  private void checkValues(int from, int to) {
    Row row = new Row();
    for (int i = from; i < to; i++) {
      read(i, row);
      double[] values = row.values();
      for (int entry = 0, count = row.count(); entry < count; entry++) {
        if (!Require.isUsable(values[entry])) {
          throw Require.unusable(values[entry], describeRow(i), describeColumn(row.column(entry)));
        }
      }
    }
  }

  /** The same rows with their cells copied, for work that reads a few rows many times. */
  public CheckedRows copy() {
    return new CheckedRows(new CopiedRows(this), weights.renumbered(), finite);
  }

  /** The sum of all weights. */
  public double totalWeight() {
    return weights.total();
  }

  /** The index that a row of this view has in the rows that were checked. */
  @Override
  public int sourceRow(int row) {
    return weights.sourceRow(row);
  }

  @Override
  public int size() {
    return weights.count();
  }

  @Override
  public void read(int row, Row into) {
    // As in the superclass, but a call site of its own lets the JIT inline the source.
    source.read(weights.sourceRow(row), into);
  }

  @Override
  public void read(int from, int to, Row[] into) {
    if (to > from && sourceRow(to - 1) - sourceRow(from) == to - 1 - from) {
      source.read(sourceRow(from), sourceRow(to - 1) + 1, into);
    } else {
      super.read(from, to, into);
    }
  }

  @Override
  public double weight(int row) {
    return weights.get(row);
  }

  @Override
  public boolean isKnownFinite() {
    return finite;
  }

  /**
   * <em>For adapters.</em> Warns if the weights are so small that a ridge counts for much more than
   * it would beside weights of 1, as when boosting makes them sum to 1.
   *
   * @param penalty names the setting, such as "the ridge of 2"
   */
  public void warnIfOutweighedBy(double ridge, String penalty, Run run) {
    double total = totalWeight();
    // A ridge that is negligible even beside these weights changes nothing.
    if (total < size() / 10.0 && ridge > 1e-6 * total) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The weights of the %d rows sum to only %.3g, so %s acts %.0f times as strongly as it would"
                  + " on rows of weight 1. Scale the weights to a mean of 1, or weaken the penalty by that factor.",
              size(),
              total,
              penalty,
              size() / total));
    }
  }
}
