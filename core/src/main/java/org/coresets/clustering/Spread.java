package org.coresets.clustering;

import java.util.Arrays;
import java.util.Collections;
import org.coresets.data.CheckedRows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;

/** How the columns of finite rows vary. */
final class Spread {
  private Spread() {}

  static ColumnStatistics[] columns(CheckedRows rows, Run run) {
    Profile profile =
        Profile.of(rows, Collections.nCopies(rows.columns(), ColumnKind.NUMERIC), run);
    ColumnStatistics[] columns = new ColumnStatistics[rows.columns()];
    Arrays.setAll(columns, profile::column);
    return columns;
  }

  /** The weighted sum of squared distances from the mean. */
  static double sumOfSquares(CheckedRows rows, Run run) {
    return Arrays.stream(columns(rows, run))
        .mapToDouble(column -> column.variance() * column.presentWeight())
        .sum();
  }
}
