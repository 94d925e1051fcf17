package org.coresets.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * The algorithm of Badoiu and Clarkson: find the smallest ball around a few rows, the core, add the
 * row farthest from its centre, and repeat until that row is nearly inside.
 *
 * <p>The centre is a mixture of the core. The mixture's variance is at most the squared radius of
 * any ball around the core, and equal to it at the optimum, so it certifies the result.
 */
final class CoreBall {
  /** The core's own ball is solved to this share of its squared radius. */
  private static final double TOLERANCE = 1e-10;

  private static final int MOST_STEPS_PER_CORE_ROW = 2000;

  private final Space space;
  private final List<Integer> indices = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();

  /** Squared distances from each row of the core to the earlier ones. */
  private final List<double[]> gaps = new ArrayList<>();

  private double[] shares = {};
  private double[] centre;
  private double squaredLowerBound;
  private double squaredRadius;

  /** Grows the core until the radius is within 1 + ε of the least, or the core has so many rows. */
  CoreBall(CheckedRows rows, double epsilon, int mostRows, Run run) {
    space = QuadraticMetric.EUCLIDEAN.over(rows, false);
    centre = Seeds.points(rows, 0)[0];
    int farthest = farthest(run);
    while (indices.size() < mostRows && !indices.contains(farthest)) {
      add(farthest);
      solve(run);
      farthest = farthest(run);
      if (radius() <= (1 + epsilon) * lowerBound()) {
        break;
      }
    }
  }

  private int farthest(Run run) {
    double[] distances =
        space.costs(new double[][] {centre}, run.stage("Finding the farthest row"));
    int farthest = Seeding.farthest(distances);
    squaredRadius = distances[farthest];
    return farthest;
  }

  private void add(int row) {
    double[] point = Seeds.points(space.rows(), row)[0];
    gaps.add(points.stream().mapToDouble(other -> Centres.distance(point, other)).toArray());
    points.add(point);
    indices.add(row);
    shares = Arrays.copyOf(shares, points.size());
    shares[0] = points.size() == 1 ? 1 : shares[0];
  }

  private double gap(int a, int b) {
    return a == b ? 0 : gaps.get(Math.max(a, b))[Math.min(a, b)];
  }

  /** Moves share from the nearest row that has some to the farthest row, by the best amount. */
  private void solve(Run run) {
    int size = shares.length;
    // A row's mean gap is its squared distance from the centre, plus the variance.
    double[] meanGaps = new double[size];
    Arrays.setAll(
        meanGaps, a -> IntStream.range(0, size).mapToDouble(b -> shares[b] * gap(a, b)).sum());
    for (long step = 0; step < (long) MOST_STEPS_PER_CORE_ROW * size; step++) {
      run.stopIfInterrupted();
      int far = Seeding.farthest(meanGaps);
      int near = far;
      for (int a = 0; a < size; a++) {
        near = shares[a] > 0 && meanGaps[a] < meanGaps[near] ? a : near;
      }
      double slack = meanGaps[far] - meanGaps[near];
      if (slack <= TOLERANCE * meanGaps[far]) {
        break;
      }
      double moved = Math.min(shares[near], slack / (2 * gap(far, near)));
      shares[far] += moved;
      shares[near] -= moved;
      for (int a = 0; a < size; a++) {
        meanGaps[a] += moved * (gap(a, far) - gap(a, near));
      }
    }
    squaredLowerBound =
        IntStream.range(0, size).mapToDouble(a -> shares[a] * meanGaps[a]).sum() / 2;
    centre = mixture();
  }

  /** Summed as offsets from one row, which keeps the digits that matter. */
  private double[] mixture() {
    double[] origin = points.get(0);
    double[] offset = new double[origin.length];
    for (int a = 1; a < shares.length; a++) {
      double[] point = points.get(a);
      for (int j = 0; j < offset.length; j++) {
        offset[j] += shares[a] * (point[j] - origin[j]);
      }
    }
    return Parallel.add(offset, origin);
  }

  double[] centre() {
    return centre;
  }

  double radius() {
    return Math.sqrt(squaredRadius);
  }

  double lowerBound() {
    return Math.sqrt(Math.min(squaredLowerBound, squaredRadius));
  }

  /** The core, each row with the weight of the rows that are nearest to it. */
  Coreset coreset(Run run) {
    CheckedRows rows = space.rows();
    Centres core = new Centres(points.toArray(new double[0][]));
    double[] weights = Assignment.of(Points.streamed(rows), core, run).totals(run).weights();
    int[] kept = IntStream.range(0, weights.length).filter(a -> weights[a] > 0).toArray();
    return Coreset.of(
        rows,
        Arrays.stream(kept).map(indices::get).toArray(),
        Arrays.stream(kept).mapToDouble(a -> weights[a]).toArray());
  }
}
