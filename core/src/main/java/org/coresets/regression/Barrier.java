package org.coresets.regression;

import org.coresets.internal.dense.Vectors;
import org.coresets.internal.spectral.Scatter;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One of the two barriers of Batson, Spielman and Srivastava, between which the eigenvalues of a
 * growing sum of outer products stay. Its potential is the sum of their inverse distances from it.
 */
final class Barrier {
  /** 1 above the eigenvalues, -1 below. */
  private final int side;

  private final double stride;
  private double position;
  private double potential;
  private double potentialBefore;
  private double[][] inverseGap = new double[0][];

  /** A barrier for an empty sum, which moves up by the stride in each step. */
  Barrier(int rank, double position, double stride) {
    this.side = position > 0 ? 1 : -1;
    this.stride = stride;
    this.position = position;
    this.potential = rank / Math.abs(position);
  }

  void advance(Scatter sum) {
    position += stride;
    DMatrixRMaj gap = sum.plusDiagonal(-position);
    CommonOps_DDRM.scale(-side, gap);
    if (!CommonOps_DDRM.invertSPD(gap, gap)) {
      throw new IllegalArgumentException(
          "The deterministic method lost its precision on this data; choose another");
    }
    inverseGap = gap.get2DData();
    potentialBefore = potential;
    potential = CommonOps_DDRM.trace(gap);
  }

  /**
   * The limit on one over a vector's weight, within which the potential returns to no more than it
   * was before the advance: the least for the upper barrier, and the greatest for the lower.
   */
  double limit(double[] vector) {
    double[] image = Vectors.combine(inverseGap, vector, vector.length);
    return Vectors.dot(image, image) / Math.abs(potential - potentialBefore)
        + side * Vectors.dot(vector, image);
  }

  /** Accounts for a vector that joins the sum, by the Sherman-Morrison formula. */
  void add(double[] vector, double weight) {
    double[] image = Vectors.combine(inverseGap, vector, vector.length);
    potential +=
        side * Vectors.dot(image, image) / (1 / weight - side * Vectors.dot(vector, image));
  }
}
