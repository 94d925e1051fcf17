package org.coresets.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.draw.WeightLimit;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/**
 * A quick clustering of all rows in about one pass, to score them by. Centres are seeded on a
 * subsample. That can miss a tiny far cluster, so more are added among the far rows found.
 */
public final class RoughClustering {
  private static final int SUBSAMPLE_ROWS_PER_CENTRE = 24;
  private static final int LEAST_SUBSAMPLE = 2048;
  private static final int SEEDING_TRIALS = 2;

  /** From so many on, a row meets only some centres, and each adds fewer rows to the subsample. */
  private static final int MANY_CENTRES = 192;

  /** Rows drawn by cost, on which an added centre's gain is estimated. */
  private static final int PROBES = 256;

  /** The share of the cost that an added centre must save. */
  private static final double WORTHWHILE_GAIN = 0.05;

  /** A label and a distance. */
  private static final double BYTES_PER_ROW = 12;

  private RoughClustering() {}

  /** Assigns the rows to {@code count} centres, and to as many again if far rows need them. */
  public static Assignment of(CheckedRows rows, int count, Run run) {
    if (!rows.isSparse()) {
      Heap.require(
          1.5 * Math.min(count, rows.size()) * rows.columns() * Double.BYTES
              + BYTES_PER_ROW * rows.size(),
          String.format(
              Locale.ROOT,
              "Scoring %,d rows of %,d columns by %,d centres",
              rows.size(),
              rows.columns(),
              count));
    }
    Points sample = Points.cached(subsample(rows, count, run.step(0)));
    boolean many = count >= MANY_CENTRES && !rows.isSparse();
    Centres seeds = new Centres(Seeding.greedy(sample, count, SEEDING_TRIALS, run.step(1)));
    Run assigning = run.stage("Assigning rows");
    Assignment assignment =
        many && seeds.count() >= MANY_CENTRES
            ? Assignment.inTwoSteps(rows, seeds, 2 * (int) Math.sqrt(seeds.count()), assigning)
            : Assignment.roughly(Points.streamed(rows), seeds, assigning);
    // Each round can uncover far rows that the last round's farther ones hid.
    for (int round = 0; assignment.clusters() < 2 * count; round++) {
      int room = 2 * count - assignment.clusters();
      double[][] missed = missedCentres(assignment, room, run.step(2L + round).inline());
      if (missed.length == 0) {
        break;
      }
      assignment.add(new Centres(missed), run.stage("Assigning far rows"));
    }
    return assignment;
  }

  /**
   * Rows drawn without regard to weight, which they keep, so that a few heavy ones hide nothing.
   */
  private static CheckedRows subsample(CheckedRows rows, int count, Run run) {
    long size =
        Math.max(
            LEAST_SUBSAMPLE,
            (long) SUBSAMPLE_ROWS_PER_CENTRE
                * Math.min(count, MANY_CENTRES + (count - MANY_CENTRES) / 4));
    if (rows.size() <= size) {
      return CheckedRows.of(rows, run);
    }
    int[] drawn = run.random().ints(size, 0, rows.size()).sorted().toArray();
    try {
      return CheckedRows.of(WeightLimit.kept(rows.select(drawn)), run);
    } catch (IllegalArgumentException inTheSample) {
      // Throws for the earliest bad row, whichever was drawn.
      CheckedRows.of(rows, run);
      throw inTheSample;
    }
  }

  private static double[][] missedCentres(Assignment assignment, int room, Run run) {
    double cost = assignment.cost();
    if (cost == 0) {
      return new double[0][];
    }
    CheckedRows rows = assignment.rows();
    int[] probes = WeightedDraws.draw(rows, assignment.distances(), cost, PROBES, run.random());
    double[] before = Arrays.stream(probes).mapToDouble(i -> assignment.distances()[i]).toArray();
    // The probes are in row order, so every fourth is a fair choice of candidates.
    Centres candidates =
        Centres.at(rows, IntStream.range(0, PROBES / 4).map(i -> probes[4 * i]).toArray());
    double[][] after = new double[candidates.count()][PROBES];
    Points.streamed(CheckedRows.of(WeightLimit.kept(rows.select(probes)), run))
        .capped(candidates, before, after, run);

    List<double[]> missed = new ArrayList<>();
    double[] now = before.clone();
    while (missed.size() < room) {
      int best = -1;
      double bestGain = WORTHWHILE_GAIN;
      for (int c = 0; c < after.length; c++) {
        double gain = gain(before, now, after[c]);
        if (gain > bestGain) {
          bestGain = gain;
          best = c;
        }
      }
      if (best < 0) {
        break;
      }
      missed.add(candidates.point(best));
      double[] lowered = after[best];
      Arrays.setAll(now, i -> Math.min(now[i], lowered[i]));
    }
    return missed.toArray(new double[0][]);
  }

  /** Each probe stands for an equal share of the cost before. */
  private static double gain(double[] before, double[] now, double[] after) {
    double gain = 0;
    for (int i = 0; i < before.length; i++) {
      gain += Math.max(0, now[i] - after[i]) / before[i];
    }
    return gain / before.length;
  }
}
