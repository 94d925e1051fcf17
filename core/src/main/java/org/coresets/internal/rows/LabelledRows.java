package org.coresets.internal.rows;

import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;

/** A view in which rows without a label have weight 0, and so count as absent. */
public final class LabelledRows extends RowsView {
  private final Rows source;

  /** A view of the source. */
  public LabelledRows(Rows source) {
    super(source);
    this.source = source;
  }

  /** Whether there are rows, but none with a label. */
  public static boolean areAllMissing(Rows rows) {
    return rows.size() > 0
        && IntStream.range(0, rows.size()).allMatch(i -> Double.isNaN(rows.label(i)));
  }

  @Override
  public double weight(int row) {
    return Double.isNaN(source.label(row)) ? 0 : source.weight(row);
  }

  @Override
  public void read(int row, Row into) {
    // As in the superclass, but a call site of its own lets the JIT inline the source.
    source.read(row, into);
  }

  @Override
  public void read(int from, int to, Row[] into) {
    source.read(from, to, into);
  }
}
