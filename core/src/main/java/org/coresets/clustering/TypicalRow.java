package org.coresets.clustering;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;

/** Finds the row that is most like its cluster's profile. */
final class TypicalRow {
  /** As far as two deviations, unless the cluster's other rows lack the cell too. */
  private static final double MISSING = 4;

  private final List<ColumnKind> kinds;
  private final ColumnStatistics[] own;
  private final ColumnStatistics[] overall;

  TypicalRow(List<ColumnKind> kinds, ColumnStatistics[] own, ColumnStatistics[] overall) {
    this.kinds = kinds;
    this.own = own;
    this.overall = overall;
  }

  /** The first of the most typical members; -1 if there is none. */
  int among(Rows rows, int[] members) {
    int typical = -1;
    double least = Double.POSITIVE_INFINITY;
    Row row = new Row();
    for (int member : members) {
      rows.read(member, row);
      double oddness = 0;
      for (int entry = 0; entry < row.count(); entry++) {
        int column = row.column(entry);
        // Counted from a row of zeros, so that a sparse row's other cells need no visit.
        oddness += oddness(column, row.value(entry)) - (row.isSparse() ? oddness(column, 0) : 0);
      }
      if (typical < 0 || oddness < least) {
        least = oddness;
        typical = member;
      }
    }
    return typical;
  }

  private double oddness(int column, double value) {
    ColumnStatistics cluster = own[column];
    double present = cluster.presentWeight();
    if (present == 0) {
      return 0;
    } else if (Double.isNaN(value)) {
      return MISSING * present / (present + cluster.missingWeight());
    } else if (kinds.get(column) == ColumnKind.NOMINAL) {
      return 2 * (1 - cluster.valueWeight((int) value) / present);
    }
    double variance = overall[column].variance();
    double offset = value - cluster.mean();
    return variance > 0 ? offset * offset / variance : 0;
  }
}
