package org.coresets.kmeans;

import org.coresets.data.CheckedRows;
import org.coresets.internal.sparse.SparseAssignment;
import org.coresets.internal.sparse.SparseKMeans;
import org.coresets.internal.sparse.SparseMeans;
import org.coresets.internal.sparse.SparseSeeding;
import org.coresets.internal.sparse.SparseVectors;
import org.coresets.run.Run;

/** What {@link KMeans} does on wide sparse rows, whose centres are sparse too. */
final class SparsePath {
  private SparsePath() {}

  static KMeansModel fit(CheckedRows rows, int clusters, int restarts, Run run) {
    return new KMeansModel(new SparseKMeans(clusters, false).fit(rows, restarts, run));
  }

  static KMeansModel polish(KMeansModel model, CheckedRows rows, int passes, Run run) {
    SparseVectors centres = SparseVectors.of(model.centreRows(), run.inline());
    return new KMeansModel(
        new SparseKMeans(model.clusters(), false).polish(centres, rows, passes, run));
  }

  static KMeansModel seed(CheckedRows rows, int clusters, int restarts, Run run) {
    return new KMeansModel(SparseSeeding.bestOf(rows, clusters, restarts, run));
  }

  static KMeansModel ofPartition(CheckedRows rows, int[] parts, int count, Run run) {
    SparseVectors means = SparseMeans.of(rows, parts, count, run);
    return new KMeansModel(new SparseAssignment(rows, means, run).dropEmpty());
  }
}
