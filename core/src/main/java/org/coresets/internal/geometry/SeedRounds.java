package org.coresets.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;

/**
 * Greedy k-means++ that adds many centres for each pass over the rows. A round draws its trials by
 * the costs at its start and measures them all in one matrix product. A trial then stays only with
 * the share of its cost that is left when its turn comes, so that the trials are distributed as if
 * there had been a pass for each centre.
 */
public final class SeedRounds {
  /** Each of the first centres changes the costs too much for rounds to pay. */
  public static final int FIRST_SINGLY = 16;

  /** 32 MB for the costs of all rows under a round's trials. */
  private static final int MOST_COSTS = 1 << 22;

  private static final int MOST_TRIALS = 96;

  /** Writes, for each centre and row, the row's cost at the centre, or its cap if that is less. */
  @FunctionalInterface
  public interface CappedCosts {
    void write(double[][] centres, double[] caps, double[][] into);
  }

  private final CheckedRows rows;
  private final CappedCosts capped;
  private final double[] weights;
  private double[][] trialCosts = new double[0][];

  public SeedRounds(CheckedRows rows, CappedCosts capped) {
    this.rows = rows;
    this.capped = capped;
    weights = IntStream.range(0, rows.size()).mapToDouble(rows::weight).toArray();
  }

  /** Independent draws by weight times cost, in random order. */
  static int[] draw(
      CheckedRows rows, double[] costs, double total, int draws, SplittableRandom random) {
    int[] drawn = WeightedDraws.draw(rows, costs, total, draws, random);
    for (int i = draws - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int row = drawn[other];
      drawn[other] = drawn[i];
      drawn[i] = row;
    }
    return drawn;
  }

  /**
   * Adds to the centres, and lowers the rows' costs, up to the count or until the best of so many
   * trials saves no more than the price.
   */
  public void grow(
      List<double[]> centres,
      double[] costs,
      int count,
      int trials,
      double price,
      SplittableRandom random) {
    int affordable = Math.min(MOST_TRIALS, MOST_COSTS / rows.size()) / trials;
    double total;
    while (centres.size() < count && (total = WeightedDraws.total(rows, costs)) > 0) {
      int wanted = Math.min(count - centres.size(), Math.min(affordable, centres.size() / 3));
      int[] drawn = draw(rows, costs, total, Math.max(1, wanted) * trials, random);
      if (!addBest(drawn, trials, price, centres, costs, random)) {
        return;
      }
    }
  }

  /** One round. Returns false if a centre was not worth its price. */
  private boolean addBest(
      int[] drawn,
      int trials,
      double price,
      List<double[]> centres,
      double[] costs,
      SplittableRandom random) {
    double[][] tried = new double[drawn.length][];
    Arrays.setAll(tried, Centres.at(rows, drawn)::point);
    makeRoom(drawn.length);
    capped.write(tried, costs, trialCosts);
    double[] whenDrawn = Arrays.stream(drawn).mapToDouble(row -> costs[row]).toArray();
    int best = -1;
    double most = 0;
    for (int trial = 0, seen = 0; trial < drawn.length; trial++) {
      double left = costs[drawn[trial]];
      if (left < whenDrawn[trial] && left <= random.nextDouble() * whenDrawn[trial]) {
        continue;
      }
      double saving = saving(costs, trialCosts[trial]);
      // Savings equal but for rounding must not decide, or weights would differ from repeats.
      if (seen++ == 0 || saving > most * (1 + 1e-9)) {
        most = saving;
        best = trial;
      }
      if (seen == trials) {
        if (most <= price) {
          return false;
        }
        centres.add(tried[best]);
        lower(costs, trialCosts[best]);
        seen = 0;
      }
    }
    return true;
  }

  private void makeRoom(int trials) {
    int had = trialCosts.length;
    trialCosts = Arrays.copyOf(trialCosts, Math.max(had, trials));
    for (int trial = had; trial < trials; trial++) {
      trialCosts[trial] = new double[rows.size()];
    }
  }

  private double saving(double[] costs, double[] lowered) {
    double saving = 0;
    for (int i = 0; i < costs.length; i++) {
      if (lowered[i] < costs[i]) {
        saving += weights[i] * (costs[i] - lowered[i]);
      }
    }
    return saving;
  }

  private static void lower(double[] costs, double[] lowered) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = Math.min(costs[i], lowered[i]);
    }
  }
}
