package org.coresets.mixture;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The inverse of a covariance matrix's Cholesky factor, which makes its Gaussian a unit one. */
final class InverseFactor {
  /** Lower triangular, and padded with zeros for {@link ColumnLoops}. */
  final double[][] rows;

  final double logDeterminant;

  private InverseFactor(double[] factor, int size) {
    TriangularSolver_DDRM.invertLower(factor, size);
    rows = new double[size][];
    double logSum = 0;
    for (int a = 0; a < size; a++) {
      rows[a] = new double[ColumnLoops.padded(a + 1)];
      System.arraycopy(factor, a * size, rows[a], 0, a + 1);
      logSum += Math.log(rows[a][a]);
    }
    logDeterminant = -2 * logSum;
  }

  static InverseFactor of(double[] covariance, int size) {
    double[] factor = covariance.clone();
    if (!factorize(factor, size)) {
      throw new IllegalArgumentException("A covariance matrix is not positive definite");
    }
    return new InverseFactor(factor, size);
  }

  /** Raises the diagonal just enough where rounding has left a matrix not positive definite. */
  static void repair(double[] covariance, int size) {
    for (double raise = 1e-13; !factorize(covariance.clone(), size) && raise < 1e100; raise *= 10) {
      for (int a = 0; a < size; a++) {
        covariance[a * size + a] *= 1 + raise;
      }
    }
  }

  private static boolean factorize(double[] matrix, int size) {
    return size == 0
        || new CholeskyDecompositionInner_DDRM(true)
            .decompose(DMatrixRMaj.wrap(size, size, matrix));
  }
}
