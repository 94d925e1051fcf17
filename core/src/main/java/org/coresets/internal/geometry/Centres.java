package org.coresets.internal.geometry;

import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.sparse.SparseCentres;
import org.jspecify.annotations.Nullable;

/** Dense points, and exact squared distances from single rows to them. Thread-safe. */
public final class Centres {
  private final double[][] points;
  private volatile @Nullable SparseCentres byColumn;
  private volatile @Nullable CentrePanels panels;

  /** Keeps the points, which must not change while this is in use. */
  public Centres(double[][] points) {
    this.points = points;
  }

  /** The given rows as centres. */
  public static Centres at(Rows rows, int... indices) {
    Row row = new Row();
    double[][] points = new double[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      rows.read(indices[i], row);
      points[i] = row.toArray(rows.columns());
    }
    return new Centres(points);
  }

  public int count() {
    return points.length;
  }

  public double[] point(int centre) {
    return points[centre];
  }

  /** Writes the row's squared distance to each centre. */
  public void distances(Row row, double[] into) {
    if (row.isSparse()) {
      byColumn().distances(row, into);
      return;
    }
    for (int c = 0; c < points.length; c++) {
      into[c] = distance(row.values(), points[c]);
    }
  }

  /** The first of the nearest centres. The distances to all are left in {@code distances}. */
  public int nearest(Row row, double[] distances) {
    distances(row, distances);
    int nearest = 0;
    for (int c = 1; c < points.length; c++) {
      if (distances[c] < distances[nearest]) {
        nearest = c;
      }
    }
    return nearest;
  }

  /** The same centre for one row, in less time if the centres are many; -1 if none is in reach. */
  public int nearest(Row row) {
    if (!row.isSparse() && areMany()) {
      int nearest = new PanelSearch(this, 1).score(new Row[] {row}, 1).nearest(0);
      return Double.isFinite(distance(row.values(), points[nearest])) ? nearest : -1;
    }
    double[] distances = new double[points.length];
    int nearest = nearest(row, distances);
    return Double.isFinite(distances[nearest]) ? nearest : -1;
  }

  /** Whether it pays to lay out the centres, and not the rows, by column. */
  boolean areMany() {
    return points.length >= CentrePanels.LEAST_CENTRES;
  }

  CentrePanels panels() {
    CentrePanels packed = panels;
    if (packed == null) {
      packed = new CentrePanels(points);
      panels = packed;
    }
    return packed;
  }

  /** The given ones of these centres. */
  Centres select(int[] indices) {
    double[][] selected = new double[indices.length][];
    Arrays.setAll(selected, i -> points[indices[i]]);
    return new Centres(selected);
  }

  private SparseCentres byColumn() {
    SparseCentres index = byColumn;
    if (index == null) {
      // Threads that race here build equal indexes.
      index = SparseCentres.of(points);
      byColumn = index;
    }
    return index;
  }

  /** The squared distance between dense points. */
  public static double distance(double[] point, double[] centre) {
    // Two sums, so that an addition need not wait for the one before it.
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j < centre.length - 1; j += 2) {
      double first = point[j] - centre[j];
      double second = point[j + 1] - centre[j + 1];
      even += first * first;
      odd += second * second;
    }
    if (j < centre.length) {
      double last = point[j] - centre[j];
      even += last * last;
    }
    return even + odd;
  }
}
