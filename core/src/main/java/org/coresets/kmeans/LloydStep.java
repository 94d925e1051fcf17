package org.coresets.kmeans;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.rows.UnitRows;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * <em>For adapters.</em> One of Lloyd's iterations over rows that come in parts, such as a
 * cluster's partitions. Not thread-safe. It is serialisable, to travel between the machines of one
 * job, and not for storage.
 */
public final class LloydStep implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[][] start;
  private final boolean cosine;
  private final double[] weights;

  /** Each cluster's weighted sum of offsets from its centre, which keeps the digits that matter. */
  private final double[][] pulls;

  private double startCost;
  private transient @Nullable Centres search;

  private LloydStep(double[][] start, boolean cosine) {
    this.cosine = cosine;
    this.start = start;
    weights = new double[start.length];
    pulls = new double[start.length][start[0].length];
  }

  /** A step from these centres that has seen no rows. */
  public static LloydStep from(double[][] centres) {
    return new LloydStep(checkedCopy(centres), false);
  }

  /** The same for the cost 1 - cosine, under which rows and centres count at unit length. */
  public static LloydStep byCosine(double[][] centres) {
    return new LloydStep(atUnitLength(checkedCopy(centres)), true);
  }

  private static double[][] checkedCopy(double[][] centres) {
    Require.atLeast(1, centres.length, "The number of centres");
    CheckedRows.of(Rows.of(centres), Run.seeded(0).inline());
    return Vectors.copy(centres);
  }

  private static double[][] atUnitLength(double[][] points) {
    for (double[] point : points) {
      // Where a cluster's rows cancel, any direction costs the same.
      if (!UnitRows.normalise(point, point.length)) {
        point[0] = 1;
      }
    }
    return points;
  }

  /** Adds each row to its nearest centre's cluster. */
  public void add(Rows part, Run run) {
    Require.columns(start[0].length, part.columns(), "The data");
    if (IntStream.range(0, part.size()).allMatch(row -> part.weight(row) == 0)) {
      return;
    }
    if (search == null) {
      search = new Centres(start);
    }
    CheckedRows checked = CheckedRows.of(part, run);
    CheckedRows rows = cosine ? UnitRows.of(checked) : checked;
    Assignment assignment = Assignment.of(Points.streamed(rows), search, run);
    startCost += assignment.cost();
    int[] labels = assignment.labels();
    double[] added = new double[start.length];
    Row row = new Row();
    for (int i = 0; i < labels.length; i++) {
      rows.read(i, row);
      double weight = rows.weight(i);
      double[] pull = pulls[labels[i]];
      added[labels[i]] += weight;
      if (row.isSparse()) {
        row.addTo(pull, weight);
      } else {
        double[] centre = start[labels[i]];
        for (int j = 0; j < pull.length; j++) {
          pull[j] += weight * (row.value(j) - centre[j]);
        }
      }
    }
    for (int c = 0; c < start.length; c++) {
      weights[c] += added[c];
      if (rows.isSparse() && added[c] > 0) {
        Vectors.addTo(pulls[c], start[c], -added[c]);
      }
    }
  }

  /**
   * Adds the rows that another step has seen.
   *
   * @throws IllegalArgumentException if it started from other centres
   */
  public void merge(LloydStep other) {
    if (cosine != other.cosine || !Arrays.deepEquals(start, other.start)) {
      throw new IllegalArgumentException("Steps that start from different centres cannot merge");
    }
    Vectors.addTo(weights, other.weights, 1);
    Vectors.add(pulls, other.pulls);
    startCost += other.startCost;
  }

  /** The clusters' means. A centre that has won no row stays where it was. */
  public double[][] centres() {
    return cosine ? atUnitLength(means()) : means();
  }

  private double[][] means() {
    double[][] means = Vectors.copy(start);
    for (int c = 0; c < means.length; c++) {
      if (weights[c] > 0) {
        Vectors.addTo(means[c], pulls[c], 1 / weights[c]);
      }
    }
    return means;
  }

  /**
   * The rows' weighted cost at their clusters' new centres. Assigning them anew can only lower it.
   */
  public double cost() {
    double[][] means = means();
    double cost = cosine ? 0 : startCost;
    for (int c = 0; c < means.length; c++) {
      cost +=
          cosine
              ? weights[c] * (1 - Math.sqrt(Vectors.dot(means[c], means[c])))
              : -weights[c] * Centres.distance(start[c], means[c]);
    }
    return Math.max(0, cost);
  }
}
