package org.coresets.mixture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A mixture's parameters. Nobody changes the arrays once they are here.
 *
 * <p>{@code means[c]} has a number for each slot of the {@link SlotSchema}: a mean, or a
 * probability for a multinomial column or a nominal value. {@code covariances[c]} is a matrix row
 * by row, or its diagonal, or empty.
 */
final class Components {

  final ComponentShape shape;
  final SlotSchema schema;
  final double[] shares;
  final double[][] means;
  final double[][] covariances;

  Components(
      ComponentShape shape,
      SlotSchema schema,
      double[] shares,
      double[][] means,
      double[][] covariances) {
    this.shape = shape;
    this.schema = schema;
    this.shares = shares;
    this.means = means;
    this.covariances = covariances;
  }

  int count() {
    return shares.length;
  }

  double variance(int component, int slot) {
    double mean = means[component][slot];
    return switch (shape.family()) {
      case GAUSSIAN ->
          covariances[component][shape.isFull() ? slot * (schema.numeric.length + 1) : slot];
      case POISSON -> mean;
      case MULTINOMIAL -> mean * (1 - mean);
      case EXPONENTIAL -> mean * mean;
    };
  }

  /** The given components alone, in that order. */
  Components select(int[] kept) {
    double total = Arrays.stream(kept).mapToDouble(c -> shares[c]).sum();
    return new Components(
        shape,
        schema,
        Arrays.stream(kept).mapToDouble(c -> shares[c] / total).toArray(),
        Arrays.stream(kept).mapToObj(c -> means[c]).toArray(double[][]::new),
        Arrays.stream(kept).mapToObj(c -> covariances[c]).toArray(double[][]::new));
  }

  Components without(int component) {
    return select(IntStream.range(0, count()).filter(c -> c != component).toArray());
  }

  /** These components with one of them in two halves, of which the second comes last. */
  Components replacing(int component, Components halves) {
    double[] newShares = Arrays.copyOf(shares, count() + 1);
    double[][] newMeans = Arrays.copyOf(means, count() + 1);
    double[][] newCovariances = Arrays.copyOf(covariances, count() + 1);
    for (int half = 0; half < 2; half++) {
      int place = half == 0 ? component : count();
      newShares[place] = shares[component] * halves.shares[half];
      newMeans[place] = halves.means[half];
      newCovariances[place] = halves.covariances[half];
    }
    return new Components(shape, schema, newShares, newMeans, newCovariances);
  }

  Components heaviestFirst() {
    return select(
        IntStream.range(0, count())
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -shares[c]))
            .mapToInt(Integer::intValue)
            .toArray());
  }
}
