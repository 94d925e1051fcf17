package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.stream.Stream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.rows.UnitRows;
import org.coresets.run.Run;

/**
 * Vectors of one width, each as its ascending columns and their values. The arrays are shared, and
 * never changed.
 */
public final class SparseVectors {
  final int width;
  final int[][] columns;
  final double[][] values;

  public SparseVectors(int width, int[][] columns, double[][] values) {
    this.width = width;
    this.columns = columns;
    this.values = values;
  }

  /** Room for vectors that are yet to be {@linkplain #set set}. */
  SparseVectors(int width, int count) {
    this(width, new int[count][], new double[count][]);
  }

  /** A copy of the cells that are not 0. */
  public static SparseVectors of(Rows rows, Run run) {
    SparseVectors copy = new SparseVectors(rows.columns(), rows.size());
    PerRow.forEach(rows, run, copy::set);
    return copy;
  }

  /** The same for a few of the rows. */
  static SparseVectors at(Rows rows, int... indices) {
    return of(rows.select(indices), Run.seeded(0).inline());
  }

  private void set(int vector, Row row) {
    int count = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      count += row.value(entry) != 0 ? 1 : 0;
    }
    columns[vector] = new int[count];
    values[vector] = new double[count];
    for (int entry = 0, at = 0; at < count; entry++) {
      if (row.value(entry) != 0) {
        columns[vector][at] = row.column(entry);
        values[vector][at++] = row.value(entry);
      }
    }
  }

  public int count() {
    return columns.length;
  }

  public int width() {
    return width;
  }

  /** The live arrays. */
  public int[][] columns() {
    return columns;
  }

  /** The live arrays. */
  public double[][] values() {
    return values;
  }

  /** A view, with weights of 1. */
  public Rows rows() {
    return Rows.sparse(width, columns, values);
  }

  /** A dense copy, if the heap has room for it. */
  public double[][] toDense() {
    Heap.require(
        8.0 * count() * width,
        "A dense copy of %d centres with %d columns (centreRows() needs none)"
            .formatted(count(), width));
    double[][] dense = new double[count()][];
    Arrays.setAll(dense, v -> new Row().wrap(columns[v], values[v]).toArray(width));
    return dense;
  }

  /** Some of the vectors. */
  SparseVectors select(int[] vectors) {
    return new SparseVectors(
        width,
        Arrays.stream(vectors).mapToObj(v -> columns[v]).toArray(int[][]::new),
        Arrays.stream(vectors).mapToObj(v -> values[v]).toArray(double[][]::new));
  }

  /** These vectors, and then the others. */
  SparseVectors plus(SparseVectors others) {
    return new SparseVectors(
        width,
        Stream.of(columns, others.columns).flatMap(Arrays::stream).toArray(int[][]::new),
        Stream.of(values, others.values).flatMap(Arrays::stream).toArray(double[][]::new));
  }

  /** Each vector at unit length. One of zeros has no direction, and takes the first column's. */
  public SparseVectors normalised() {
    SparseVectors unit = new SparseVectors(width, count());
    for (int v = 0; v < count(); v++) {
      double[] scaled = values[v].clone();
      boolean directed = UnitRows.normalise(scaled, scaled.length);
      unit.columns[v] = directed ? columns[v] : new int[] {0};
      unit.values[v] = directed ? scaled : new double[] {1};
    }
    return unit;
  }

  double squaredNorm(int vector) {
    return Vectors.dot(values[vector], values[vector]);
  }

  /** The squared distance to a row, by differences, so that nothing cancels. */
  double distance(int vector, Row row) {
    int[] own = columns[vector];
    double[] cells = values[vector];
    double sum = 0;
    int at = 0;
    for (int entry = 0; entry < row.count(); entry++) {
      int column = row.column(entry);
      for (; at < own.length && own[at] < column; at++) {
        sum += cells[at] * cells[at];
      }
      double difference = row.value(entry);
      if (at < own.length && own[at] == column) {
        difference -= cells[at++];
      }
      sum += difference * difference;
    }
    for (; at < own.length; at++) {
      sum += cells[at] * cells[at];
    }
    return sum;
  }
}
