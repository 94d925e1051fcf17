package org.coresets.internal.spectral;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;

/** The inner products of centred rows with some vectors, at a cost for each non-zero cell. */
public final class Projection {
  private final Centering centering;
  private final double[][] byColumn;
  private final double[] start;

  public Projection(Centering centering, double[][] vectors) {
    this.centering = centering;
    byColumn = Vectors.transpose(vectors, centering.mean().length);
    start = new double[vectors.length];
    Arrays.setAll(start, v -> -Vectors.dot(vectors[v], centering.rest()));
  }

  /** The number of vectors. */
  public int size() {
    return start.length;
  }

  /** Writes the products with a row that the centering has shifted, and returns them. */
  public double[] apply(Row shiftedRow, double[] into) {
    System.arraycopy(start, 0, into, 0, start.length);
    for (int entry = 0; entry < shiftedRow.count(); entry++) {
      Vectors.addTo(into, byColumn[shiftedRow.column(entry)], shiftedRow.value(entry));
    }
    return into;
  }

  /** The products with one of the rows. */
  public double[] apply(Rows rows, int row) {
    return apply(centering.read(rows, row, new Row()), new double[size()]);
  }

  /** The products with a direction, from which no mean is taken. */
  public double[] ofDirection(double[] direction) {
    return Vectors.combine(byColumn, direction, size());
  }

  /** The sum of the vectors, each times its factor. */
  public double[] combine(double[] factors) {
    return Arrays.stream(byColumn).mapToDouble(column -> Vectors.dot(column, factors)).toArray();
  }
}
