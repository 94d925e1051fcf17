package org.coresets.internal.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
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
    return second > limit ? best : nearestWithin(at, limit);
  }

  /** So many of the nearest centres of a row of the batch, nearest first but for rounding. */
  int[] nearest(int at, int wanted) {
    float limit = limit(at, scoreOfRank(at, wanted));
    // A centre's number takes the place of its distance's last bits, so that one sort orders both.
    long numberBits = 2L * Integer.highestOneBit(centres.count()) - 1;
    LongStream.Builder keys = LongStream.builder();
    forCentresWithin(
        at, limit, c -> keys.add((Double.doubleToLongBits(distance(at, c)) & ~numberBits) | c));
    return keys.build().sorted().limit(wanted).mapToInt(key -> (int) (key & numberBits)).toArray();
  }

  /** The greatest of so many least scores. */
  private float scoreOfRank(int at, int rank) {
    float[] heap = new float[rank];
    Arrays.fill(heap, Float.POSITIVE_INFINITY);
    for (int p = 0; p < scores.length; p++) {
      float[] score = scores[p][at];
      for (int c = 0, count = centresIn(p); c < count; c++) {
        if (score[c] < heap[0]) {
          replaceGreatest(heap, score[c]);
        }
      }
    }
    return heap[0];
  }

  private static void replaceGreatest(float[] heap, float score) {
    int place = 0;
    for (int child = 1; child < heap.length; child = 2 * place + 1) {
      child += child + 1 < heap.length && heap[child + 1] > heap[child] ? 1 : 0;
      if (heap[child] <= score) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = score;
  }

  /** The score above which a centre is surely farther than one of the given score. */
  private float limit(int at, float score) {
    float norm = (float) norms[at];
    float error = TileScores.relativeError(packed.origin.length + 1);
    return packed.inRange && CentrePanels.isInRange(norms[at])
        ? score + TileScores.margin(error, norm, score + norm)
        : Float.POSITIVE_INFINITY;
  }

  private int nearestWithin(int at, float limit) {
    int[] nearest = {0};
    double[] shortest = {Double.POSITIVE_INFINITY};
    forCentresWithin(
        at,
        limit,
        c -> {
          double distance = distance(at, c);
          if (distance < shortest[0]) {
            shortest[0] = distance;
            nearest[0] = c;
          }
        });
    return nearest[0];
  }

  private void forCentresWithin(int at, float limit, IntConsumer work) {
    for (int p = 0; p < scores.length; p++) {
      float[] score = scores[p][at];
      for (int c = 0, count = centresIn(p); c < count; c++) {
        if (!(score[c] > limit)) {
          work.accept(p * packed.size + c);
        }
      }
    }
  }

  private int centresIn(int panel) {
    return Math.min(packed.size, centres.count() - panel * packed.size);
  }
}
