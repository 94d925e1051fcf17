package org.coresets.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.encoding.ColumnStatistics;

/** The M-step: parameters from moments, kept away from 0 so that every density is finite. */
final class Estimator {
  /** With cells of at most 1e100, no score overflows above this variance or mean. */
  private static final double LEAST_SCALE = 1e-100;

  /** The share of its column's mean that is added to an exponential's. */
  private static final double MEAN_SHARE = 1e-6;

  /** What is added to every sum of counts. */
  private static final double PSEUDO_COUNT = 0.01;

  /** Moments about 0 resolve no variance below this share of the squared mean. */
  private static final double RESOLVED = 1e-12;

  final CellLayout layout;
  final ColumnFacts facts;
  private final double[] ridges;
  private final double pseudoCount;

  /** The ridges are added to a Gaussian's variances. */
  Estimator(CellLayout layout, ColumnFacts facts, double[] ridges) {
    this.layout = layout;
    this.facts = facts;
    this.ridges = ridges;
    double largest =
        IntStream.range(0, ridges.length).mapToDouble(j -> facts.numeric(j).max()).max().orElse(1);
    pseudoCount = PSEUDO_COUNT * facts.unit * (largest > 0 ? Math.min(1, largest) : 1);
  }

  /** The components that have any weight, in their order. */
  Components maximize(Moments moments) {
    double total = ColumnLoops.sum(moments.weights);
    int[] alive = new int[moments.weights.length];
    int count = 0;
    for (int c = 0; c < alive.length; c++) {
      if (moments.weights[c] / total > LEAST_SCALE) {
        alive[count++] = c;
      }
    }
    double[] shares = new double[count];
    double[][] means = new double[count][];
    double[][] covariances = new double[count][];
    for (int i = 0; i < count; i++) {
      shares[i] = moments.weights[alive[i]] / total;
      means[i] = means(moments, alive[i]);
      covariances[i] =
          layout.shape.isFull() ? matrix(moments, alive[i]) : variances(moments, alive[i]);
    }
    return new Components(layout.shape, layout.schema, shares, means, covariances);
  }

  private double[] means(Moments moments, int c) {
    double weight = moments.weights[c];
    double[] sums = moments.sums[c];
    double[] means = new double[sums.length];
    double counts = pseudoCount * ridges.length;
    for (int j = 0; j < ridges.length; j++) {
      counts += sums[j];
    }
    for (int j = 0; j < ridges.length; j++) {
      double mean =
          switch (layout.shape.family()) {
            case GAUSSIAN -> moments.origin(c, j) + sums[j] / weight;
            case POISSON -> (sums[j] + pseudoCount) / weight;
            case MULTINOMIAL -> (sums[j] + pseudoCount) / counts;
            case EXPONENTIAL -> {
              double overall = facts.numeric(j).mean();
              yield sums[j] / weight + MEAN_SHARE * (overall > 0 ? overall : 1);
            }
          };
      means[j] = layout.shape.isGaussian() ? mean : Math.max(mean, LEAST_SCALE);
    }
    for (int column : layout.schema.nominal) {
      estimateNominal(sums, weight, column, means);
    }
    return means;
  }

  /** Laplace's estimate: every value counts once more than it was seen. */
  private void estimateNominal(double[] sums, double weight, int column, double[] into) {
    int first = layout.schema.firstSlots[column];
    int values = layout.schema.values[column];
    double total = weight + values * facts.unit;
    double rest = weight;
    for (int slot = first + 1; slot < first + values; slot++) {
      into[slot] = (sums[slot] + facts.unit) / total;
      rest -= sums[slot];
    }
    into[first] = (Math.max(0, rest) + facts.unit) / total;
  }

  private double[] variances(Moments moments, int c) {
    double[] variances = new double[moments.products[c].length];
    for (int j = 0; j < variances.length; j++) {
      variances[j] = variance(moments, c, j, moments.products[c][j]);
    }
    if (layout.shape.covariance() == Covariance.SPHERICAL) {
      Arrays.fill(variances, Arrays.stream(variances).average().orElse(0));
    }
    return variances;
  }

  private double variance(Moments moments, int c, int slot, double squares) {
    double shift = moments.sums[c][slot] / moments.weights[c];
    double spread = Math.max(0, squares / moments.weights[c] - shift * shift);
    return Math.max(spread + ridges[slot], Math.max(RESOLVED * shift * shift, LEAST_SCALE));
  }

  private double[] matrix(Moments moments, int c) {
    int size = ridges.length;
    double weight = moments.weights[c];
    double[] sums = moments.sums[c];
    double[] matrix = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        matrix[a * size + b] =
            moments.products[c][a * size + b] / weight - (sums[a] / weight) * (sums[b] / weight);
        matrix[b * size + a] = matrix[a * size + b];
      }
      matrix[a * size + a] = variance(moments, c, a, moments.products[c][a * size + a]);
    }
    InverseFactor.repair(matrix, size);
    return matrix;
  }

  /** The log of the greatest density that one component over all rows would have. */
  double broadLogPeak() {
    double logPeak = 0;
    for (int j = 0; j < ridges.length && !layout.shape.isCounts(); j++) {
      ColumnStatistics column = facts.numeric(j);
      double scale =
          layout.shape.isGaussian()
              ? Math.sqrt(2 * Math.PI * (column.variance() + ridges[j]))
              : column.mean() > 0 ? column.mean() : MEAN_SHARE;
      logPeak -= Math.log(Math.max(scale, LEAST_SCALE));
    }
    return logPeak;
  }
}
