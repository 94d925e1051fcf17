package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/**
 * Weighted D²-sampling in few passes. Each round draws rows by their distances after the last pass,
 * and accepts one with the share of that distance which the round's own seeds have left. The seeds
 * thus have exactly the distribution that a pass for each would give.
 */
public final class SparseSeeding {
  private static final int SPARE_DRAWS = 32;

  private SparseSeeding() {}

  /** The cheapest of several runs. Each has fewer seeds if the distinct rows run out. */
  public static SparseAssignment bestOf(CheckedRows rows, int count, int runs, Run run) {
    SparseAssignment best = of(rows, count, run.step(0));
    for (int number = 1; number < runs; number++) {
      run.stage("Seeding").report((double) number / runs);
      SparseAssignment next = of(rows, count, run.step(number));
      best = next.cost() < best.cost() ? next : best;
    }
    return best;
  }

  public static SparseAssignment of(CheckedRows rows, int count, Run run) {
    SplittableRandom random = run.random();
    int[] first = WeightedDraws.draw(rows, null, rows.totalWeight(), 1, random);
    return grow(new SparseAssignment(rows, SparseVectors.at(rows, first), run), count, random, run);
  }

  /** Adds seeds until there are so many centres, or every row lies on one. */
  static SparseAssignment grow(
      SparseAssignment assignment, int count, SplittableRandom random, Run run) {
    CheckedRows rows = assignment.rows();
    // At this size, comparing a round's draws with each other takes about as long as its pass.
    int mostPerRound = (int) Math.sqrt(2.0 * rows.size());
    double cost;
    while (assignment.clusters() < count && (cost = assignment.cost()) > 0) {
      int wanted = Math.min(count - assignment.clusters(), mostPerRound);
      int draws = 2 * wanted + SPARE_DRAWS;
      int[] drawn = WeightedDraws.draw(rows, assignment.distances(), cost, draws, random);
      assignment.add(accepted(assignment, drawn, wanted, random), run);
    }
    return assignment;
  }

  private static SparseVectors accepted(
      SparseAssignment assignment, int[] drawn, int wanted, SplittableRandom random) {
    SparseVectors offered = SparseVectors.at(assignment.rows(), drawn);
    int[] order = IntStream.range(0, drawn.length).toArray();
    int[] accepted = new int[wanted];
    int count = 0;
    Row row = new Row();
    for (int left = order.length; left > 0 && count < wanted; left--) {
      // The draws are in row order, so they are taken in a random one.
      int place = random.nextInt(left);
      int next = order[place];
      order[place] = order[left - 1];
      row.wrap(offered.columns[next], offered.values[next]);
      double needed = random.nextDouble() * assignment.distances()[drawn[next]];
      int passed = 0;
      while (passed < count && offered.distance(accepted[passed], row) > needed) {
        passed++;
      }
      if (passed == count) {
        accepted[count++] = next;
      }
    }
    return offered.select(Arrays.copyOf(accepted, count));
  }
}
