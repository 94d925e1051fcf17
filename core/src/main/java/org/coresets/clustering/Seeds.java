package org.coresets.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.SeedRounds;
import org.coresets.run.Run;

/** Centres that are added one by one, drawn in proportion to weight times cost. For any cost. */
final class Seeds {
  private final Space space;
  private final CheckedRows rows;
  private final Run run;
  private final SplittableRandom random;
  private final List<double[]> centres;
  private double[] costs;
  private double cost;
  private double[][] trialCosts = new double[0][];

  /** Continues from the given centres. */
  Seeds(Space space, double[][] start, Run run) {
    this.space = space;
    this.rows = space.rows();
    this.run = run;
    this.random = run.step(0).random();
    centres = new ArrayList<>(Arrays.asList(start));
    costs = space.costs(start, run);
    cost = WeightedDraws.total(rows, costs);
  }

  /** Starts from one row, drawn by weight. */
  static Seeds start(Space space, Run run) {
    CheckedRows rows = space.rows();
    int[] first = WeightedDraws.draw(rows, null, rows.totalWeight(), 1, run.random());
    return new Seeds(space, points(rows, first), run);
  }

  /** The given rows as dense points. */
  static double[][] points(Rows rows, int... indices) {
    double[][] points = new double[indices.length][];
    Arrays.setAll(points, Centres.at(rows, indices)::point);
    return points;
  }

  /** Adds the best of some draws, again and again, up to the count or until no cost is left. */
  Seeds growTo(int count, int trials) {
    while (centres.size() < count && cost > 0) {
      addBest(draw(trials), Double.NEGATIVE_INFINITY);
    }
    return this;
  }

  /**
   * Adds centres up to the count, for as long as one saves more than the price. The costliest row
   * is always among the trials, so in the end no row alone costs more than the price.
   */
  Seeds growWhileWorth(double price, int count, int trials) {
    boolean worthwhile = true;
    while (worthwhile && centres.size() < count && cost > price) {
      if (centres.size() == SeedRounds.FIRST_SINGLY && !rows.isSparse()) {
        growInRounds(price, count, trials);
        if (centres.size() == count || cost <= price) {
          break;
        }
      }
      int costliest = 0;
      for (int i = 1; i < costs.length; i++) {
        costliest =
            rows.weight(i) * costs[i] > rows.weight(costliest) * costs[costliest] ? i : costliest;
      }
      int[] candidates = Arrays.copyOf(draw(trials), trials + 1);
      candidates[trials] = costliest;
      worthwhile = addBest(candidates, price);
    }
    return this;
  }

  /** Many centres for each pass, until drawn rows are not worth the price. */
  private void growInRounds(double price, int count, int trials) {
    new SeedRounds(rows, (tried, caps, into) -> space.capped(tried, caps, into, run))
        .grow(centres, costs, count, trials, price, random);
    cost = WeightedDraws.total(rows, costs);
  }

  private int[] draw(int trials) {
    return WeightedDraws.draw(rows, costs, cost, trials, random);
  }

  private boolean addBest(int[] candidates, double price) {
    if (trialCosts.length != candidates.length) {
      trialCosts = new double[candidates.length][costs.length];
    }
    double[][] points = points(rows, candidates);
    space.capped(points, costs, trialCosts, run);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < points.length; trial++) {
      double trialCost = WeightedDraws.total(rows, trialCosts[trial]);
      if (Alternation.isLess(trialCost, least)) {
        least = trialCost;
        best = trial;
      }
    }
    if (cost - least <= price) {
      return false;
    }
    centres.add(points[best]);
    double[] spare = costs;
    costs = trialCosts[best];
    trialCosts[best] = spare;
    cost = least;
    return true;
  }

  int count() {
    return centres.size();
  }

  double cost() {
    return cost;
  }

  double[][] centres() {
    return centres.toArray(new double[0][]);
  }

  /** Every row at its nearest seed. */
  Alternation assigned() {
    return new Alternation(space, centres(), run);
  }
}
