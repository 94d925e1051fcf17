package org.coresets.internal.rows;

import java.util.Arrays;
import java.util.Collections;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;

/** How the columns of numeric rows vary. */
public final class Spread {
  private Spread() {}

  /** The profile of the rows, with every column taken as a number. */
  public static Profile profile(Rows rows, Run run) {
    return Profile.of(rows, Collections.nCopies(rows.columns(), ColumnKind.NUMERIC), run);
  }

  /** Each column's statistics. */
  public static ColumnStatistics[] columns(Rows rows, Run run) {
    ColumnStatistics[] columns = new ColumnStatistics[rows.columns()];
    Arrays.setAll(columns, profile(rows, run)::column);
    return columns;
  }

  /** The weighted sum of squared distances from the mean. */
  public static double sumOfSquares(Rows rows, Run run) {
    return Arrays.stream(columns(rows, run))
        .mapToDouble(column -> column.variance() * column.presentWeight())
        .sum();
  }
}
