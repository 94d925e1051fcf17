package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.internal.kernel.ScoreKernel;

/**
 * One thread's search of tiles against centres.
 *
 * <p>The kernel's {@code float} scores, |c|² - 2 x·c, only rule centres out, with a margin for
 * their rounding error. What is left is decided, and every exact distance computed, in {@code
 * double}. So the results are exact, and the same for every kernel. Where floats overflow, nothing
 * is ruled out.
 */
final class TileSearch {
  private static final float ROUNDING = 0x1p-24f;

  private static final float ROUGH_ERROR = 0.01f;

  /** Covers products that underflow. */
  private static final float LEAST_MARGIN = 1e-30f;

  private Centres centres;
  private final ScoreKernel kernel;
  private float[][] slopes = new float[0][];
  private float[] bias = new float[0];
  private float[][] scores = new float[0][];
  private float[][] mostScores = scores;
  private final float[] least;
  private final float[] limit;
  private final float[] slack;
  private final float[] slackTimesCentre;

  TileSearch(Centres centres, ScoreKernel kernel, int tileRows) {
    this.centres = centres;
    this.kernel = kernel;
    slackTimesCentre = new float[tileRows];
    slack = new float[tileRows];
    limit = new float[tileRows];
    least = new float[tileRows];
  }

  /** Turns to other centres. The large arrays are kept, as a solver does this hundreds of times. */
  void aimAt(Centres next) {
    centres = next;
    int count = next.count();
    if (count > mostScores.length) {
      mostScores = new float[count][least.length];
    }
    if (count != scores.length) {
      slopes = new float[count][Tile.roundUp(next.point(0).length, ScoreKernel.STEP)];
      bias = new float[count];
      scores = Arrays.copyOf(mostScores, count);
    }
  }

  /** Writes each row's nearest centre and squared distance, at the row's index in the data. */
  void nearest(Tile tile, int[] labels, double[] distances, boolean exact) {
    score(tile);
    findContenders(tile);
    for (int i = 0; i < tile.size; i++) {
      // If one centre alone has slack, the two sums reveal which.
      boolean alone =
          slack[i] == 2 * (limit[i] - least[i]) && slackTimesCentre[i] < Float.MAX_VALUE;
      int centre = alone ? (int) (slackTimesCentre[i] / slack[i] + 0.5f) : decideExactly(tile, i);
      labels[tile.first + i] = centre;
      float estimate = least[i] + tile.squaredNorms[i];
      boolean goodEnough = !exact && limit[i] - least[i] < ROUGH_ERROR * estimate;
      distances[tile.first + i] =
          goodEnough ? estimate : Centres.distance(tile.cells[i], centres.point(centre));
    }
  }

  /** Writes, for each centre and row, the squared distance or the row's cap if that is less. */
  void capped(Tile tile, double[] caps, double[][] distances) {
    score(tile);
    float error = relativeError(tile);
    for (int i = 0; i < tile.size; i++) {
      float cap = (float) caps[tile.first + i];
      float norm = tile.squaredNorms[i];
      limit[i] = cap - norm + margin(error, norm, cap);
    }
    for (int c = 0; c < scores.length; c++) {
      System.arraycopy(caps, tile.first, distances[c], tile.first, tile.size);
      lowerToCentre(tile, c, distances[c]);
    }
  }

  private void lowerToCentre(Tile tile, int centre, double[] distances) {
    float[] score = scores[centre];
    double[] point = centres.point(centre);
    for (int i = 0; i < tile.size; i++) {
      if (!(score[i] > limit[i])) {
        double distance = Centres.distance(tile.cells[i], point);
        distances[tile.first + i] = Math.min(distance, distances[tile.first + i]);
      }
    }
  }

  private void score(Tile tile) {
    for (int c = 0; c < slopes.length; c++) {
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
  }

  private static float relativeError(Tile tile) {
    return (tile.varying + 8) * ROUNDING;
  }

  /** Twice a score's error, which is at most error x (|x| + |c|)², where |c| ≤ |x| + distance. */
  private static float margin(float error, float squaredNorm, float squaredDistance) {
    return error * (16 * squaredNorm + 4 * Math.abs(squaredDistance)) + LEAST_MARGIN;
  }

  private void findContenders(Tile tile) {
    System.arraycopy(scores[0], 0, least, 0, tile.size);
    for (int c = 1; c < scores.length; c += 2) {
      lower(least, scores[c], scores[Math.min(c + 1, scores.length - 1)], tile.size);
    }
    setLimits(limit, least, tile.squaredNorms, relativeError(tile), tile.size);
    Arrays.fill(slack, 0);
    Arrays.fill(slackTimesCentre, 0);
    for (int c = 0; c < scores.length; c++) {
      addSlack(slack, slackTimesCentre, limit, scores[c], (float) c, tile.size);
    }
  }

  // These loops have no branches and stand alone, so that HotSpot vectorises them.

  private static void lower(float[] least, float[] first, float[] second, int count) {
    for (int i = 0; i < count; i++) {
      least[i] = Math.min(least[i], Math.min(first[i], second[i]));
    }
  }

  private static void setLimits(
      float[] limit, float[] least, float[] norms, float error, int count) {
    for (int i = 0; i < count; i++) {
      limit[i] = least[i] + margin(error, norms[i], least[i] + norms[i]);
    }
  }

  private static void addSlack(
      float[] sum, float[] sumTimesCentre, float[] limit, float[] score, float centre, int count) {
    for (int i = 0; i < count; i++) {
      float room = limit[i] - score[i];
      float twiceOrZero = room + Math.abs(room);
      sum[i] += twiceOrZero;
      sumTimesCentre[i] += twiceOrZero * centre;
    }
  }

  private int decideExactly(Tile tile, int i) {
    int nearest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < scores.length; c++) {
      if (!(scores[c][i] > limit[i])) {
        double distance = Centres.distance(tile.cells[i], centres.point(c));
        if (distance < shortest) {
          shortest = distance;
          nearest = c;
        }
      }
    }
    return nearest;
  }
}
