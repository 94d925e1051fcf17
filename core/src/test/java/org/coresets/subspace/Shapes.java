package org.coresets.subspace;

import java.util.Arrays;
import java.util.Random;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Data of a known shape. */
final class Shapes {
  static final Run RUN = Run.seeded(1);

  private Shapes() {}

  /** Independent Gaussian columns with these deviations. */
  static double[][] cloud(int rows, double... deviations) {
    Random random = new Random(1);
    double[][] cells = new double[rows][deviations.length];
    for (double[] row : cells) {
      Arrays.setAll(row, c -> deviations[c] * random.nextGaussian());
    }
    return cells;
  }

  /** Sparse rows in 20,000 columns, each a multiple of one of three pairs of columns. */
  static Rows threeSparseRays(int size) {
    int[][] indices = new int[size][];
    double[][] values = new double[size][];
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      int ray = i % 3;
      double length = 1 + 9 * random.nextDouble();
      indices[i] = new int[] {ray, 19_990 + ray};
      values[i] = new double[] {3 * length, 4 * length};
    }
    return Rows.sparse(20_000, indices, values);
  }
}
