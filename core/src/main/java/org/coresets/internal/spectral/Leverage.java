package org.coresets.internal.spectral;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;

/** The form (x - m)ᵀ A⁻¹ (x - m) of a row x, for a {@link Scatter} A and an offset m. Immutable. */
public final class Leverage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** So many sums stay in registers. */
  private static final int GROUP = 8;

  /** For each group of directions, their entries column by column. Empty for a diagonal. */
  private final double[][] groups;

  /** What each direction's product starts at; for a diagonal, the offset. */
  private final double[] starts;

  private final double[] inverseDiagonal;
  private final double ofZeros;

  private Leverage(double[][] groups, double[] starts, double[] inverseDiagonal) {
    this.groups = groups;
    this.starts = starts;
    this.inverseDiagonal = inverseDiagonal;
    ofZeros =
        IntStream.range(0, inverseDiagonal.length)
            .mapToDouble(c -> starts[c] * starts[c] * inverseDiagonal[c])
            .sum();
  }

  /** For directions whose outer products sum to A⁻¹, exactly or on average. */
  public static Leverage along(double[][] directions, double[] offset) {
    double[][] groups = new double[(directions.length + GROUP - 1) / GROUP][offset.length * GROUP];
    double[] starts = new double[groups.length * GROUP];
    for (int k = 0; k < directions.length; k++) {
      starts[k] = -Vectors.dot(directions[k], offset);
      for (int c = 0; c < offset.length; c++) {
        groups[k / GROUP][c * GROUP + k % GROUP] = directions[k][c];
      }
    }
    return new Leverage(groups, starts, new double[0]);
  }

  /** For columns that are taken to be uncorrelated. Keeps both arrays. */
  public static Leverage ofDiagonal(double[] inverseDiagonal, double[] offset) {
    return new Leverage(new double[0][], offset, inverseDiagonal);
  }

  public double of(Row row) {
    double sum = inverseDiagonal.length > 0 ? byDiagonal(row) : 0;
    for (int group = 0; group < groups.length; group++) {
      sum += squares(row, groups[group], group * GROUP);
    }
    return Math.min(sum, Require.LARGEST_MAGNITUDE);
  }

  private double byDiagonal(Row row) {
    double sum = ofZeros;
    for (int entry = 0; entry < row.count(); entry++) {
      int c = row.column(entry);
      sum += row.value(entry) * (row.value(entry) - 2 * starts[c]) * inverseDiagonal[c];
    }
    return Math.max(0, sum);
  }

  private double squares(Row row, double[] cells, int first) {
    double a = starts[first];
    double b = starts[first + 1];
    double c = starts[first + 2];
    double d = starts[first + 3];
    double e = starts[first + 4];
    double f = starts[first + 5];
    double g = starts[first + 6];
    double h = starts[first + 7];
    for (int entry = 0; entry < row.count(); entry++) {
      double value = row.value(entry);
      int at = row.column(entry) * GROUP;
      a += value * cells[at];
      b += value * cells[at + 1];
      c += value * cells[at + 2];
      d += value * cells[at + 3];
      e += value * cells[at + 4];
      f += value * cells[at + 5];
      g += value * cells[at + 6];
      h += value * cells[at + 7];
    }
    return (a * a + b * b + c * c + d * d) + (e * e + f * f + g * g + h * h);
  }
}
