package org.coresets.logistic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coresets.data.Rows;

/** Generated rows with classes. */
@SuppressWarnings("ArrayRecordComponent") // Tests change the cells in place.
public record Labelled(double[][] points, double[] labels) {
  /** Standard normal points with classes drawn from a model: a row of {intercept, slopes} each. */
  public static Labelled drawn(int size, long seed, double[]... model) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[size][model[0].length - 1];
    double[] labels = new double[size];
    for (int i = 0; i < size; i++) {
      Arrays.setAll(points[i], c -> random.nextGaussian());
      double best = Double.NEGATIVE_INFINITY;
      // The greatest logit plus Gumbel noise has the model's distribution.
      for (int k = 0; k <= model.length; k++) {
        double logit = -Math.log(random.nextExponential());
        for (int c = 0; k < model.length && c < model[k].length; c++) {
          logit += model[k][c] * (c == 0 ? 1 : points[i][c - 1]);
        }
        if (logit > best) {
          best = logit;
          labels[i] = k;
        }
      }
    }
    return new Labelled(points, labels);
  }

  /** The same classes with other points. */
  public Labelled map(UnaryOperator<double[]> change) {
    return new Labelled(Arrays.stream(points).map(change).toArray(double[][]::new), labels);
  }

  public Rows rows() {
    return Rows.of(points).withLabels(labels);
  }

  /** The rows in sparse form, among so many columns. */
  public Rows sparse(int columns) {
    int[][] indices = new int[points.length][];
    double[][] values = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      indices[i] = IntStream.range(0, point.length).filter(c -> point[c] != 0).toArray();
      values[i] = Arrays.stream(indices[i]).mapToDouble(c -> point[c]).toArray();
    }
    return Rows.sparse(columns, indices, values).withLabels(labels);
  }
}
