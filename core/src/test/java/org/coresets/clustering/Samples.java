package org.coresets.clustering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Generated rows, and costs by the plain formulas. */
final class Samples {
  static final Run RUN = Run.seeded(7);

  /** Apart under every cost, and in every divergence's domain. */
  static final double[][] BLOBS = {{20, 20}, {200, 30}, {30, 200}};

  private Samples() {}

  /** Rows within 1 of the centres in each column, sorted by centre. */
  static double[][] around(double[][] centres, int each, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, centres.length * each)
        .mapToObj(i -> Arrays.stream(centres[i / each]).map(x -> x + random.nextDouble(-1, 1)))
        .map(DoubleStream::toArray)
        .toArray(double[][]::new);
  }

  /** Rows spread evenly between 1 and 10. */
  static double[][] cloud(int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> random.doubles(columns, 1, 10).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  static double[][] join(double[][] first, double[]... second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(double[][]::new);
  }

  static double[][] map(double[][] points, UnaryOperator<double[]> map) {
    return Arrays.stream(points).map(map).toArray(double[][]::new);
  }

  static Rows sparse(double[][] points) {
    int[][] indices = new int[points.length][];
    Arrays.setAll(
        indices,
        i -> IntStream.range(0, points[i].length).filter(j -> points[i][j] != 0).toArray());
    return Rows.sparse(
        points[0].length,
        indices,
        map(points, x -> Arrays.stream(x).filter(v -> v != 0).toArray()));
  }

  static double sum(DoubleBinaryOperator term, double[] x, double[] c) {
    return IntStream.range(0, x.length).mapToDouble(j -> term.applyAsDouble(x[j], c[j])).sum();
  }

  static double distance(double[] x, double[] c) {
    return Math.sqrt(sum((a, b) -> (a - b) * (a - b), x, c));
  }

  /** The greatest distance from a point to its nearest centre. */
  static double radius(double[][] points, double[]... centres) {
    return Arrays.stream(points)
        .mapToDouble(
            x -> Arrays.stream(centres).mapToDouble(c -> distance(x, c)).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  static double[][] kept(Coreset coreset, double[][] points) {
    return Arrays.stream(coreset.indices()).mapToObj(i -> points[i]).toArray(double[][]::new);
  }

  /** Every way to give each of the rows one of k labels. */
  static Stream<int[]> labellings(int rows, int k) {
    return IntStream.range(0, (int) Math.pow(k, rows))
        .mapToObj(
            code -> IntStream.range(0, rows).map(i -> code / (int) Math.pow(k, i) % k).toArray());
  }

  /** The least over all labellings of the sum of the non-empty parts' costs. */
  static double bestPartition(int rows, int k, ToDoubleFunction<int[]> partCost) {
    Map<BitSet, Double> known = new HashMap<>();
    return labellings(rows, k)
        .mapToDouble(
            labels -> {
              BitSet[] parts = Stream.generate(BitSet::new).limit(k).toArray(BitSet[]::new);
              IntStream.range(0, rows).forEach(i -> parts[labels[i]].set(i));
              return Arrays.stream(parts)
                  .filter(part -> !part.isEmpty())
                  .mapToDouble(
                      part ->
                          known.computeIfAbsent(
                              part, p -> partCost.applyAsDouble(p.stream().toArray())))
                  .sum();
            })
        .min()
        .orElseThrow();
  }
}
