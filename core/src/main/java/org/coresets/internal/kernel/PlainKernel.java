package org.coresets.internal.kernel;

import java.util.Arrays;

/** Loops in the shape that HotSpot vectorises by itself, with no JVM flag. */
final class PlainKernel implements ScoreKernel {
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
    for (int j = 0; j < columnCount; j += STEP) {
      for (int c = 0; c < scores.length; c++) {
        addFourColumns(columns, slopes[c], j, scores[c], rows);
      }
    }
  }

  private static void addFourColumns(
      float[][] columns, float[] slopes, int first, float[] score, int rows) {
    float[] x0 = columns[first];
    float[] x1 = columns[first + 1];
    float[] x2 = columns[first + 2];
    float[] x3 = columns[first + 3];
    float s0 = slopes[first];
    float s1 = slopes[first + 1];
    float s2 = slopes[first + 2];
    float s3 = slopes[first + 3];
    for (int i = 0; i < rows; i++) {
      score[i] = score[i] + s0 * x0[i] + s1 * x1[i] + s2 * x2[i] + s3 * x3[i];
    }
  }
}
