package org.coresets.clustering;

import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Centres made ready for costing rows one by one. Thread-safe. */
interface CentreSearch {
  int BLOCK = 1024;

  /** Work on one row, given its cost at each centre. */
  interface RowWork {
    void run(int row, double[] costs);
  }

  /** Writes the row's cost at each centre. */
  void costs(Row row, double[] into);

  /** The row's cheapest among the so many centres, the first among equals. */
  default int cheapest(Row row, int centres) {
    double[] costs = new double[centres];
    costs(row, costs);
    return cheapest(costs);
  }

  /** The first of the least costs. */
  static int cheapest(double[] costs) {
    int cheapest = 0;
    for (int c = 1; c < costs.length; c++) {
      cheapest = costs[c] < costs[cheapest] ? c : cheapest;
    }
    return cheapest;
  }

  /** Writes each row's cheapest centre and its cost there. */
  default void nearest(CheckedRows rows, int centres, int[] labels, double[] costs, Run run) {
    forRows(
        rows,
        centres,
        run,
        (i, atCentres) -> {
          labels[i] = cheapest(atCentres);
          costs[i] = atCentres[labels[i]];
        });
  }

  default void forRows(CheckedRows rows, int centres, Run run, RowWork work) {
    Parallel.Block block =
        (from, to) -> {
          Row row = new Row();
          double[] atCentres = new double[centres];
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            costs(row, atCentres);
            work.run(i, atCentres);
          }
        };
    Parallel.forBlocks(run, rows.size(), BLOCK, () -> block);
  }
}
