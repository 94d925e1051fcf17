package org.coresets.clustering;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.UnitRows;
import org.coresets.internal.sparse.SparseAssignment;
import org.coresets.internal.sparse.SparseForm;
import org.coresets.internal.sparse.SparseKMeans;
import org.coresets.internal.sparse.SparseVectors;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;

/**
 * Spherical k-means on some rows. Those of zeros are set aside: they move no centre, and count for
 * the first cluster at a cost of 1.
 */
final class CosineKMeans {
  /** The plain solver has done the most, and a pass at large k takes a good share of its time. */
  private static final int MANY_CLUSTERS = 64;

  private static final int PASSES_FOR_MANY = 2;

  /** The rows that have a direction, in the form that is fastest for them. */
  private final CheckedRows directed;

  private final double zeroWeight;

  private CosineKMeans(CheckedRows directed, double zeroWeight) {
    this.directed = SparseForm.fastest(directed);
    this.zeroWeight = zeroWeight;
  }

  /** Refuses rows that are all zeros. */
  static CosineKMeans on(Rows rows, Run run) {
    return ifDirected(rows, run)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Every row is all zeros, so none has a direction to cluster by cosine"));
  }

  private static Optional<CosineKMeans> ifDirected(Rows given, Run run) {
    CheckedRows rows = CheckedRows.of(given, run);
    double[] zeros = PerRow.map(rows, run, () -> (i, row) -> CosineMetric.isZero(row) ? 1 : 0);
    int[] kept = IntStream.range(0, zeros.length).filter(i -> zeros[i] == 0).toArray();
    if (kept.length == 0) {
      return Optional.empty();
    }
    CheckedRows directed =
        kept.length == zeros.length ? rows : CheckedRows.of(rows.select(kept), run);
    return Optional.of(new CosineKMeans(directed, WeightedDraws.total(rows, zeros)));
  }

  ClusterModel fit(int clusters, int restarts, Run run) {
    CheckedRows unit = UnitRows.of(directed);
    if (unit.isSparse()) {
      return model(new SparseKMeans(clusters, true).fit(unit, restarts, run));
    }
    double[][] means = KMeans.of(clusters).withRestarts(restarts).fit(unit, run).centres();
    Arrays.stream(means).forEach(CosineMetric::direction);
    boolean few = clusters < MANY_CLUSTERS;
    Alternation fit = new Alternation(CosineMetric.INSTANCE.over(directed, few), means, run);
    return model(few ? fit.converge(run) : fit.iterate(PASSES_FOR_MANY, 0, run));
  }

  /** The model after up to so many iterations over these rows. */
  ClusterModel polish(ClusterModel start, int passes, Run run) {
    if (directed.isSparse()) {
      SparseVectors centres = SparseVectors.of(start.centreRows(), run.inline());
      return model(
          new SparseKMeans(start.clusters(), true)
              .polish(centres, UnitRows.of(directed), passes, run));
    }
    Space space = CosineMetric.INSTANCE.over(directed, false);
    return model(new Alternation(space, start.centres(), run).iterate(passes, 0, run));
  }

  /** Centres from one run of seeding by cost. Rows that are all zeros cost the same at any. */
  static Solution seed(CheckedRows rows, int clusters, Run run) {
    Optional<CosineKMeans> some = ifDirected(rows, run);
    if (some.isEmpty()) {
      double[][] anyCentre = {CosineMetric.direction(new double[rows.columns()])};
      return new Alternation(CosineMetric.INSTANCE.over(rows, false), anyCentre, run)
          .model(CosineMetric.INSTANCE, 0);
    }
    KMeansModel seeds =
        KMeans.of(clusters).withRestarts(1).seed(UnitRows.of(some.get().directed), run);
    return some.get().model(seeds.centreRows(), seeds.clusterWeights(), seeds.trainingCost() / 2);
  }

  private ClusterModel model(SparseAssignment fit) {
    return model(fit.centres().rows(), fit.clusterWeights(), fit.cost() / 2);
  }

  private ClusterModel model(Alternation fit) {
    return model(Rows.of(fit.centres()), fit.totals().weights(), fit.cost());
  }

  private ClusterModel model(Rows centres, double[] weights, double cost) {
    weights[0] += zeroWeight;
    return ClusterModel.of(CosineMetric.INSTANCE, centres, weights, cost + zeroWeight);
  }
}
