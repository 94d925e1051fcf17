package org.coresets.stream;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.RowRater;
import org.coresets.data.CheckedRows;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Thins the rows of a long stream before they reach level 0, in one look at each. A rough solution
 * of the rows so far scores them, as a reduction would. Rows of one group and about one cost share
 * a {@link Lane}, which passes on one of them for each stride of score. The stride grows with the
 * stream, so that the rows kept are several times as many as a summary's, but grow only as log n.
 */
final class Sieve {
  /** The rows kept, in summaries, while the stream grows by a factor of e. */
  private static final int ROWS_PER_SIZE = 8;

  /** Rings of cost, two to each doubling. The mean cost is in ring {@link #MEAN_RING}. */
  private static final int RINGS = 64;

  private static final int MEAN_RING = 20;
  private static final int RING_SHIFT = 51;

  /** The scores of all rows average this. */
  private static final double MEAN_SCORE = 3;

  /** A change of a scale or of the mean cost by this factor calls for a new rough solution. */
  private static final double DRIFT = 1.5;

  private static final int MOST_GROWTH = 8;
  private static final int BATCH_CELLS = 1 << 18;
  private static final int MOST_BATCH_ROWS = 4096;
  private static final int LEAST_BATCH_ROWS = 256;

  /** Less work than this is done before another thread has started. */
  private static final double LEAST_PARALLEL_PRODUCTS = 1 << 24;

  private final Encoding encoding;
  private final ColumnLayout layout;
  private final RowRater rater;
  private final int size;
  private final Run run;
  private final SplittableRandom random;
  private final RowBuffer batch = new RowBuffer();
  private final int[] groups;
  private final double[] costs;
  private final @Nullable Lane[] lanes;

  // Weights are in units of the total at the start, which keeps their products within range.
  private final double unit;
  private final double[] groupWeights;
  private final double[] groupCosts;
  private final double firstMeanCost;

  /** A view of the batch, for whenever it is full. */
  private @Nullable CheckedRows points;

  private Sieve(
      Encoding encoding,
      ColumnLayout layout,
      RowRater rater,
      RowBuffer held,
      CheckedRows heldPoints,
      int size,
      Run run) {
    this.encoding = encoding;
    this.layout = layout;
    this.rater = rater;
    this.size = size;
    int rows =
        Math.max(
            LEAST_BATCH_ROWS,
            Math.min(Math.min(size, MOST_BATCH_ROWS), BATCH_CELLS / layout.width()));
    this.run =
        (double) rows * rater.groups() * encoding.features() < LEAST_PARALLEL_PRODUCTS
            ? run.inline()
            : run;
    random = run.step(1).random();
    groups = new int[rows];
    costs = new double[rows];
    lanes = new Lane[rater.groups() * RINGS];
    unit = heldPoints.totalWeight();
    groupWeights = new double[rater.groups()];
    groupCosts = new double[rater.groups()];
    int[] heldGroups = new int[held.size()];
    double[] heldCosts = new double[held.size()];
    rater.rate(heldPoints, heldGroups, heldCosts, run);
    count(held, heldGroups, heldCosts);
    firstMeanCost = sum(groupCosts);
  }

  /** A sieve for the rows that follow those held, or null if the objective has no use for one. */
  static @Nullable Sieve fit(
      SummaryPlan plan, ColumnLayout layout, Profile profile, RowBuffer held, int size, Run run) {
    Encoding encoding = plan.encoding(layout, profile, held);
    CheckedRows points =
        CheckedRows.allowingMissing(encoding.apply(new BufferRows(held, layout, false)), run);
    return plan.objective(encoding)
        .rater(points, run.step(0))
        .map(rater -> new Sieve(encoding, layout, rater, held, points, size, run))
        .orElse(null);
  }

  /** Where rows wait until they are {@linkplain #sift sifted}. */
  RowBuffer batch() {
    return batch;
  }

  boolean isFull() {
    return batch.size() >= groups.length;
  }

  /**
   * Thins the full batch into the target; or leaves it, and returns false, if the sieve is out of
   * date.
   *
   * @param current the encoding of all rows so far, with those of the batch
   */
  boolean sift(Encoding current, RowBuffer target) {
    // The batch is too large if an interrupt cut the last sifting short.
    if (batch.size() > groups.length || !isLike(current)) {
      return false;
    }
    if (points == null) {
      points =
          CheckedRows.allowingMissing(encoding.apply(new BufferRows(batch, layout, false)), run);
    }
    rater.rate(points, groups, costs, run);
    count(batch, groups, costs);
    double weight = sum(groupWeights);
    double meanCost = sum(groupCosts) / weight;
    if (!(weight < MOST_GROWTH && meanCost <= DRIFT * firstMeanCost)) {
      return false;
    }
    thin(weight, meanCost, target);
    batch.clear();
    return true;
  }

  /** An old encoding would not see a new category, or the first change in a constant column. */
  private boolean isLike(Encoding current) {
    boolean alike = current.features() == encoding.features();
    for (int f = 0; alike && f < encoding.features(); f++) {
      alike =
          current.scale(f) <= DRIFT * encoding.scale(f)
              && encoding.scale(f) <= DRIFT * current.scale(f);
    }
    return alike;
  }

  private void count(RowBuffer rows, int[] groupOf, double[] costOf) {
    double perUnit = 1 / unit;
    for (int i = 0; i < groupOf.length; i++) {
      double weight = rows.weight(i) * perUnit;
      groupWeights[groupOf[i]] += weight;
      groupCosts[groupOf[i]] += weight * costOf[i];
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /**
   * A row's score has a part for its cost, its group's cost, its group's smallness and its weight.
   */
  private void thin(double weight, double meanCost, RowBuffer target) {
    double perCost = meanCost > 0 ? 1 / meanCost : 0;
    double[] base = new double[groupWeights.length];
    for (int g = 0; g < base.length; g++) {
      base[g] = (groupCosts[g] * perCost + 0.5 * weight / base.length) / groupWeights[g] + 0.5;
    }
    double perStride = (double) ROWS_PER_SIZE * size / (MEAN_SCORE * weight) / unit;
    int innerRing = ring(firstMeanCost) - MEAN_RING;
    for (int i = 0; i < groups.length; i++) {
      double mass = batch.weight(i) * perStride * (costs[i] * perCost + base[groups[i]]);
      int ring = Math.max(0, ring(costs[i]) - innerRing);
      if (mass < 0.5 && ring < RINGS) {
        Lane lane = lane(groups[i] * RINGS + ring);
        if (lane.offer(batch, i, mass, random) >= 1) {
          lane.moveTo(target);
        }
      } else {
        batch.copyTo(target, i, batch.weight(i));
      }
    }
  }

  /** The exponent and the leading bit: a cheap logarithm. */
  private static int ring(double cost) {
    return (int) (Double.doubleToRawLongBits(cost) >> RING_SHIFT);
  }

  private Lane lane(int index) {
    Lane lane = lanes[index];
    if (lane == null) {
      lane = new Lane();
      lanes[index] = lane;
    }
    return lane;
  }

  /** Copies all rows that wait here, and keeps them. */
  void copyTo(RowBuffer target) {
    for (Lane lane : lanes) {
      if (lane != null) {
        lane.copyTo(target);
      }
    }
    for (int i = 0; i < batch.size(); i++) {
      batch.copyTo(target, i, batch.weight(i));
    }
  }

  long rowsHeld() {
    return batch.size()
        + Arrays.stream(lanes).filter(lane -> lane != null && !lane.isEmpty()).count();
  }
}
