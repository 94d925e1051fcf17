package org.coresets.clustering;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Cluster centres under the cost that they were fitted for, with the weight and cost of the rows
 * that they were fitted on. Immutable.
 */
public final class ClusterModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  /** Null for the L1 distance. */
  private final @Nullable Divergence divergence;

  // As in MahalanobisMap; empty for other costs.
  private final double[] whiteningMean;
  private final double[][] whiteningAxes;

  private final double[][] centres;
  private final double[] clusterWeights;
  private final double trainingCost;

  /** What each centre adds to the cost. */
  private final double price;

  /** Whether the cost is the greatest distance, and not a sum. */
  private final boolean radius;

  private final transient Metric metric;
  private transient volatile @Nullable CentreSearch search;

  private ClusterModel(
      Metric metric,
      double[][] centres,
      double[] clusterWeights,
      double trainingCost,
      double price,
      boolean radius) {
    this.metric = metric;
    this.centres = centres;
    this.clusterWeights = clusterWeights;
    this.trainingCost = trainingCost;
    this.price = price;
    this.radius = radius;
    divergence = metric.divergence();
    MahalanobisMap map = metric.map();
    whiteningMean = map == null ? new double[0] : map.mean;
    whiteningAxes = map == null ? new double[0][] : map.axes;
  }

  private Object readResolve() {
    Metric saved = Metric.of(divergence, new MahalanobisMap(whiteningMean, whiteningAxes));
    return new ClusterModel(saved, centres, clusterWeights, trainingCost, price, radius);
  }

  static ClusterModel summing(
      Metric metric, double[][] centres, ClusterTotals totals, double price) {
    double cost = totals.cost() + price * centres.length;
    return new ClusterModel(metric, centres, totals.weights(), cost, price, false);
  }

  static ClusterModel covering(double[][] centres, double[] clusterWeights, double radius) {
    return new ClusterModel(QuadraticMetric.EUCLIDEAN, centres, clusterWeights, radius, 0, true);
  }

  /** A k-means model in this form, for code that handles every cost alike. */
  public static ClusterModel of(KMeansModel model) {
    Metric metric = QuadraticMetric.EUCLIDEAN;
    return new ClusterModel(
        metric, model.centres(), model.clusterWeights(), model.trainingCost(), 0, false);
  }

  /** The number of clusters. It is below k if the data has fewer distinct rows. */
  public int clusters() {
    return centres.length;
  }

  /** A copy of the centres, in the rows' own coordinates. */
  public double[][] centres() {
    return Vectors.copy(centres);
  }

  /** Each cluster's weight among the training rows. From a summary, these are estimates. */
  public double[] clusterWeights() {
    return clusterWeights.clone();
  }

  /** The {@linkplain #cost cost} of the training rows. From a summary, an estimate. */
  public double trainingCost() {
    return trainingCost;
  }

  /** The cluster of a point. */
  public int nearest(double[] point) {
    return nearest(Rows.of(new double[][] {point}), 0);
  }

  /** The cluster of one row, whatever its weight. */
  public int nearest(Rows rows, int row) {
    Require.columns(centres[0].length, rows.columns(), "The data");
    Row cells = new Row();
    rows.read(row, cells);
    for (int entry = 0; !rows.isKnownFinite() && entry < cells.count(); entry++) {
      if (!Require.isUsable(cells.value(entry))) {
        String column = rows.describeColumn(cells.column(entry));
        throw Require.unusable(cells.value(entry), rows.describeRow(row), column);
      }
    }
    metric.checkDomain(cells, rows, row);
    double[] costs = new double[centres.length];
    search().costs(cells, costs);
    return CentreSearch.cheapest(costs);
  }

  private CentreSearch search() {
    CentreSearch ready = search;
    if (ready == null) {
      ready = metric.search(centres);
      search = ready;
    }
    return ready;
  }

  /** The cluster of every row, whatever its weight. */
  public int[] assign(Rows rows, Run run) {
    double[] ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    int[] labels = new int[rows.size()];
    nearest(rows.withWeights(ones), labels, new double[labels.length], run);
    return labels;
  }

  /** Each row's cost at its centre. For k-center, that is its Euclidean distance. */
  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    double[] costs = new double[rows.size()];
    nearest(rows, new int[costs.length], costs, run);
    return radius ? Arrays.stream(costs).map(Math::sqrt).toArray() : costs;
  }

  /**
   * The weighted sum of the rows' costs, to which DP-means adds λ for each cluster. For k-center,
   * the greatest distance.
   */
  @Override
  public double cost(Rows rows, Run run) {
    return radius
        ? Arrays.stream(rowCosts(CheckedRows.of(rows, run), run)).max().orElseThrow()
        : Solution.super.cost(rows, run) + price * centres.length;
  }

  private void nearest(Rows rows, int[] labels, double[] costs, Run run) {
    Space space = space(rows, run);
    if (rows.isSparse()) {
      // Laying out wide centres takes longer than a few rows do, so the search is reused.
      search().nearest(space.rows(), centres.length, labels, costs, run);
    } else {
      space.nearest(centres, labels, costs, run);
    }
  }

  private Space space(Rows rows, Run run) {
    Require.columns(centres[0].length, rows.columns(), "The data");
    return metric.over(metric.check(rows, run), false);
  }

  /** This model after up to so many iterations over the rows. */
  ClusterModel polished(int passes, Rows rows, Run run) {
    if (passes == 0) {
      return this;
    }
    Run polishing = run.stage("Polishing on all rows");
    return new Alternation(space(rows, run), centres, polishing)
        .iterate(passes, 0, polishing)
        .model(metric, price);
  }
}
