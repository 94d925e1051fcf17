package org.coresets.internal.kernel;

/**
 * A matrix product: linear scores of many rows at once, from their cells laid out by column. Rows
 * and centres can swap roles; what is laid out by column should be the more numerous.
 */
public interface ScoreKernel {
  /**
   * Row counts are padded to a multiple of this, so that no kernel needs a loop for a remainder.
   */
  int ROW_STEP = 64;

  /** Column counts are padded to a multiple of this, for the same reason. */
  int STEP = 3;

  /**
   * Sets {@code scores[c][i] = bias[c] + Σ_j slopes[c][j] * columns[j][i]}. Every kernel rounds
   * each product and adds them in column order, so all agree to the last bit.
   */
  void score(
      float[][] columns,
      int columnCount,
      int rows,
      float[][] slopes,
      float[] bias,
      float[][] scores);
}
