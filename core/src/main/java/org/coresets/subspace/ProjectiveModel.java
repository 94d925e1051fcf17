package org.coresets.subspace;

import java.io.Serializable;
import java.util.List;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.SingleRow;
import org.coresets.run.Run;

/**
 * Several affine subspaces. A row belongs to the nearest, and its cost is its squared distance from
 * it. Immutable and thread-safe.
 */
public final class ProjectiveModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  private final Subspace[] subspaces;
  private final double[] clusterWeights;
  private final double trainingCost;

  ProjectiveModel(Subspace[] subspaces, double[] clusterWeights, double trainingCost) {
    this.subspaces = subspaces;
    this.clusterWeights = clusterWeights;
    this.trainingCost = trainingCost;
  }

  /** The subspace of each cluster. */
  public List<Subspace> subspaces() {
    return List.of(subspaces);
  }

  /** Each cluster's weight among the rows that were fitted. */
  public double[] clusterWeights() {
    return clusterWeights.clone();
  }

  /** The cost of the rows that were fitted. */
  public double trainingCost() {
    return trainingCost;
  }

  /** The cluster of a dense or sparse row. */
  public int nearest(Row row) {
    NearestSubspace search = new NearestSubspace(subspaces());
    search.squaredDistance(SingleRow.check(row, subspaces[0].columns()));
    return search.nearest();
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    Require.columns(subspaces[0].columns(), rows.columns(), "The data");
    return NearestSubspace.assign(subspaces(), rows, new int[rows.size()], run);
  }
}
