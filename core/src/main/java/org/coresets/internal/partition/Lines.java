package org.coresets.internal.partition;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.check.Heap;
import org.coresets.run.Run;

/**
 * Line snapping, after Har-Peled and Kushal (2005). Rays fan out from each rough centre, and a row
 * belongs to the one nearest in direction. Each ray is cut into batches of equal error, so that,
 * unlike rings, their number does not depend on how far the rows reach. One row, drawn by weight,
 * stands for each batch.
 */
public final class Lines implements Sampler {
  /** The error of a batch is sought down to 2 to this power. */
  private static final double FINEST = -256;

  private static final int BISECTIONS = 15;

  private final CheckedRows rows;
  private final int[] labels;
  private final boolean squared;
  private final int columns;

  /** The rows by ascending distance from their centres. */
  private final int[] order;

  /** In that order, each row less its centre, in units of the greatest distance. */
  private final double[] offsets;

  private final double[] shares;

  /**
   * Lines for rows at the given distances, not squared, from the centres that the labels name.
   *
   * @param squared whether the cost is the squared distance
   */
  public Lines(
      CheckedRows rows, double[][] centres, int[] labels, double[] distances, boolean squared) {
    this.rows = rows;
    this.labels = labels;
    this.squared = squared;
    columns = rows.columns();
    Heap.require(rows.size() * (8.0 * columns + 32), "Snapping " + rows.size() + " rows to lines");
    // The upper half of a double's bits orders it to six digits.
    long[] keys = new long[rows.size()];
    Arrays.setAll(keys, i -> Double.doubleToLongBits(distances[i]) >> 32 << 32 | i);
    Arrays.sort(keys);
    order = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    shares = Arrays.stream(order).mapToDouble(i -> rows.weight(i) / rows.totalWeight()).toArray();
    offsets = new double[Math.multiplyExact(order.length, columns)];
    double unit = Math.max(distances[order[order.length - 1]], Double.MIN_NORMAL);
    Row row = new Row();
    for (int place = 0; place < order.length; place++) {
      rows.read(order[place], row);
      double[] point = row.isSparse() ? row.toArray(columns) : row.values();
      for (int j = 0; j < columns; j++) {
        offsets[place * columns + j] = (point[j] - centres[labels[order[place]]][j]) / unit;
      }
    }
  }

  @Override
  public Coreset draw(int size, Run run) {
    Parts rays = rays(size, run);
    int[] batches = new int[order.length];
    // In the offsets' units, no batch's error exceeds 1.
    double fits = 1;
    double tooFine = FINEST;
    for (int step = 0; step < BISECTIONS; step++) {
      double power = (fits + tooFine) / 2;
      if (cut(rays, Math.pow(2, power), size, batches)) {
        fits = power;
      } else {
        tooFine = power;
      }
      run.stage("Cutting the lines").report((step + 1.0) / BISECTIONS);
    }
    cut(rays, Math.pow(2, fits), size, batches);
    int[] byRow = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      byRow[order[place]] = batches[place];
    }
    return Objects.requireNonNull(Parts.byKey(rows, i -> byRow[i], size, run)).draw(1, run);
  }

  /**
   * The rays, by place in the order. They pass through the cells of a cube's faces, which have
   * about as many cells along an edge as a ray can have batches.
   */
  private Parts rays(int size, Run run) {
    Parts rays = Parts.byKey(rows, place -> ray(place, 1), size, run);
    if (rays == null) {
      throw new IllegalArgumentException(
          "The rows lie along more than %d lines, and each needs a row: raise the size, or choose another method"
              .formatted(size));
    }
    for (int cells = 2; columns > 1; cells += (cells + 1) / 3) {
      int edge = cells;
      Parts finer = Parts.byKey(rows, place -> ray(place, edge), size / edge, run);
      if (finer == null) {
        break;
      }
      rays = finer;
    }
    return rays;
  }

  private long ray(int place, int edge) {
    int start = place * columns;
    int longest = 0;
    for (int j = 1; j < columns; j++) {
      longest = Math.abs(offsets[start + j]) > Math.abs(offsets[start + longest]) ? j : longest;
    }
    double reach = columns == 0 ? 0 : offsets[start + longest];
    long key = ((long) labels[order[place]] * columns + longest) * 2 + (reach < 0 ? 1 : 0);
    for (int j = 0; j < columns; j++) {
      int cell = (int) ((offsets[start + j] / reach + 1) / 2 * edge);
      key = key * edge + Math.min(cell, edge - 1);
    }
    return key;
  }

  /**
   * Walks outwards, and starts a new batch on a ray where its last would exceed the error. That is
   * the sum of squares around the batch's mean, or the bound that it gives on the sum of distances.
   *
   * @return whether there are no more batches than the size
   */
  private boolean cut(Parts rays, double mostError, int size, int[] batches) {
    int count = rays.count();
    int[] open = IntStream.range(0, count).toArray();
    double[] weights = new double[count];
    double[] squares = new double[count];
    double[][] means = new double[count][columns];
    for (int place = 0; place < order.length && count <= size; place++) {
      int ray = rays.of(place);
      double[] mean = means[ray];
      double gap = 0;
      for (int j = 0; j < columns; j++) {
        double difference = offsets[place * columns + j] - mean[j];
        gap += difference * difference;
      }
      double share = Math.max(shares[place], Double.MIN_NORMAL);
      double pull = share / (weights[ray] + share);
      squares[ray] += weights[ray] * pull * gap;
      weights[ray] += share;
      if (squares[ray] * (squared ? 1 : weights[ray]) > mostError) {
        open[ray] = count++;
        weights[ray] = share;
        squares[ray] = 0;
        pull = 1;
      }
      for (int j = 0; j < columns; j++) {
        mean[j] += pull * (offsets[place * columns + j] - mean[j]);
      }
      batches[place] = open[ray];
    }
    return count <= size;
  }
}
