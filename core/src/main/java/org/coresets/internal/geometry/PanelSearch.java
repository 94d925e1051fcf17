package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.kernel.Kernels;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * One thread's search among many centres for a few dense rows at a time. As with {@link
 * TileScores}, floats only rule centres out, and doubles decide among the rest.
 */
final class PanelSearch {
  private static final int BATCH = 48;
  private static final int BLOCK = 4 * BATCH;

  /** Work on the row that is at some place in the search's batch. */
  interface RowWork {
    void run(PanelSearch search, int at, int row);
  }

  private final Centres centres;
  private final CentrePanels packed;
  private final double[][] cells;
  private final float[][] offsets;
  private final double[] norms;
  private final float[] noBias;

  /** By panel, row and centre. */
  private final float[][][] scores;

  PanelSearch(Centres centres, int batch) {
    this.centres = centres;
    packed = centres.panels();
    cells = new double[batch][];
    offsets = new float[batch][packed.panels[0].length];
    norms = new double[batch];
    noBias = new float[batch];
    scores = new float[packed.panels.length][batch][packed.size];
  }

  /** Scores all rows, and does the work on each. */
  static void forRows(Rows rows, Centres centres, Run run, RowWork work) {
    // Packed here, or each thread would do it.
    centres.panels();
    int batch = Math.min(BATCH, rows.size());
    Parallel.forBlocks(
        run,
        rows.size(),
        BLOCK,
        () -> {
          PanelSearch search = new PanelSearch(centres, batch);
          Row[] holders = new Row[batch];
          Arrays.setAll(holders, i -> new Row());
          return (from, to) -> {
            for (int first = from, count; first < to; first += count) {
              count = Math.min(batch, to - first);
              rows.read(first, first + count, holders);
              search.score(holders, count);
              for (int at = 0; at < count; at++) {
                work.run(search, at, first + at);
              }
            }
          };
        });
  }

  /** Makes the first so many rows the batch. */
  PanelSearch score(Row[] rows, int count) {
    double[] origin = packed.origin;
    for (int at = 0; at < count; at++) {
      cells[at] = rows[at].values();
      norms[at] = Centres.distance(cells[at], origin);
      narrow(cells[at], origin, offsets[at]);
      offsets[at][origin.length] = 1;
    }
    for (int p = 0; p < scores.length; p++) {
      float[][] columns = packed.panels[p];
      float[][] wanted = count == cells.length ? scores[p] : Arrays.copyOf(scores[p], count);
      Kernels.best().score(columns, columns.length, packed.size, offsets, noBias, wanted);
    }
    return this;
  }

  private static void narrow(double[] cells, double[] origin, float[] offsets) {
    for (int j = 0; j < origin.length; j++) {
      offsets[j] = (float) (cells[j] - origin[j]);
    }
  }

  /** The exact squared distance from a row of the batch to a centre. */
  double distance(int at, int centre) {
    return Centres.distance(cells[at], centres.point(centre));
  }

  /** The first of the nearest centres of a row of the batch. */
  int nearest(int at) {
    int best = 0;
    float least = Float.POSITIVE_INFINITY;
    float second = least;
    for (int p = 0; p < scores.length; p++) {
      float[] score = scores[p][at];
      for (int c = 0, count = centresIn(p); c < count; c++) {
        if (score[c] < second) {
          second = score[c];
          if (second < least) {
            second = least;
            least = score[c];
            best = p * packed.size + c;
          }
        }
      }
    }
    float limit = limit(at, least);
    return second > limit ? best : nearestWithin(at, limit, 1)[0];
  }

  /** So many of the nearest centres of a row of the batch, nearest first. */
  int[] nearest(int at, int wanted) {
    float[] least = new float[wanted];
    Arrays.fill(least, Float.POSITIVE_INFINITY);
    for (int p = 0; p < scores.length; p++) {
      float[] score = scores[p][at];
      for (int c = 0, count = centresIn(p); c < count; c++) {
        if (score[c] < least[wanted - 1]) {
          int place = wanted - 1;
          for (; place > 0 && least[place - 1] > score[c]; place--) {
            least[place] = least[place - 1];
          }
          least[place] = score[c];
        }
      }
    }
    return nearestWithin(at, limit(at, least[wanted - 1]), wanted);
  }

  /** The score above which a centre is surely farther than one of the given score. */
  private float limit(int at, float score) {
    float norm = (float) norms[at];
    float error = TileScores.relativeError(packed.origin.length + 1);
    return packed.inRange && CentrePanels.isInRange(norms[at])
        ? score + TileScores.margin(error, norm, score + norm)
        : Float.POSITIVE_INFINITY;
  }

  private int[] nearestWithin(int at, float limit, int wanted) {
    int[] nearest = new int[wanted];
    double[] distances = new double[wanted];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int p = 0; p < scores.length; p++) {
      float[] score = scores[p][at];
      for (int c = 0, count = centresIn(p); c < count; c++) {
        if (!(score[c] > limit)) {
          insert(p * packed.size + c, distance(at, p * packed.size + c), nearest, distances);
        }
      }
    }
    return nearest;
  }

  private static void insert(int centre, double distance, int[] nearest, double[] distances) {
    int place = nearest.length - 1;
    if (distance < distances[place]) {
      for (; place > 0 && distances[place - 1] > distance; place--) {
        distances[place] = distances[place - 1];
        nearest[place] = nearest[place - 1];
      }
      distances[place] = distance;
      nearest[place] = centre;
    }
  }

  private int centresIn(int panel) {
    return Math.min(packed.size, centres.count() - panel * packed.size);
  }
}
