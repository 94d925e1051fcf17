package org.coresets.internal.partition;

import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/**
 * Chen's sampling (2009). Around each rough centre lie a ball of the typical distance and rings
 * that each double the radius. Every ring that has rows yields equally many draws.
 */
public final class Rings implements Sampler {
  private final CheckedRows rows;
  private final int[] labels;
  private final double[] distances;
  private final double innerRadius;

  /** Rings for rows at the given distances, not squared, from the centres that the labels name. */
  public Rings(CheckedRows rows, int[] labels, double[] distances, double innerRadius) {
    this.rows = rows;
    this.labels = labels;
    this.distances = distances;
    this.innerRadius = Math.max(innerRadius, Double.MIN_NORMAL);
  }

  @Override
  public Coreset draw(int size, Run run) {
    Parts parts = parts(size, run);
    return parts.draw(size / parts.count(), run);
  }

  /** The rings as parts. Refuses a size that cannot hold a row of each. */
  Parts parts(int size, Run run) {
    Parts parts = Objects.requireNonNull(Parts.byKey(rows, this::key, Integer.MAX_VALUE, run));
    if (parts.count() > size) {
      throw new IllegalArgumentException(
          "The rows lie in %d rings, and each needs a row: raise the size from %d, or choose another method"
              .formatted(parts.count(), size));
    }
    return parts;
  }

  CheckedRows rows() {
    return rows;
  }

  int centre(int row) {
    return labels[row];
  }

  /** Names the row's centre and ring. */
  long key(int row) {
    return (long) labels[row] * (Double.MAX_EXPONENT + 3) + ring(row);
  }

  /** The outer radius of the row's ring. */
  double radius(int row) {
    return Math.scalb(innerRadius, ring(row));
  }

  private int ring(int row) {
    return Math.max(0, Math.getExponent(distances[row] / innerRadius) + 1);
  }
}
