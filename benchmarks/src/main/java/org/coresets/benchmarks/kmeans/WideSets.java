package org.coresets.benchmarks.kmeans;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.data.Row;

/** Wide dense data: patches of an image, and generated embeddings. */
final class WideSets {
  private static final int IMAGE_WIDTH = 1000;
  private static final int PATCH = 12;
  private static final int PATCH_STRIDE = 3;

  private WideSets() {}

  /** The 12 x 12 patches of hubble-pixels at every third pixel, with their three colours. */
  static double[][] patches() throws IOException {
    double[][] pixels = DataFolder.bundled().scaledNumeric("hubble-pixels");
    List<double[]> patches = new ArrayList<>();
    for (int top = 0; top + PATCH <= pixels.length / IMAGE_WIDTH; top += PATCH_STRIDE) {
      for (int left = 0; left + PATCH <= IMAGE_WIDTH; left += PATCH_STRIDE) {
        int corner = top * IMAGE_WIDTH + left;
        double[] patch = new double[3 * PATCH * PATCH];
        Arrays.setAll(
            patch, j -> pixels[corner + j / 3 / PATCH * IMAGE_WIDTH + j / 3 % PATCH][j % 3]);
        patches.add(patch);
      }
    }
    return patches.toArray(new double[0][]);
  }

  /**
   * Rows of unit length around topics whose sizes fall as in Zipf's law. The spread of column j, of
   * topics and of rows around them, falls as j to the power of -0.4.
   */
  static float[][] embeddings(int rows, int columns, int topics) {
    SplittableRandom random = new SplittableRandom(1);
    double[] spreads =
        IntStream.rangeClosed(1, columns).mapToDouble(j -> Math.pow(j, -0.4)).toArray();
    double[][] centres = new double[topics][columns];
    for (double[] centre : centres) {
      Arrays.setAll(centre, j -> spreads[j] * random.nextGaussian());
    }
    float[][] embeddings = new float[rows][columns];
    double[] cells = new double[columns];
    for (float[] embedding : embeddings) {
      double[] centre = centres[(int) (50 * Math.pow(1 + topics / 50.0, random.nextDouble())) - 50];
      Arrays.setAll(cells, j -> centre[j] + spreads[j] * random.nextGaussian());
      double length = Math.sqrt(new Row().wrap(cells).dot(cells));
      for (int j = 0; j < columns; j++) {
        embedding[j] = (float) (cells[j] / length);
      }
    }
    return embeddings;
  }

  /** One round Gaussian: rows with no structure, which is the worst case for pruning. */
  static double[][] noise(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[rows][columns];
    for (double[] point : points) {
      Arrays.setAll(point, j -> random.nextGaussian());
    }
    return points;
  }
}
