package org.coresets.regression;

import java.util.Arrays;
import java.util.Random;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Data with a known model. */
final class Samples {
  static final Run RUN = Run.seeded(1);

  private Samples() {}

  static double[][] gaussian(int rows, int columns, long seed) {
    Random random = new Random(seed);
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(row, c -> random.nextGaussian());
    }
    return cells;
  }

  /** Labels 7 + 1 x₀ + 2 x₁ + ..., plus noise. */
  static Rows labelled(double[][] cells, double noise) {
    Random random = new Random(99);
    double[] labels = new double[cells.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = 7 + noise * random.nextGaussian();
      for (int c = 0; c < cells[i].length; c++) {
        labels[i] += (c + 1) * cells[i][c];
      }
    }
    return Rows.of(cells).withLabels(labels);
  }

  /** The error on all rows of the fit to some, over that of the fit to all. */
  static double ratio(Rows all, Rows some) {
    LeastSquares solver = LeastSquares.create();
    return solver.fit(some, RUN).cost(all, RUN) / solver.fit(all, RUN).cost(all, RUN);
  }
}
