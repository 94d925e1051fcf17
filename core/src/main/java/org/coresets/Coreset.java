package org.coresets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;

/**
 * Some rows of a data set, each once and in their original order, with new weights. Immutable. It
 * refers to its source and copies no cells.
 */
public final class Coreset {
  private final Rows source;
  private final int[] indices;
  private final double[] weights;

  private Coreset(Rows source, int[] indices, double[] weights) {
    this.source = source;
    this.indices = indices;
    this.weights = weights;
  }

  /**
   * The given rows of the source with the given positive weights. The rows may come in any order;
   * the weights of a row that is named more than once add up.
   */
  public static Coreset of(Rows source, int[] indices, double[] weights) {
    Rows chosen = source.select(indices).withWeights(weights);
    long[] order = new long[indices.length];
    Arrays.setAll(order, i -> (long) indices[i] << 32 | i);
    Arrays.sort(order);
    int[] distinct = new int[order.length];
    double[] sums = new double[order.length];
    int count = 0;
    for (long key : order) {
      int i = (int) key;
      if (!(weights[i] > 0 && Double.isFinite(weights[i]))) {
        Require.positive(weights[i], "The coreset weight of " + chosen.describeRow(i));
      }
      if (count == 0 || distinct[count - 1] != indices[i]) {
        distinct[count++] = indices[i];
      }
      sums[count - 1] += weights[i];
    }
    return new Coreset(source, Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count));
  }

  /** All rows with their own weights. */
  static Coreset whole(CheckedRows rows) {
    int[] indices = IntStream.range(0, rows.size()).toArray();
    return new Coreset(rows, indices, Arrays.stream(indices).mapToDouble(rows::weight).toArray());
  }

  /** This coreset of checked rows, as one of the rows that were checked. */
  Coreset tracedTo(Rows original, CheckedRows checked) {
    return new Coreset(original, Arrays.stream(indices).map(checked::sourceRow).toArray(), weights);
  }

  /** The number of rows kept. */
  public int size() {
    return indices.length;
  }

  /** The data that was summarised. */
  public Rows source() {
    return source;
  }

  /** The kept rows with their new weights, as a view of the source. */
  public Rows rows() {
    return source.select(indices).withWeights(weights);
  }

  /** The source's index of each kept row, ascending. */
  public int[] indices() {
    return indices.clone();
  }

  /** The new weight of each kept row. */
  public double[] weights() {
    return weights.clone();
  }

  /** The sum of the new weights. */
  public double totalWeight() {
    return Arrays.stream(weights).sum();
  }

  /** The same rows, with all weights multiplied by one factor so that they sum to the total. */
  public Coreset scaledTo(double total) {
    double factor = Require.positive(total, "The total weight") / totalWeight();
    return new Coreset(source, indices, Arrays.stream(weights).map(w -> w * factor).toArray());
  }

  @Override
  public String toString() {
    return "Coreset of " + size() + " rows out of " + source.size();
  }
}
