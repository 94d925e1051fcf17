package org.coresets.internal.geometry;

import java.util.Arrays;

/** One thread's search for the nearest centres of a tile's rows. */
final class TileSearch {
  private static final float ROUGH_ERROR = 0.01f;
  private static final float RULED_OUT = 1e38f;

  private final TileScores scorer;
  private final float[] least;
  private final float[] limit;
  private final float[] slack;
  private final float[] slackTimesCentre;

  TileSearch(TileScores scorer, int tileRows) {
    this.scorer = scorer;
    slackTimesCentre = new float[tileRows];
    slack = new float[tileRows];
    limit = new float[tileRows];
    least = new float[tileRows];
  }

  /** Writes each row's nearest centre, at the row's index in the data. */
  void label(Tile tile, Centres centres, int[] labels) {
    label(tile, centres, scorer.of(tile, centres), labels);
  }

  /**
   * The same among the centres other than each row's own, of which there must be some. Also writes
   * the squared distances to the own ones, as {@link #estimate} would. Where floats overflow, a row
   * may get its own centre.
   */
  void labelOther(Tile tile, Centres centres, int[] own, double[] ownDistances, int[] labels) {
    float[][] scores = scorer.of(tile, centres);
    float error = TileScores.relativeError(tile.varying);
    for (int i = 0, size = tile.size; i < size; i++) {
      int row = tile.first + i;
      float estimate = scores[own[row]][i] + tile.squaredNorms[i];
      ownDistances[row] =
          TileScores.margin(error, tile.squaredNorms[i], estimate) < ROUGH_ERROR * estimate
              ? estimate
              : Centres.distance(tile.cells[i], centres.point(own[row]));
      scores[own[row]][i] = RULED_OUT;
    }
    label(tile, centres, scores, labels);
  }

  private void label(Tile tile, Centres centres, float[][] scores, int[] labels) {
    findContenders(tile, scores);
    int first = tile.first;
    for (int i = 0, size = tile.size; i < size; i++) {
      // If one centre alone has slack, the two sums reveal which.
      boolean alone =
          slack[i] == 2 * (limit[i] - least[i]) && slackTimesCentre[i] < Float.MAX_VALUE;
      labels[first + i] =
          alone
              ? (int) (slackTimesCentre[i] / slack[i] + 0.5f)
              : decideExactly(tile, i, centres, scores);
    }
  }

  /** After {@link #label}, writes squared distances that may be off by up to 1%. */
  void estimate(Tile tile, Centres centres, int[] labels, double[] distances) {
    int first = tile.first;
    for (int i = 0, size = tile.size; i < size; i++) {
      float estimate = least[i] + tile.squaredNorms[i];
      distances[first + i] =
          limit[i] - least[i] < ROUGH_ERROR * estimate
              ? estimate
              : Centres.distance(tile.cells[i], centres.point(labels[first + i]));
    }
  }

  /** Writes the exact squared distances to the labelled centres. */
  static void measure(Tile tile, Centres centres, int[] labels, double[] distances) {
    int first = tile.first;
    for (int i = 0, size = tile.size; i < size; i++) {
      distances[first + i] = Centres.distance(tile.cells[i], centres.point(labels[first + i]));
    }
  }

  private void findContenders(Tile tile, float[][] scores) {
    System.arraycopy(scores[0], 0, least, 0, tile.size);
    for (int c = 1; c < scores.length; c += 2) {
      lower(least, scores[c], scores[Math.min(c + 1, scores.length - 1)], tile.size);
    }
    setLimits(limit, least, tile.squaredNorms, TileScores.relativeError(tile.varying), tile.size);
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
      limit[i] = least[i] + TileScores.margin(error, norms[i], least[i] + norms[i]);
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

  private int decideExactly(Tile tile, int i, Centres centres, float[][] scores) {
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
