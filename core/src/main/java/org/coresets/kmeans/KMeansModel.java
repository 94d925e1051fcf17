package org.coresets.kmeans;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.ClusterTotals;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.rows.SingleRow;
import org.coresets.internal.sparse.SparseAssignment;
import org.coresets.internal.sparse.SparseCentres;
import org.coresets.internal.sparse.SparseForm;
import org.coresets.internal.sparse.SparseVectors;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Cluster centres, with the weight and cost of the rows they were fitted on. Immutable. */
public final class KMeansModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  /** For sparse centres, the values of their entries. */
  private final double[][] centres;

  /** The columns of those entries; null if the centres are dense. */
  private final int @Nullable [][] centreColumns;

  /** The number of columns of sparse centres. */
  private final int sparseWidth;

  private final double[] clusterWeights;
  private final double trainingCost;
  private transient volatile @Nullable Centres search;
  private transient volatile @Nullable SparseCentres sparseSearch;

  KMeansModel(double[][] centres, ClusterTotals totals) {
    this.centres = centres;
    this.clusterWeights = totals.weights();
    this.trainingCost = totals.cost();
    centreColumns = null;
    sparseWidth = 0;
  }

  KMeansModel(SparseAssignment fit) {
    centres = fit.centres().values();
    centreColumns = fit.centres().columns();
    sparseWidth = fit.centres().width();
    clusterWeights = fit.clusterWeights();
    trainingCost = fit.cost();
  }

  /** The model as it is for weights that are 2 to the given power times as large. */
  KMeansModel(KMeansModel model, int exponent) {
    centres = model.centres;
    centreColumns = model.centreColumns;
    sparseWidth = model.sparseWidth;
    clusterWeights =
        Arrays.stream(model.clusterWeights).map(w -> Math.scalb(w, exponent)).toArray();
    trainingCost = Math.scalb(model.trainingCost, exponent);
  }

  /** The model with the given centres, and the weights and cost that they have on the rows. */
  public static KMeansModel of(double[][] centres, Rows rows, Run run) {
    CheckedRows given = CheckedRows.of(Rows.of(centres), run);
    Require.columns(given.columns(), rows.columns(), "The data");
    double[][] copy = Vectors.copy(centres);
    Points points = Points.streamed(CheckedRows.of(rows, run));
    return new KMeansModel(copy, Assignment.of(points, new Centres(copy), run).totals(run));
  }

  /**
   * The model whose centres are the weighted means of a partition, such as another clusterer's.
   * Centres that no row is nearest to are left out.
   *
   * @param labels for each row, any number that names its part
   */
  public static KMeansModel ofPartition(int[] labels, Rows rows, Run run) {
    if (labels.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are " + labels.length + " labels for " + rows.size() + " rows");
    }
    CheckedRows checked = CheckedRows.of(rows, run);
    int[] names =
        IntStream.range(0, checked.size()).map(i -> labels[checked.sourceRow(i)]).toArray();
    int[] distinct = Arrays.stream(names).distinct().sorted().toArray();
    int[] parts = Arrays.stream(names).map(name -> Arrays.binarySearch(distinct, name)).toArray();
    if (SparseForm.fastest(checked).isSparse()) {
      return SparsePath.ofPartition(checked, parts, distinct.length, run);
    }
    KMeansModel model = of(Means.of(checked, parts, distinct.length, run), checked, run);
    double[][] occupied =
        IntStream.range(0, distinct.length)
            .filter(c -> model.clusterWeights[c] > 0)
            .mapToObj(c -> model.centres[c])
            .toArray(double[][]::new);
    return occupied.length == distinct.length ? model : of(occupied, checked, run);
  }

  /** The number of clusters. It is below k if the data has fewer distinct rows. */
  public int clusters() {
    return centres.length;
  }

  /**
   * A dense copy of the centres.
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

  /** Each cluster's weight among the training rows. From a summary, these are estimates. */
  public double[] clusterWeights() {
    return clusterWeights.clone();
  }

  /** The weighted sum of squared distances of the training rows. From a summary, an estimate. */
  public double trainingCost() {
    return trainingCost;
  }

  /** The cluster of a point. */
  public int nearest(double[] point) {
    return nearest(new Row().wrap(point));
  }

  /** The cluster of a dense or sparse row. */
  public int nearest(Row row) {
    if (centreColumns != null) {
      return sparseSearch(centreColumns).nearest(SingleRow.check(row, sparseWidth));
    }
    SingleRow.checkWidth(row, centres[0].length);
    int nearest = search().nearest(row);
    if (nearest < 0) {
      throw new IllegalArgumentException("The row has a value that is NaN, infinite or too large");
    }
    return nearest;
  }

  /** The cluster of every row, whatever its weight. */
  public int[] assign(Rows rows, Run run) {
    Rows unweighted =
        new RowsView(rows) {
          @Override
          public double weight(int row) {
            return 1;
          }
        };
    CheckedRows checked = CheckedRows.of(unweighted, run);
    return centreColumns == null
        ? assignment(checked, run).labels()
        : sparseAssignment(centreColumns, checked, run).labels();
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    return centreColumns == null
        ? assignment(rows, run).distances()
        : sparseAssignment(centreColumns, rows, run).distances();
  }

  private SparseAssignment sparseAssignment(int[][] columns, CheckedRows rows, Run run) {
    Require.columns(sparseWidth, rows.columns(), "The data");
    return new SparseAssignment(rows, sparseSearch(columns), run);
  }

  private SparseCentres sparseSearch(int[][] columns) {
    SparseCentres built = sparseSearch;
    if (built == null) {
      built = new SparseCentres(sparse(columns));
      sparseSearch = built;
    }
    return built;
  }

  private Assignment assignment(CheckedRows rows, Run run) {
    Require.columns(centres[0].length, rows.columns(), "The data");
    return Assignment.of(Points.streamed(rows), search(), run);
  }

  private Centres search() {
    Centres built = search;
    if (built == null) {
      built = new Centres(centres);
      search = built;
    }
    return built;
  }
}
