package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.run.Run;

/** Chooses between the dense and the sparse solver, for rows that are stored sparse. */
public final class SparseForm {
  /** The dense kernels take about as long for so many cells as the index does for one entry. */
  private static final int CELLS_PER_ENTRY = 8;

  private static final int ALWAYS_DENSE_COLUMNS = 32;
  private static final int PROBES = 1024;

  private SparseForm() {}

  /** The rows, or a dense view of them if they are narrow or well filled. */
  public static CheckedRows fastest(CheckedRows rows) {
    if (!rows.isSparse()
        || rows.columns() > ALWAYS_DENSE_COLUMNS + CELLS_PER_ENTRY * meanEntries(rows)) {
      return rows;
    }
    Rows dense =
        new RowsView(rows) {
          @Override
          public boolean isSparse() {
            return false;
          }

          @Override
          public void read(int row, Row into) {
            rows.read(row, into.scratch());
            double[] cells = into.startDense(rows.columns());
            Arrays.fill(cells, 0);
            into.scratch().addTo(cells, 1);
          }
        };
    // Only the weights are read, and they have passed before.
    return CheckedRows.of(dense, Run.seeded(0).inline());
  }

  /** An estimate of the entries in a row, from rows that no period in the data can mislead. */
  static double meanEntries(Rows rows) {
    IntStream probes =
        rows.size() <= PROBES
            ? IntStream.range(0, rows.size())
            : new SplittableRandom(0).ints(PROBES, 0, rows.size());
    Row row = new Row();
    return probes
        .map(
            i -> {
              rows.read(i, row);
              return row.count();
            })
        .average()
        .orElseThrow();
  }
}
