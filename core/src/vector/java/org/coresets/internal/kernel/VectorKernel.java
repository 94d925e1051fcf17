package org.coresets.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Keeps the sums of two centres for four vectors of rows in registers across all columns. */
final class VectorKernel implements ScoreKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernel() {
    if (LANES < 4 || ROW_STEP % (4 * LANES) != 0) {
      throw new UnsupportedOperationException("vectors of " + LANES + " floats do not suit it");
    }
  }

  @Override
  public void score(
      float[][] columns,
      int columnCount,
      int rows,
      float[][] slopes,
      float[] bias,
      float[][] scores) {
    for (int i = 0; i < rows; i += 4 * LANES) {
      for (int c = 0; c < scores.length; c += 2) {
        // An odd last centre is paired with itself.
        int other = Math.min(c + 1, scores.length - 1);
        scorePair(columns, columnCount, i, slopes, bias, scores, c, other);
      }
    }
  }

  // Multiplying and adding apart: fma is emulated, very slowly, on processors that lack it.
  private static void scorePair(
      float[][] columns,
      int columnCount,
      int row,
      float[][] slopes,
      float[] bias,
      float[][] scores,
      int a,
      int b) {
    FloatVector a0 = FloatVector.broadcast(SPECIES, bias[a]);
    FloatVector a1 = a0;
    FloatVector a2 = a0;
    FloatVector a3 = a0;
    FloatVector b0 = FloatVector.broadcast(SPECIES, bias[b]);
    FloatVector b1 = b0;
    FloatVector b2 = b0;
    FloatVector b3 = b0;
    float[] slopesA = slopes[a];
    float[] slopesB = slopes[b];
    for (int j = 0; j < columnCount; j++) {
      float[] column = columns[j];
      FloatVector slopeA = FloatVector.broadcast(SPECIES, slopesA[j]);
      FloatVector slopeB = FloatVector.broadcast(SPECIES, slopesB[j]);
      FloatVector x0 = FloatVector.fromArray(SPECIES, column, row);
      FloatVector x1 = FloatVector.fromArray(SPECIES, column, row + LANES);
      FloatVector x2 = FloatVector.fromArray(SPECIES, column, row + 2 * LANES);
      FloatVector x3 = FloatVector.fromArray(SPECIES, column, row + 3 * LANES);
      a0 = a0.add(x0.mul(slopeA));
      a1 = a1.add(x1.mul(slopeA));
      a2 = a2.add(x2.mul(slopeA));
      a3 = a3.add(x3.mul(slopeA));
      b0 = b0.add(x0.mul(slopeB));
      b1 = b1.add(x1.mul(slopeB));
      b2 = b2.add(x2.mul(slopeB));
      b3 = b3.add(x3.mul(slopeB));
    }
    a0.intoArray(scores[a], row);
    a1.intoArray(scores[a], row + LANES);
    a2.intoArray(scores[a], row + 2 * LANES);
    a3.intoArray(scores[a], row + 3 * LANES);
    b0.intoArray(scores[b], row);
    b1.intoArray(scores[b], row + LANES);
    b2.intoArray(scores[b], row + 2 * LANES);
    b3.intoArray(scores[b], row + 3 * LANES);
  }
}
