package org.coresets.mixture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Ways to start EM, and to add and remove components. Thread-safe. */
final class ComponentEdits {
  private static final int SEEDING_TRIALS = 2;

  /** Below this, the other components' memberships are lost to rounding. */
  private static final double RESOLVED_REST = 1e-9;

  private final Iterations iterations;
  private final Slabs slabs;
  private final Points points;

  private final BitSet wildRows;

  /** The points of the other rows; null unless there are both kinds. */
  private final @Nullable Points tame;

  /** The points stand for the rows that the iterations run on. */
  ComponentEdits(Iterations iterations, CheckedRows points, BitSet wildRows, Run run) {
    this.iterations = iterations;
    this.slabs = iterations.slabs();
    this.points = Points.cached(points);
    this.wildRows = wildRows;
    int[] others = IntStream.range(0, points.size()).filter(i -> !wildRows.get(i)).toArray();
    tame =
        wildRows.isEmpty() || others.length == 0
            ? null
            : Points.cached(CheckedRows.of(points.select(others), run));
  }

  /** The components of the partition that k-means++ seeds make. */
  PartialMixture seed(int count, Run run) {
    Centres seeds = new Centres(Seeding.greedy(points, count, SEEDING_TRIALS, run));
    return start(Assignment.of(points, seeds, run).labels(), seeds.count(), run);
  }

  /**
   * The same, but every other start gives all wild rows one component. Seeding would spend one on
   * each of them, and leave too few for the clusters.
   */
  PartialMixture seed(int count, int number, Run run) {
    if (tame == null || count == 1 || number % 2 == 1) {
      return seed(count, run);
    }
    Centres seeds = new Centres(Seeding.greedy(tame, count - 1, SEEDING_TRIALS, run));
    int[] labels = Assignment.of(points, seeds, run).labels();
    wildRows.stream().forEach(row -> labels[row] = seeds.count());
    return start(labels, seeds.count() + 1, run);
  }

  private PartialMixture start(int[] labels, int count, Run run) {
    Iterations.Memberships partition =
        (slab, space) -> {
          for (double[] memberships : space.memberships) {
            Arrays.fill(memberships, 0);
          }
          for (int i = 0; i < slab.size; i++) {
            space.memberships[labels[slab.from + i]][i] = 1;
          }
        };
    return PartialMixture.start(iterations.estimate(partition, count, run));
  }

  /** Cuts a random component in two, between two of its rows. Heavy ones are cut more often. */
  PartialMixture split(Components components, Run run) {
    int count = components.count();
    Densities densities = new Densities(slabs.layout, components);
    SplittableRandom random = run.random();
    int parent = drawByRoot(components.shares, random);
    double[] memberships = membershipsOf(parent, densities, count, run);
    int first = drawRow(memberships, random);
    if (first < 0) {
      return PartialMixture.start(components);
    }
    Assignment sides = Assignment.of(points, Centres.at(points.rows(), first), run);
    double[] distances = sides.distances();
    Arrays.setAll(distances, i -> memberships[i] * Math.sqrt(distances[i]));
    int second = drawRow(distances, random);
    if (second < 0) {
      return PartialMixture.start(components);
    }
    int[] labels = Assignment.of(points, poles(first, second, random), run).labels();
    Iterations.Memberships cut =
        (slab, space) -> {
          for (int i = 0; i < slab.size; i++) {
            space.memberships[1][i] = memberships[slab.from + i] * labels[slab.from + i];
            space.memberships[0][i] = memberships[slab.from + i] - space.memberships[1][i];
          }
        };
    double[][] origins = {components.means[parent], components.means[parent]};
    Components halves = iterations.estimate(cut, origins, run);
    return PartialMixture.start(
        halves.count() < 2 ? components : components.replacing(parent, halves));
  }

  /** The two rows, or half the time two points that differ in just one column as the rows do. */
  private Centres poles(int first, int second, SplittableRandom random) {
    Centres rows = Centres.at(points.rows(), first, second);
    if (random.nextBoolean()) {
      return rows;
    }
    double[] gaps = new double[points.rows().columns()];
    Arrays.setAll(gaps, j -> Math.abs(rows.point(0)[j] - rows.point(1)[j]));
    int column = drawByRoot(gaps, random);
    double[] moved = rows.point(0).clone();
    moved[column] = rows.point(1)[column];
    return new Centres(new double[][] {rows.point(0), moved});
  }

  /** An index in proportion to the square root of its size. */
  private static int drawByRoot(double[] sizes, SplittableRandom random) {
    double mark = random.nextDouble() * Arrays.stream(sizes).map(Math::sqrt).sum();
    int index = 0;
    while (index < sizes.length - 1 && (mark -= Math.sqrt(sizes[index])) > 0) {
      index++;
    }
    return index;
  }

  /** A row in proportion to weight times chance; -1 if none has any. */
  private int drawRow(double[] chances, SplittableRandom random) {
    double total = WeightedDraws.total(points.rows(), chances);
    return total > 0 ? WeightedDraws.draw(points.rows(), chances, total, 1, random)[0] : -1;
  }

  private double[] membershipsOf(int component, Densities densities, int count, Run run) {
    double[] memberships = new double[slabs.size()];
    return slabs.reduce(
        run,
        count,
        () -> memberships,
        (slab, space, all) -> {
          densities.expect(slab, space);
          for (int i = 0; i < slab.size; i++) {
            double membership = space.memberships[component][i];
            all[slab.from + i] = membership > RESOLVED_REST ? membership : 0;
          }
        },
        (left, right) -> left);
  }

  /** Removes the component without which the log-likelihood would fall least. */
  PartialMixture prune(Components components, Run run) {
    int count = components.count();
    Densities densities = new Densities(slabs.layout, components);
    double[] losses =
        slabs.reduce(
            run,
            count,
            () -> new double[count],
            (slab, space, sums) -> {
              densities.expect(slab, space);
              for (int c = 0; c < count; c++) {
                sums[c] += loss(c, count, slab, space);
              }
            },
            Parallel::add);
    int least = 0;
    for (int c = 0; c < count; c++) {
      // The others' shares grow to fill the gap.
      losses[c] += points.rows().totalWeight() * Math.log1p(-Math.min(components.shares[c], 0.999));
      least = losses[c] < losses[least] ? c : least;
    }
    return PartialMixture.start(components.without(least));
  }

  private static double loss(int component, int count, Slab slab, Workspace space) {
    double loss = 0;
    for (int i = 0; i < slab.size; i++) {
      double membership = space.memberships[component][i];
      double rowLoss = membership;
      if (1 - membership < RESOLVED_REST) {
        double second = -Double.MAX_VALUE;
        for (int c = 0; c < count; c++) {
          second = c == component ? second : Math.max(second, space.scores[c][i]);
        }
        rowLoss = space.top[i] - second;
      } else if (membership > 0.05) {
        rowLoss = -Math.log(1 - membership);
      }
      loss += slab.weights[i] * rowLoss;
    }
    return loss;
  }
}
