package org.coresets.internal.kernel;

import java.util.Arrays;

/**
 * Loops in the shape that HotSpot vectorises by itself, with no JVM flag. Two centres by three
 * columns is the largest body that Java 17 still vectorises; a larger one runs six times slower.
 */
final class PlainKernel implements ScoreKernel {
  /** So many scores stay in the first-level cache while all columns pass by. */
  private static final int HOT_SCORES = 6144;

  @Override
  public void score(
      float[][] columns,
      int columnCount,
      int rows,
      float[][] slopes,
      float[] bias,
      float[][] scores) {
    int block = 2 * Math.max(1, HOT_SCORES / (2 * rows));
    for (int first = 0; first < scores.length; first += block) {
      int end = Math.min(first + block, scores.length);
      for (int c = first; c < end; c++) {
        Arrays.fill(scores[c], 0, rows, bias[c]);
      }
      for (int j = 0; j < columnCount; j += STEP) {
        int c = first;
        for (; c + 1 < end; c += 2) {
          addToTwo(columns, j, slopes[c], slopes[c + 1], scores[c], scores[c + 1], rows);
        }
        if (c < end) {
          addToOne(columns, j, slopes[c], scores[c], rows);
        }
      }
    }
  }

  private static void addToTwo(
      float[][] columns, int j, float[] slopesA, float[] slopesB, float[] a, float[] b, int rows) {
    float[] x0 = columns[j];
    float[] x1 = columns[j + 1];
    float[] x2 = columns[j + 2];
    float a0 = slopesA[j];
    float a1 = slopesA[j + 1];
    float a2 = slopesA[j + 2];
    float b0 = slopesB[j];
    float b1 = slopesB[j + 1];
    float b2 = slopesB[j + 2];
    for (int i = 0; i < rows; i++) {
      float v0 = x0[i];
      float v1 = x1[i];
      float v2 = x2[i];
      a[i] = a[i] + a0 * v0 + a1 * v1 + a2 * v2;
      b[i] = b[i] + b0 * v0 + b1 * v1 + b2 * v2;
    }
  }

  private static void addToOne(float[][] columns, int j, float[] slopes, float[] score, int rows) {
    float[] x0 = columns[j];
    float[] x1 = columns[j + 1];
    float[] x2 = columns[j + 2];
    float s0 = slopes[j];
    float s1 = slopes[j + 1];
    float s2 = slopes[j + 2];
    for (int i = 0; i < rows; i++) {
      score[i] = score[i] + s0 * x0[i] + s1 * x1[i] + s2 * x2[i];
    }
  }
}
