package org.coresets.logistic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.coresets.internal.spectral.Leverage;
import org.coresets.internal.spectral.Scatter;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/** The Cholesky factor of a {@link Scatter} plus a diagonal. Immutable. */
final class ScatterFactor {
  /** Beyond so many columns, leverage is estimated along so many random directions. */
  private static final int DIRECTIONS = 16;

  private static final double LEAST_JITTER = 1e-13;

  private final double[] diagonal;

  /** The lower triangle by rows; null if the scatter has only its diagonal. */
  private final double @Nullable [] lower;

  ScatterFactor(Scatter scatter, IntToDoubleFunction addend) {
    diagonal = scatter.diagonal();
    for (int c = 0; c < diagonal.length; c++) {
      double sum = diagonal[c] + addend.applyAsDouble(c);
      diagonal[c] = sum >= Double.MIN_NORMAL ? sum : 1;
    }
    lower = scatter.isFull() && diagonal.length > 0 ? decompose(scatter, diagonal) : null;
  }

  private static double[] decompose(Scatter scatter, double[] diagonal) {
    // Collinear columns leave the matrix singular up to rounding.
    for (double jitter = LEAST_JITTER; jitter <= 100.0 * diagonal.length; jitter *= 100) {
      DMatrixRMaj matrix = scatter.plusDiagonal(0);
      for (int c = 0; c < diagonal.length; c++) {
        matrix.set(c, c, diagonal[c] * (1 + jitter));
      }
      if (new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
        return matrix.data;
      }
    }
    throw new IllegalArgumentException("The weighted squares of the values overflow");
  }

  /** The inverse of the matrix, times the vector. */
  double[] solve(double[] vector) {
    return solveUpper(solveLower(vector));
  }

  /** L⁻¹ times the vector, where the matrix is L Lᵀ. */
  double[] solveLower(double[] vector) {
    double[] solution = vector.clone();
    if (lower == null) {
      Arrays.setAll(solution, c -> vector[c] / Math.sqrt(diagonal[c]));
    } else {
      TriangularSolver_DDRM.solveL(lower, solution, diagonal.length);
    }
    return solution;
  }

  /** L⁻ᵀ times the vector. */
  double[] solveUpper(double[] vector) {
    if (lower == null) {
      return solveLower(vector);
    }
    double[] solution = vector.clone();
    TriangularSolver_DDRM.solveTranL(lower, solution, diagonal.length);
    return solution;
  }

  /** The quadratic form of the matrix's inverse. */
  Leverage leverage(SplittableRandom random) {
    int width = diagonal.length;
    double[] noOffset = new double[width];
    if (lower == null) {
      return Leverage.ofDiagonal(Arrays.stream(diagonal).map(cell -> 1 / cell).toArray(), noOffset);
    }
    double[][] directions = new double[Math.min(DIRECTIONS, width)][width];
    for (int k = 0; k < directions.length; k++) {
      if (width <= DIRECTIONS) {
        directions[k][k] = 1;
      } else {
        Arrays.setAll(directions[k], c -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(DIRECTIONS));
      }
      directions[k] = solveUpper(directions[k]);
    }
    return Leverage.along(directions, noOffset);
  }
}
