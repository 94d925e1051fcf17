package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.internal.kernel.ScoreKernel;

/**
 * One thread's {@code float} scores, |c|² - 2 x·c, of a tile against centres.
 *
 * <p>Scores only rule centres out, with a margin for their rounding error. What is left is decided
 * in {@code double}, so results are exact, and the same for every kernel. Where floats overflow,
 * nothing is ruled out.
 */
final class TileScores {
  private static final float ROUNDING = 0x1p-24f;

  /** Covers products that underflow. */
  private static final float LEAST_MARGIN = 1e-30f;

  private final ScoreKernel kernel;
  private final int tileRows;
  private float[][] slopes = new float[0][];
  private float[] bias = new float[0];
  private float[][] scores = new float[0][];
  private float[][] mostScores = scores;

  TileScores(ScoreKernel kernel, int tileRows) {
    this.kernel = kernel;
    this.tileRows = tileRows;
  }

  /** The scores by centre and row, in arrays that the next call overwrites. */
  float[][] of(Tile tile, Centres centres) {
    makeRoom(centres.count(), tile.columns.length);
    for (int c = 0; c < scores.length; c++) {
      double[] point = centres.point(c);
      bias[c] = (float) Centres.distance(point, tile.origin);
      for (int j = 0; j < tile.varying; j++) {
        int column = tile.sourceColumns[j];
        slopes[c][j] = (float) (-2 * (point[column] - tile.origin[column]));
      }
      Arrays.fill(slopes[c], tile.varying, tile.paddedColumns(), 0);
    }
    int rows = Tile.roundUp(tile.size, ScoreKernel.ROW_STEP);
    kernel.score(tile.columns, tile.paddedColumns(), rows, slopes, bias, scores);
    return scores;
  }

  /** The large arrays are kept, as a solver turns to other centres hundreds of times. */
  private void makeRoom(int centres, int columns) {
    if (centres > mostScores.length) {
      mostScores = new float[centres][tileRows];
      slopes = new float[centres][columns];
      bias = new float[centres];
    }
    if (centres != scores.length) {
      scores = Arrays.copyOf(mostScores, centres);
    }
  }

  static float relativeError(int columns) {
    return (columns + 8) * ROUNDING;
  }

  /** Twice a score's error, which is at most error x (|x| + |c|)², where |c| ≤ |x| + distance. */
  static float margin(float error, float squaredNorm, float squaredDistance) {
    return error * (16 * squaredNorm + 4 * Math.abs(squaredDistance)) + LEAST_MARGIN;
  }
}
