package org.coresets.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/** Weighted D²-sampling. It yields fewer centres than asked for if the distinct rows run out. */
public final class Seeding {
  /** A round adds as many centres as there are, up to this. */
  private static final int LARGEST_ROUND = 255;

  private Seeding() {}

  /** The paper's Algorithm 1, best of several runs. */
  public static Assignment bestOf(CheckedRows rows, int count, int runs, Run run) {
    // One after another: each run holds arrays the size of the data.
    Assignment best = plain(rows, count, run.step(0));
    for (int number = 1; number < runs; number++) {
      run.stage("Seeding").report((double) number / runs);
      Assignment next = plain(rows, count, run.step(number));
      best = next.cost() < best.cost() ? next : best;
    }
    return best;
  }

  private static Assignment plain(CheckedRows rows, int count, Run run) {
    SplittableRandom random = run.random();
    Assignment assignment = Assignment.of(Points.streamed(rows), first(rows, random), run);
    double cost;
    while (assignment.clusters() < count && (cost = assignment.cost()) > 0) {
      int have = assignment.clusters();
      int draws = rows.isSparse() ? 1 : Math.min(have, LARGEST_ROUND);
      double[] distances = assignment.distances();
      int[] drawn = SeedRounds.draw(rows, distances, cost, Math.min(draws, count - have), random);
      assignment.add(accepted(Centres.at(rows, drawn), drawn, distances, random), run);
    }
    return assignment;
  }

  /**
   * Rejection sampling. A draw stays with the share of its distance that those before it leave, so
   * the result is distributed as if there had been a pass after each.
   */
  private static Centres accepted(
      Centres drawn, int[] rows, double[] distances, SplittableRandom random) {
    List<double[]> kept = new ArrayList<>(List.of(drawn.point(0)));
    for (int c = 1; c < rows.length; c++) {
      double needed = random.nextDouble() * distances[rows[c]];
      double[] point = drawn.point(c);
      if (kept.stream().allMatch(other -> Centres.distance(point, other) > needed)) {
        kept.add(point);
      }
    }
    return new Centres(kept.toArray(new double[0][]));
  }

  /** Greedy k-means++: each step draws several rows and keeps the one that lowers the cost most. */
  public static double[][] greedy(Points points, int count, int trials, Run run) {
    if (count <= SeedRounds.FIRST_SINGLY || points.rows().isSparse()) {
      return greedy(points, count, trials, false, run);
    }
    Centres first = new Centres(greedy(points, SeedRounds.FIRST_SINGLY, trials, false, run));
    Assignment start = Assignment.of(points, first, run);
    List<double[]> centres = new ArrayList<>(Arrays.asList(start.centres()));
    new SeedRounds(
            points.rows(),
            (tried, caps, into) -> points.capped(new Centres(tried), caps, into, run))
        .grow(
            centres,
            start.distances(),
            count,
            trials,
            Double.NEGATIVE_INFINITY,
            run.step(0).random());
    return centres.toArray(new double[0][]);
  }

  /**
   * The same, with the farthest row as one more trial. A lone far row can be worth a centre and yet
   * hold too small a share of the cost to be drawn.
   */
  public static double[][] greedyWithFarthest(Points points, int count, int draws, Run run) {
    return greedy(points, count, draws, true, run);
  }

  /** The first row with the greatest distance. */
  public static int farthest(double[] distances) {
    int farthest = 0;
    double greatest = distances[0];
    for (int i = 1; i < distances.length; i++) {
      if (distances[i] > greatest) {
        greatest = distances[i];
        farthest = i;
      }
    }
    return farthest;
  }

  private static double[][] greedy(
      Points points, int count, int draws, boolean tryFarthest, Run run) {
    int trials = tryFarthest ? draws + 1 : draws;
    CheckedRows rows = points.rows();
    SplittableRandom random = run.random();
    Assignment start = Assignment.of(points, first(rows, random), run);
    List<double[]> centres = new ArrayList<>(Arrays.asList(start.centres()));
    double[] distances = start.distances();
    double[][] trialDistances = new double[trials][];
    double cost = start.cost();
    while (centres.size() < count && cost > 0) {
      int[] tried = Arrays.copyOf(WeightedDraws.draw(rows, distances, cost, draws, random), trials);
      if (tryFarthest) {
        tried[draws] = farthest(distances);
      }
      Centres drawn = points.promising(Centres.at(rows, tried), distances, run);
      for (int trial = 0; trial < drawn.count(); trial++) {
        if (trialDistances[trial] == null) {
          trialDistances[trial] = new double[rows.size()];
        }
      }
      points.capped(drawn, distances, trialDistances, run);
      int best = 0;
      cost = WeightedDraws.total(rows, trialDistances[0]);
      for (int trial = 1; trial < drawn.count(); trial++) {
        double trialCost = WeightedDraws.total(rows, trialDistances[trial]);
        // Costs equal but for rounding must not decide, or weights would differ from repeats.
        if (trialCost < cost * (1 - 1e-12)) {
          cost = trialCost;
          best = trial;
        }
      }
      centres.add(drawn.point(best));
      double[] spare = distances;
      distances = trialDistances[best];
      trialDistances[best] = spare;
    }
    return centres.toArray(new double[0][]);
  }

  private static Centres first(CheckedRows rows, SplittableRandom random) {
    return Centres.at(rows, WeightedDraws.draw(rows, null, rows.totalWeight(), 1, random));
  }
}
