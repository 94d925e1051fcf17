package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/** Sparse centres, with every row's nearest one and its squared distance. More can be added. */
public final class SparseAssignment {
  private final CheckedRows rows;
  private final int[] labels;
  private final double[] distances;
  private SparseVectors centres;

  /** Assigns all rows in one pass. */
  public SparseAssignment(CheckedRows rows, SparseCentres centres, Run run) {
    this.rows = rows;
    this.centres = centres.vectors;
    labels = new int[rows.size()];
    distances = new double[rows.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    centres.lower(rows, 0, labels, distances, run);
  }

  /** The same for centres that are yet to be indexed. */
  public SparseAssignment(CheckedRows rows, SparseVectors centres, Run run) {
    this(rows, new SparseCentres(centres), run);
  }

  /** Adds centres, in one pass. */
  void add(SparseVectors added, Run run) {
    new SparseCentres(added).lower(rows, centres.count(), labels, distances, run);
    centres = centres.plus(added);
  }

  /** Drops the centres that no row is nearest to. */
  public SparseAssignment dropEmpty() {
    double[] weights = clusterWeights();
    int[] kept = IntStream.range(0, weights.length).filter(c -> weights[c] > 0).toArray();
    if (kept.length < weights.length) {
      Arrays.setAll(labels, i -> Arrays.binarySearch(kept, labels[i]));
      centres = centres.select(kept);
    }
    return this;
  }

  /** The first of the rows that are farthest from their centre. */
  int farthest() {
    return IntStream.range(0, distances.length)
        .reduce(0, (far, i) -> distances[i] > distances[far] ? i : far);
  }

  public CheckedRows rows() {
    return rows;
  }

  public SparseVectors centres() {
    return centres;
  }

  public int clusters() {
    return centres.count();
  }

  /** The live array. A caller that is done with the assignment may reuse it. */
  public int[] labels() {
    return labels;
  }

  /** The live array. A caller that is done with the assignment may reuse it. */
  public double[] distances() {
    return distances;
  }

  public double[] clusterWeights() {
    return SparseMeans.weights(rows, labels, clusters());
  }

  /** The weighted sum of squared distances. */
  public double cost() {
    return WeightedDraws.total(rows, distances);
  }
}
