package org.coresets.subspace;

import java.io.Serializable;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.SingleRow;
import org.coresets.run.Run;

/**
 * Non-negative parts, of which a row is approximately a non-negative sum. A row's cost is its
 * squared distance from the best such sum. Immutable and thread-safe.
 */
public final class NmfModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  private final double[][] parts;
  private final transient double[][] gram;

  NmfModel(double[][] parts) {
    this.parts = parts;
    gram = new double[parts.length][parts.length];
    for (int a = 0; a < parts.length; a++) {
      for (int b = 0; b < parts.length; b++) {
        gram[a][b] = Vectors.dot(parts[a], parts[b]);
      }
    }
  }

  private Object readResolve() {
    return new NmfModel(parts);
  }

  /** The parts, most used first. Each has length 1, or is 0 if the data needs fewer parts. */
  public double[][] parts() {
    return Vectors.copy(parts);
  }

  /** The amount of each part in the best approximation of a dense or sparse row. */
  public double[] transform(Row row) {
    Mixer mixer = new Mixer(1);
    mixer.squaredError(SingleRow.check(row, parts[0].length));
    return mixer.amounts;
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    Require.columns(parts[0].length, rows.columns(), "The data");
    return PerRow.map(
        rows,
        run,
        () -> {
          Mixer mixer = new Mixer(rows.size());
          return (i, row) -> mixer.squaredError(row);
        });
  }

  /** Finds the amounts for one row after another. Not thread-safe. */
  final class Mixer {
    /** The amounts for the last row. */
    final double[] amounts = new double[parts.length];

    private final double[] products = new double[parts.length];
    private final NonNegativeSolver solver = new NonNegativeSolver(gram);
    private final ActiveSets shortCut;

    /** A mixer for about so many rows. */
    Mixer(int rows) {
      shortCut = new ActiveSets(gram, rows);
    }

    double squaredError(Row row) {
      for (int a = 0; a < parts.length; a++) {
        products[a] = row.dot(parts[a]);
      }
      double length = 0;
      for (int entry = 0; entry < row.count(); entry++) {
        length += row.value(entry) * row.value(entry);
      }
      if (!shortCut.solve(products, amounts)) {
        solver.solve(products, amounts);
      }
      double error = length - Vectors.dot(amounts, products);
      if (error >= Ruler.CANCELLED * length || Ruler.isTooWide(row, parts[0].length)) {
        return Math.max(0, error);
      }
      double[] gap = Vectors.combine(parts, amounts, parts[0].length);
      row.addTo(gap, -1);
      return Vectors.dot(gap, gap);
    }
  }
}
