package org.coresets.clustering;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.sparse.SparseCentres;
import org.coresets.internal.sparse.SparseVectors;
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

  /** For sparse centres, the values of their entries. */
  private final double[][] centres;

  /** The columns of those entries; null if the centres are dense. */
  private final int @Nullable [][] centreColumns;

  /** The number of columns of sparse centres. */
  private final int sparseWidth;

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
      int @Nullable [][] centreColumns,
      int sparseWidth,
      double[] clusterWeights,
      double trainingCost,
      double price,
      boolean radius) {
    this.metric = metric;
    this.centres = centres;
    this.centreColumns = centreColumns;
    this.sparseWidth = sparseWidth;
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
    return new ClusterModel(
        saved, centres, centreColumns, sparseWidth, clusterWeights, trainingCost, price, radius);
  }

  static ClusterModel summing(
      Metric metric, double[][] centres, ClusterTotals totals, double price) {
    double cost = totals.cost() + price * centres.length;
    return new ClusterModel(metric, centres, null, 0, totals.weights(), cost, price, false);
  }

  static ClusterModel covering(double[][] centres, double[] clusterWeights, double radius) {
    return new ClusterModel(
        QuadraticMetric.EUCLIDEAN, centres, null, 0, clusterWeights, radius, 0, true);
  }

  /** A k-means model in this form, for code that handles every cost alike. */
  public static ClusterModel of(KMeansModel model) {
    return of(
        QuadraticMetric.EUCLIDEAN,
        model.centreRows(),
        model.clusterWeights(),
        model.trainingCost());
  }

  /**
   * A copy of the centres in their own form. Sparse ones serve squared distances and the cosine.
   */
  static ClusterModel of(Metric metric, Rows centres, double[] weights, double cost) {
    if (centres.isSparse()) {
      SparseVectors copy = SparseVectors.of(centres, Run.seeded(0).inline());
      return new ClusterModel(
          metric, copy.values(), copy.columns(), copy.width(), weights, cost, 0, false);
    }
    Centres copy = Centres.at(centres, IntStream.range(0, centres.size()).toArray());
    double[][] points =
        IntStream.range(0, copy.count()).mapToObj(copy::point).toArray(double[][]::new);
    return new ClusterModel(metric, points, null, 0, weights, cost, 0, false);
  }

  /** The number of clusters. It is below k if the data has fewer distinct rows. */
  public int clusters() {
    return centres.length;
  }

  /**
   * A dense copy of the centres, in the rows' own coordinates; under the cosine, of unit length.
   *
   * @throws IllegalArgumentException if they are sparse, and the heap has no room for such a copy
   */
  public double[][] centres() {
    return centreColumns == null ? Vectors.copy(centres) : sparse(centreColumns).toDense();
  }

  /** A view of the centres. They are sparse if they were fitted on wide sparse rows. */
  public Rows centreRows() {
    return centreColumns == null ? Rows.of(centres) : sparse(centreColumns).rows();
  }

  private SparseVectors sparse(int[][] columns) {
    return new SparseVectors(sparseWidth, columns, centres);
  }

  private int columns() {
    return centreColumns == null ? centres[0].length : sparseWidth;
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
    Require.columns(columns(), rows.columns(), "The data");
    Row cells = new Row();
    rows.read(row, cells);
    for (int entry = 0; !rows.isKnownFinite() && entry < cells.count(); entry++) {
      if (!Require.isUsable(cells.value(entry))) {
        String column = rows.describeColumn(cells.column(entry));
        throw Require.unusable(cells.value(entry), rows.describeRow(row), column);
      }
    }
    metric.checkDomain(cells, rows, row);
    return search().cheapest(cells, centres.length);
  }

  private CentreSearch search() {
    CentreSearch ready = search;
    if (ready == null) {
      ready = centreColumns == null ? metric.search(centres) : sparseSearch(centreColumns);
      search = ready;
    }
    return ready;
  }

  private CentreSearch sparseSearch(int[][] columns) {
    CentreSearch euclidean = new SparseCentres(sparse(columns))::distances;
    return divergence == Divergence.COSINE ? CosineMetric.search(euclidean) : euclidean;
  }

  /** The cluster of every row, whatever its weight. */
  public int[] assign(Rows rows, Run run) {
    int[] labels = new int[rows.size()];
    nearest(unweighted(rows), labels, new double[labels.length], run);
    return labels;
  }

  /**
   * How far each row is from its centre, whatever its weight: the Euclidean, Mahalanobis or L1
   * distance, or else the divergence.
   */
  public double[] distances(Rows rows, Run run) {
    double[] costs = new double[rows.size()];
    nearest(unweighted(rows), new int[costs.length], costs, run);
    boolean squared =
        divergence == Divergence.SQUARED_EUCLIDEAN || divergence == Divergence.MAHALANOBIS;
    return squared ? Arrays.stream(costs).map(Math::sqrt).toArray() : costs;
  }

  private static Rows unweighted(Rows rows) {
    double[] ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    return rows.withWeights(ones);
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
    CheckedRows checked = check(rows, run);
    if (rows.isSparse() || centreColumns != null) {
      // Laying out wide centres takes longer than a few rows do, so the search is reused.
      search().nearest(checked, centres.length, labels, costs, run);
    } else {
      metric.over(checked, false).nearest(centres, labels, costs, run);
    }
  }

  private CheckedRows check(Rows rows, Run run) {
    Require.columns(columns(), rows.columns(), "The data");
    return metric.check(rows, run);
  }

  /** This model after up to so many iterations over the rows. */
  ClusterModel polished(int passes, Rows rows, Run run) {
    if (passes == 0) {
      return this;
    }
    Run polishing = run.stage("Polishing on all rows");
    if (divergence == Divergence.COSINE) {
      return CosineKMeans.on(check(rows, run), run).polish(this, passes, polishing);
    }
    return new Alternation(metric.over(check(rows, run), false), centres, polishing)
        .iterate(passes, 0, polishing)
        .model(metric, price);
  }
}
