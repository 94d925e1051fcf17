package org.coresets.internal.geometry;

import org.coresets.internal.kernel.ScoreKernel;

/**
 * Many centres, packed once as {@code float} columns for the kernels, in panels of a few hundred.
 * They are relative to an origin among them, so that a large offset costs no precision. Immutable.
 */
final class CentrePanels {
  /** Shorter loops vectorise badly. */
  static final int LEAST_CENTRES = 256;

  /** A panel and the scores of a few rows should fit the second-level cache. */
  private static final int MOST_IN_PANEL = 1024;

  private static final int MOST_IN_WIDE_PANEL = 512;
  private static final int MOST_NARROW_COLUMNS = 160;

  final double[] origin;

  /** The centres in a panel, with the padding. */
  final int size;

  /** By panel, column and centre. The column after the cells has the squared norms. */
  final float[][][] panels;

  /** Whether the norms are so small that no score of a row of like norm overflows. */
  final boolean inRange;

  CentrePanels(double[][] points) {
    int width = points[0].length;
    int most = width <= MOST_NARROW_COLUMNS ? MOST_IN_PANEL : MOST_IN_WIDE_PANEL;
    int count = Tile.roundUp(points.length, most) / most;
    size = Tile.roundUp(Tile.roundUp(points.length, count) / count, ScoreKernel.ROW_STEP);
    origin = Tile.medians(points);
    panels = new float[count][Tile.roundUp(width + 1, ScoreKernel.STEP)][size];
    double greatestNorm = 0;
    for (int c = 0; c < points.length; c++) {
      float[][] columns = panels[c / size];
      int at = c % size;
      for (int j = 0; j < width; j++) {
        columns[j][at] = (float) (-2 * (points[c][j] - origin[j]));
      }
      double norm = Centres.distance(points[c], origin);
      columns[width][at] = (float) norm;
      greatestNorm = Math.max(greatestNorm, norm);
    }
    inRange = isInRange(greatestNorm);
  }

  static boolean isInRange(double squaredNorm) {
    return squaredNorm < Float.MAX_VALUE / 32;
  }
}
