package org.coresets.subspace;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.SingleRow;
import org.coresets.internal.spectral.Centering;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * An affine subspace: a mean and orthonormal components, largest variance first. A row's cost is
 * its squared distance from it, the reconstruction error of PCA. Immutable and thread-safe.
 */
public final class Subspace implements Solution, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_PASSES = 40;

  private final double[] mean;
  private final double[][] components;
  private final double[] variances;
  private final double totalVariance;
  private transient volatile @Nullable Ruler layout;

  Subspace(double[] mean, double[][] components, double[] variances, double totalVariance) {
    this.mean = mean;
    this.components = Arrays.stream(components).map(Subspace::oriented).toArray(double[][]::new);
    this.variances = variances;
    this.totalVariance = totalVariance;
  }

  /** The sign of a component is free; this makes its largest entry positive. */
  private static double[] oriented(double[] component) {
    double largest = 0;
    for (double entry : component) {
      largest = Math.abs(entry) > Math.abs(largest) * (1 + 1e-9) ? entry : largest;
    }
    return Vectors.times(component, Math.signum(largest));
  }

  /**
   * Weighted PCA: the subspace of at most so many dimensions that is nearest to the rows. It has
   * fewer if the rows span fewer. It is exact up to 512 columns, and for few rows; otherwise it
   * comes from up to 40 passes of subspace iteration, in which sparse rows stay sparse.
   */
  public static Subspace fit(Rows rows, int dimensions, Run run) {
    Require.atLeast(0, dimensions, "The number of dimensions");
    return fit(CheckedRows.of(rows, run), dimensions, MOST_PASSES, run);
  }

  static Subspace fit(CheckedRows rows, int dimensions, int mostPasses, Run run) {
    PrincipalAxes axes = PrincipalAxes.of(rows, dimensions, mostPasses, run);
    return new Subspace(
        axes.mean(),
        axes.spectrum().vectors(),
        Vectors.times(axes.spectrum().values(), 1 / rows.totalWeight()),
        axes.total() / rows.totalWeight());
  }

  /** The number of components. */
  public int dimensions() {
    return components.length;
  }

  /** The weighted mean of the rows that were fitted. */
  public double[] mean() {
    return mean.clone();
  }

  /** The components, as unit vectors whose largest entry is positive. */
  public double[][] components() {
    return Vectors.copy(components);
  }

  /** The variance along each component: the weighted mean of the squared coordinates. */
  public double[] variances() {
    return variances.clone();
  }

  /** The variance in all directions, also those outside the subspace. */
  public double totalVariance() {
    return totalVariance;
  }

  /** The fewest components that explain this share of the total variance, or all if none do. */
  public Subspace explaining(double share) {
    if (share != 1) {
      Require.fraction(share, "The share of the variance");
    }
    int count = 0;
    for (double sum = 0;
        count < dimensions() && (share == 1 || sum < share * totalVariance);
        count++) {
      sum += variances[count];
    }
    return new Subspace(
        mean, Arrays.copyOf(components, count), Arrays.copyOf(variances, count), totalVariance);
  }

  /** A dense or sparse row's coordinate along each component. */
  public double[] project(Row row) {
    return ruler().coordinates(SingleRow.check(row, mean.length));
  }

  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    Require.columns(mean.length, rows.columns(), "The data");
    return PerRow.map(
        rows,
        run,
        () -> {
          Ruler ruler = ruler();
          return (i, row) -> ruler.squaredDistance(row);
        });
  }

  int columns() {
    return mean.length;
  }

  /** Whether a mean squared distance is too small to be told from 0. */
  boolean isRounding(double meanDistance) {
    return meanDistance <= Math.max(1e-24 * totalVariance, Double.MIN_NORMAL);
  }

  /** A ruler for one thread. */
  Ruler ruler() {
    Ruler shared = layout;
    if (shared == null) {
      shared = new Ruler(new Centering(mean, column -> totalVariance), components, variances);
      layout = shared;
    }
    return new Ruler(shared);
  }
}
