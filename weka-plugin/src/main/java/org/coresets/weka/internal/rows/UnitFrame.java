package org.coresets.weka.internal.rows;

import java.util.Arrays;
import java.util.Collections;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;

/**
 * Points moved and shrunk, alike in all columns, to lie around the origin. Their shape is kept, so
 * a host's clusterer finds the same partition without meeting large numbers.
 */
public final class UnitFrame extends RowsView {
  private final Rows points;
  private final double[] origin;
  private final double factor;

  private UnitFrame(Rows points, double[] origin, double factor) {
    super(points);
    this.points = points;
    this.origin = origin;
    this.factor = factor;
  }

  /** A view in which no cell exceeds 1 in size. Sparse points are shrunk but not moved. */
  public static Rows around(Rows points, Run run) {
    Profile profile =
        Profile.of(points, Collections.nCopies(points.columns(), ColumnKind.NUMERIC), run);
    double[] origin = new double[points.columns()];
    double reach = 1;
    for (int c = 0; c < origin.length; c++) {
      ColumnStatistics column = profile.column(c);
      origin[c] = points.isSparse() ? 0 : column.min();
      reach = Math.max(reach, Math.max(column.max() - origin[c], origin[c] - column.min()));
    }
    return new UnitFrame(points, origin, 1 / reach);
  }

  @Override
  public void read(int row, Row into) {
    Row point = into.scratch();
    points.read(row, point);
    if (point.isSparse()) {
      into.startSparse(point.count());
      for (int entry = 0; entry < point.count(); entry++) {
        into.add(point.column(entry), point.value(entry) * factor);
      }
    } else {
      Arrays.setAll(into.startDense(origin.length), c -> (point.value(c) - origin[c]) * factor);
    }
  }
}
