package org.coresets.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.data.Rows;

/** Rows drawn from known mixtures. Component 0 has a share of 0.7. */
final class Generated {
  static final double[][] MEANS = {{2, 9, 4}, {14, 1, 30}};
  static final double[][] WAITS = {{0.5, 40, 1}, {30, 0.4, 200}};
  static final double[][] PROPORTIONS = {{0.7, 0.2, 0.1}, {0.1, 0.3, 0.6}};

  private Generated() {}

  static double[][] means(Family family) {
    return switch (family) {
      case GAUSSIAN, POISSON -> MEANS;
      case MULTINOMIAL -> PROPORTIONS;
      case EXPONENTIAL -> WAITS;
    };
  }

  /** Gaussian component c has deviation c + 1 in every column. */
  static double[][] of(Family family, int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] cells = new double[rows][];
    for (int i = 0; i < rows; i++) {
      int c = i % 10 < 7 ? 0 : 1;
      double[] means = means(family)[c];
      cells[i] =
          switch (family) {
            case GAUSSIAN ->
                Arrays.stream(means).map(mean -> mean + (c + 1) * random.nextGaussian()).toArray();
            case POISSON -> Arrays.stream(means).map(mean -> poisson(mean, random)).toArray();
            case EXPONENTIAL ->
                Arrays.stream(means).map(mean -> mean * random.nextExponential()).toArray();
            case MULTINOMIAL -> multinomial(means, random.nextInt(10, 40), random);
          };
    }
    return cells;
  }

  private static double poisson(double rate, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private static double[] multinomial(double[] proportions, int draws, SplittableRandom random) {
    double[] counts = new double[3];
    for (int draw = 0; draw < draws; draw++) {
      double mark = random.nextDouble();
      counts[mark < proportions[0] ? 0 : mark < proportions[0] + proportions[1] ? 1 : 2]++;
    }
    return counts;
  }

  /** Equal unit Gaussians along a line, 12 apart. */
  static double[][] blobs(int blobs, int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] cells = new double[rows][];
    Arrays.setAll(
        cells, i -> new double[] {12 * (i % blobs) + random.nextGaussian(), random.nextGaussian()});
    return cells;
  }

  static Rows sparse(double[][] cells) {
    int[][] indices = new int[cells.length][];
    double[][] values = new double[cells.length][];
    for (int i = 0; i < cells.length; i++) {
      double[] row = cells[i];
      indices[i] = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
      values[i] = Arrays.stream(indices[i]).mapToDouble(j -> row[j]).toArray();
    }
    return Rows.sparse(cells[0].length, indices, values);
  }

  /** A solver for every family, and for every covariance of the Gaussian. */
  static List<MixtureEM> solvers(int components) {
    return Stream.concat(
            Arrays.stream(Family.values()).map(family -> MixtureEM.of(family, components)),
            Stream.of(Covariance.FULL, Covariance.SPHERICAL)
                .map(shape -> MixtureEM.of(Family.GAUSSIAN, components).withCovariance(shape)))
        .toList();
  }
}
