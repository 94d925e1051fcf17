package org.coresets.internal.geometry;

import org.coresets.data.CheckedRows;

/** One thread's comparison of new centres with the squared distances that a tile's rows have. */
final class TileCaps {
  private final TileScores scorer;
  private final float[] limit;
  private final double[] weights;

  TileCaps(TileScores scorer, int tileRows) {
    this.scorer = scorer;
    limit = new float[tileRows];
    weights = new double[tileRows];
  }

  /** Writes, for each centre and row, the squared distance or the row's cap if that is less. */
  void capped(Tile tile, Centres centres, double[] caps, double[][] distances) {
    float[][] scores = scorer.of(tile, centres);
    float error = TileScores.relativeError(tile.varying);
    for (int i = 0, size = tile.size; i < size; i++) {
      float cap = (float) caps[tile.first + i];
      float norm = tile.squaredNorms[i];
      limit[i] = cap - norm + TileScores.margin(error, norm, cap);
    }
    for (int c = 0; c < scores.length; c++) {
      System.arraycopy(caps, tile.first, distances[c], tile.first, tile.size);
      lowerToCentre(tile, scores[c], centres.point(c), distances[c]);
    }
  }

  private void lowerToCentre(Tile tile, float[] score, double[] point, double[] distances) {
    for (int i = 0, size = tile.size; i < size; i++) {
      if (!(score[i] > limit[i])) {
        double distance = Centres.distance(tile.cells[i], point);
        distances[tile.first + i] = Math.min(distance, distances[tile.first + i]);
      }
    }
  }

  /**
   * Estimates how much weighted cost each centre would save. A last entry bounds the error of each
   * estimate. Entries are not finite if floats overflow.
   */
  double[] savings(Tile tile, Centres centres, CheckedRows rows, double[] caps) {
    float[][] scores = scorer.of(tile, centres);
    double[] savings = new double[scores.length + 1];
    float error = TileScores.relativeError(tile.varying);
    double margins = 0;
    for (int i = 0, size = tile.size; i < size; i++) {
      float cap = (float) caps[tile.first + i];
      float norm = tile.squaredNorms[i];
      limit[i] = cap - norm;
      weights[i] = rows.weight(tile.first + i);
      margins += weights[i] * TileScores.margin(error, norm, cap);
    }
    for (int c = 0; c < scores.length; c++) {
      doubleRoom(scores[c], limit, tile.size);
      savings[c] = weightedSum(scores[c], weights, tile.size) / 2;
    }
    savings[scores.length] = margins;
    return savings;
  }

  /** Has no branch and stands alone, so that HotSpot vectorises it. */
  private static void doubleRoom(float[] score, float[] limit, int count) {
    for (int i = 0; i < count; i++) {
      float room = limit[i] - score[i];
      score[i] = room + Math.abs(room);
    }
  }

  private static double weightedSum(float[] values, double[] weights, int count) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < count - 1; i += 2) {
      even += weights[i] * values[i];
      odd += weights[i + 1] * values[i + 1];
    }
    return even + odd + (i < count ? weights[i] * values[i] : 0);
  }
}
