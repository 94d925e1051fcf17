package org.coresets.benchmarks.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.coresets.benchmarks.support.GeneratedTexts;
import org.coresets.data.Rows;

/** Generated k-means problems that are hard for sampling, or unusual in shape. */
final class GeneratedSets {
  /** A problem. Its rows are made only when they are needed. */
  record Problem(String name, int k, Supplier<double[][]> points) {}

  private GeneratedSets() {}

  static List<Problem> dense() {
    List<Problem> all = new ArrayList<>(hard());
    all.add(new Problem("60,000 x 784", 20, () -> blobs(30, 784, c -> 2000, c -> 0.5, c -> 1)));
    return all;
  }

  /** Those on which a uniform sample or random seeds do badly. */
  static List<Problem> hard() {
    return List.of(
        new Problem(
            "far outliers",
            20,
            () -> blobs(20, 10, c -> c < 10 ? 50_000 : 3, c -> c < 10 ? 5 : 1000, c -> 1)),
        new Problem("falling sizes", 18, () -> blobs(18, 10, c -> 250_000 >> c, c -> 200, c -> 1)),
        new Problem(
            "unequal Gaussians",
            20,
            () ->
                blobs(
                    20,
                    10,
                    c -> 300_000 / ((c + 1) * (c + 1)),
                    c -> 30,
                    c -> Math.pow(2, c % 7 - 3))),
        new Problem("500 equal clusters", 500, () -> blobs(500, 10, c -> 1000, c -> 5, c -> 1)));
  }

  /** Gaussian clusters in random order, whose centres are Gaussian too. */
  private static double[][] blobs(
      int clusters,
      int columns,
      IntUnaryOperator size,
      IntToDoubleFunction centreSpread,
      IntToDoubleFunction rowSpread) {
    Random random = new Random(1);
    double[][] centres = new double[clusters][columns];
    List<Integer> labels = new ArrayList<>();
    for (int c = 0; c < clusters; c++) {
      double spread = centreSpread.applyAsDouble(c);
      Arrays.setAll(centres[c], j -> spread * random.nextGaussian());
      labels.addAll(Collections.nCopies(size.applyAsInt(c), c));
    }
    Collections.shuffle(labels, random);
    SplittableRandom noise = new SplittableRandom(1);
    double[][] points = new double[labels.size()][columns];
    for (int i = 0; i < points.length; i++) {
      int c = labels.get(i);
      double spread = rowSpread.applyAsDouble(c);
      Arrays.setAll(points[i], j -> centres[c][j] + spread * noise.nextGaussian());
    }
    return points;
  }

  /** 200,000 texts of 20 topics and 50,000 words. Half of a text's 40 words are its topic's. */
  static Rows texts() {
    return GeneratedTexts.of(200_000, 50_000, 20, 40);
  }
}
