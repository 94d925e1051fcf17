package org.coresets.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Keeps the sums of four centres for two vectors of rows in registers, which even AVX2 has enough
 * of.
 */
final class VectorKernel implements ScoreKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Two vectors of so many columns stay in the first-level cache while all centres pass by. */
  private static final int HOT_COLUMNS = 128;

  VectorKernel() {
    if (LANES < 4 || ROW_STEP % (2 * LANES) != 0) {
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
    for (int c = 0; c < scores.length; c++) {
      Arrays.fill(scores[c], 0, rows, bias[c]);
    }
    for (int from = 0; from < columnCount; from += HOT_COLUMNS) {
      int to = Math.min(from + HOT_COLUMNS, columnCount);
      for (int i = 0; i < rows; i += 2 * LANES) {
        for (int c = 0; c < scores.length; c += 4) {
          addToFour(columns, from, to, i, slopes, scores, c);
        }
      }
    }
  }

  // Multiplying and adding apart: fma is emulated, very slowly, on processors that lack it.
  private static void addToFour(
      float[][] columns, int from, int to, int row, float[][] slopes, float[][] scores, int a) {
    // The last centre stands in for those that are missing.
    int b = Math.min(a + 1, scores.length - 1);
    int c = Math.min(a + 2, scores.length - 1);
    int d = Math.min(a + 3, scores.length - 1);
    FloatVector a0 = FloatVector.fromArray(SPECIES, scores[a], row);
    FloatVector a1 = FloatVector.fromArray(SPECIES, scores[a], row + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, scores[b], row);
    FloatVector b1 = FloatVector.fromArray(SPECIES, scores[b], row + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, scores[c], row);
    FloatVector c1 = FloatVector.fromArray(SPECIES, scores[c], row + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, scores[d], row);
    FloatVector d1 = FloatVector.fromArray(SPECIES, scores[d], row + LANES);
    float[] slopesA = slopes[a];
    float[] slopesB = slopes[b];
    float[] slopesC = slopes[c];
    float[] slopesD = slopes[d];
    for (int j = from; j < to; j++) {
      FloatVector x0 = FloatVector.fromArray(SPECIES, columns[j], row);
      FloatVector x1 = FloatVector.fromArray(SPECIES, columns[j], row + LANES);
      FloatVector slope = FloatVector.broadcast(SPECIES, slopesA[j]);
      a0 = a0.add(x0.mul(slope));
      a1 = a1.add(x1.mul(slope));
      slope = FloatVector.broadcast(SPECIES, slopesB[j]);
      b0 = b0.add(x0.mul(slope));
      b1 = b1.add(x1.mul(slope));
      slope = FloatVector.broadcast(SPECIES, slopesC[j]);
      c0 = c0.add(x0.mul(slope));
      c1 = c1.add(x1.mul(slope));
      slope = FloatVector.broadcast(SPECIES, slopesD[j]);
      d0 = d0.add(x0.mul(slope));
      d1 = d1.add(x1.mul(slope));
    }
    a0.intoArray(scores[a], row);
    a1.intoArray(scores[a], row + LANES);
    b0.intoArray(scores[b], row);
    b1.intoArray(scores[b], row + LANES);
    c0.intoArray(scores[c], row);
    c1.intoArray(scores[c], row + LANES);
    d0.intoArray(scores[d], row);
    d1.intoArray(scores[d], row + LANES);
  }
}
