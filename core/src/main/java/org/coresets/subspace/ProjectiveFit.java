package org.coresets.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.geometry.Centres;
import org.coresets.run.Run;

/**
 * One start of projective clustering: seeding, then turns of assigning rows and fitting subspaces.
 */
final class ProjectiveFit {
  private static final int SEEDING_TRIALS = 3;

  /** A seed is fitted to this share of an average cluster's rows. */
  private static final double NEIGHBOURHOOD = 0.25;

  /** For wide rows, whose subspaces are found by iteration. */
  private static final int PASSES = 5;

  private final CheckedRows rows;
  private final int clusters;
  private final int dimensions;
  private final SplittableRandom random;
  private List<Subspace> subspaces = List.of();
  private int[] labels = new int[0];
  private double[] distances = new double[0];
  private double cost = Double.POSITIVE_INFINITY;

  ProjectiveFit(CheckedRows rows, int clusters, int dimensions, Run run) {
    this.rows = rows;
    this.clusters = clusters;
    this.dimensions = dimensions;
    random = run.random();
    adoptIfBetter(
        List.of(fitAround(WeightedDraws.draw(rows, null, rows.totalWeight(), 1, random)[0], run)),
        run);
    fillUp(run);
  }

  /** Starts from the subspaces of a partition, which is taken from a fit of as many rows. */
  ProjectiveFit(CheckedRows rows, ProjectiveFit other, Run run) {
    this.rows = rows;
    clusters = other.clusters;
    dimensions = other.dimensions;
    random = run.random();
    adoptIfBetter(fitAll(other.labels, other.subspaces.size(), run), run);
    fillUp(run);
  }

  double cost() {
    return cost;
  }

  /** Adds subspaces near costly rows until there are enough, or none helps. */
  private void fillUp(Run run) {
    while (subspaces.size() < clusters && !isPerfect()) {
      List<Subspace> before = subspaces;
      boolean added = false;
      for (int seed : WeightedDraws.draw(rows, distances, cost, SEEDING_TRIALS, random)) {
        added |=
            adoptIfBetter(
                Stream.concat(before.stream(), Stream.of(fitAround(seed, run))).toList(), run);
      }
      if (!added) {
        return;
      }
    }
  }

  private boolean isPerfect() {
    return subspaces.stream().anyMatch(subspace -> subspace.isRounding(cost / rows.totalWeight()));
  }

  /** The subspace of a row's neighbours, moved to pass through the row. */
  private Subspace fitAround(int seed, Run run) {
    double[] point = Centres.at(rows, new int[] {seed}).point(0);
    double[] fromSeed = new Subspace(point, new double[0][], new double[0], 0).rowCosts(rows, run);
    double wanted = Math.max(dimensions + 1.0, NEIGHBOURHOOD * rows.size() / clusters);
    double[] sorted = fromSeed.clone();
    Arrays.sort(sorted);
    double reach = sorted[(int) Math.min(rows.size(), wanted) - 1];
    Subspace local =
        fit(IntStream.range(0, rows.size()).filter(i -> fromSeed[i] <= reach).toArray(), run);
    return new Subspace(point, local.components(), local.variances(), local.totalVariance());
  }

  /** The subspace of each part that has rows. */
  private List<Subspace> fitAll(int[] parts, int count, Run run) {
    return IntStream.range(0, count)
        .mapToObj(c -> IntStream.range(0, parts.length).filter(i -> parts[i] == c).toArray())
        .filter(members -> members.length > 0)
        .map(members -> fit(members, run))
        .toList();
  }

  private Subspace fit(int[] members, Run run) {
    return Subspace.fit(CheckedRows.of(rows.select(members), run), dimensions, PASSES, run);
  }

  private boolean adoptIfBetter(List<Subspace> candidate, Run run) {
    int[] newLabels = new int[rows.size()];
    double[] newDistances = NearestSubspace.assign(candidate, rows, newLabels, run);
    double newCost = WeightedDraws.total(rows, newDistances);
    if (newCost >= cost) {
      return false;
    }
    subspaces = candidate;
    labels = newLabels;
    distances = newDistances;
    cost = newCost;
    return true;
  }

  /** Iterates until a step gains less than the tolerance, as a share of the cost. */
  ProjectiveFit iterate(int mostSteps, double tolerance, Run run) {
    for (int step = 0; step < mostSteps; step++) {
      double before = cost;
      List<Subspace> fitted = fitAll(labels, subspaces.size(), run);
      // A seed can cost no more than the fit, but has neither the cluster's mean nor its variances.
      cost = step == 0 ? Double.POSITIVE_INFINITY : cost;
      adoptIfBetter(fitted, run);
      fillUp(run);
      if (cost >= before * (1 - tolerance)) {
        break;
      }
    }
    return this;
  }

  /** The subspaces that have rows. */
  ProjectiveModel model() {
    double[] weights = new double[subspaces.size()];
    for (int i = 0; i < labels.length; i++) {
      weights[labels[i]] += rows.weight(i);
    }
    int[] used = IntStream.range(0, weights.length).filter(c -> weights[c] > 0).toArray();
    return new ProjectiveModel(
        Arrays.stream(used).mapToObj(subspaces::get).toArray(Subspace[]::new),
        Arrays.stream(used).mapToDouble(c -> weights[c]).toArray(),
        cost);
  }
}
