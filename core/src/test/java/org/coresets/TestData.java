package org.coresets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** Small generated data, and plain computations to check the library against. */
public final class TestData {
  private TestData() {}

  /** Rows with unit Gaussian noise around the centres, in the given numbers, cluster by cluster. */
  public static double[][] blobs(long seed, double[][] centres, int... counts) {
    Random random = new Random(seed);
    List<double[]> rows = new ArrayList<>();
    for (int c = 0; c < centres.length; c++) {
      for (int i = 0; i < counts[c]; i++) {
        rows.add(Arrays.stream(centres[c]).map(x -> x + random.nextGaussian()).toArray());
      }
    }
    return rows.toArray(new double[0][]);
  }

  /** Heavy-tailed cells, of which about the given share is 0. */
  public static double[][] skewed(long seed, int rows, int columns, double zeroShare) {
    Random random = new Random(seed);
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(
          row, j -> random.nextDouble() < zeroShare ? 0 : Math.exp(random.nextGaussian()));
    }
    return cells;
  }

  /** The same cells as sparse rows. */
  public static Rows sparse(double[][] cells) {
    int[][] indices = new int[cells.length][];
    double[][] values = new double[cells.length][];
    for (int i = 0; i < cells.length; i++) {
      double[] row = cells[i];
      indices[i] = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
      values[i] = Arrays.stream(indices[i]).mapToDouble(j -> row[j]).toArray();
    }
    return Rows.sparse(cells[0].length, indices, values);
  }

  /** The rows as dense arrays. */
  public static double[][] cells(Rows rows) {
    double[][] cells = new double[rows.size()][];
    Row row = new Row();
    for (int i = 0; i < cells.length; i++) {
      rows.read(i, row);
      cells[i] = row.toArray(rows.columns());
    }
    return cells;
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return sum;
  }

  /** The squared distance from a point to the nearest centre. */
  public static double nearest(double[] point, double[][] centres) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] centre : centres) {
      least = Math.min(least, squaredDistance(point, centre));
    }
    return least;
  }

  /** The weighted k-means cost. */
  public static double cost(Rows rows, double[][] centres) {
    double[][] cells = cells(rows);
    return IntStream.range(0, cells.length)
        .mapToDouble(i -> rows.weight(i) * nearest(cells[i], centres))
        .sum();
  }
}
