package org.coresets.logistic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A sum of outer products x xᵀ. For wide data it keeps only the diagonal. Not thread-safe. */
final class Gram {
  private static final int WIDEST_MATRIX = 512;

  /** Beyond this, an outer product costs more than the iterations that it saves a solver. */
  private static final int MOST_ENTRIES = 160;

  private static final double LEAST_JITTER = 1e-13;

  private final int width;
  private final boolean full;

  /** The upper triangle by rows, or the diagonal; after {@link #factor}, the Cholesky factor. */
  private double[] cells;

  /** An empty sum, for rows with about so many entries. */
  Gram(int width, double entries) {
    this.width = width;
    full = width <= WIDEST_MATRIX && entries <= MOST_ENTRIES;
    cells = new double[full ? width * width : width];
  }

  /** Adds a row's outer product, times the factor. */
  void add(Row row, double factor) {
    if (factor == 0) {
      return;
    }
    double[] values = row.values();
    for (int a = 0; a < row.count(); a++) {
      double scaled = factor * values[a];
      if (full) {
        int start = row.column(a) * width;
        for (int b = a; b < row.count(); b++) {
          cells[start + row.column(b)] += scaled * values[b];
        }
      } else {
        cells[row.column(a)] += scaled * values[a];
      }
    }
  }

  /** Adds another sum, and returns this one. */
  Gram merge(Gram other) {
    Parallel.add(cells, other.cells);
    return this;
  }

  /** Adds to the diagonal and factors the result, after which no row can be added. */
  Gram factor(IntToDoubleFunction diagonal) {
    int stride = full ? width + 1 : 1;
    for (int c = 0; c < width; c++) {
      double sum = cells[c * stride] + diagonal.applyAsDouble(c);
      cells[c * stride] = sum >= Double.MIN_NORMAL ? sum : 1;
    }
    // Collinear columns leave the matrix singular up to rounding.
    for (double jitter = LEAST_JITTER; full; jitter *= 100) {
      DMatrixRMaj matrix = DMatrixRMaj.wrap(width, width, cells.clone());
      for (int c = 0; c < width; c++) {
        matrix.data[c * stride] *= 1 + jitter;
      }
      if (new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
        cells = matrix.data;
        break;
      }
      if (jitter > width) {
        throw new IllegalArgumentException("The weighted squares of the values overflow");
      }
    }
    return this;
  }

  /** The inverse of the factored matrix, times the vector. */
  double[] solve(double[] vector) {
    double[] solution = vector.clone();
    if (full) {
      TriangularSolver_DDRM.solveL(cells, solution, width);
      TriangularSolver_DDRM.solveTranL(cells, solution, width);
    } else {
      Arrays.setAll(solution, c -> vector[c] / cells[c]);
    }
    return solution;
  }

  /** The quadratic form of the factored matrix's inverse. */
  Leverage leverage(SplittableRandom random) {
    if (!full) {
      return new Leverage(Arrays.stream(cells).map(cell -> 1 / cell).toArray(), false);
    }
    int directions = Leverage.DIRECTIONS;
    double[] sketch = new double[width * directions];
    for (int k = 0; k < Math.min(directions, width); k++) {
      double[] direction = new double[width];
      if (width <= directions) {
        direction[k] = 1;
      } else {
        Arrays.setAll(direction, c -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(directions));
      }
      TriangularSolver_DDRM.solveTranL(cells, direction, width);
      for (int c = 0; c < width; c++) {
        sketch[c * directions + k] = direction[c];
      }
    }
    return new Leverage(sketch, true);
  }
}
