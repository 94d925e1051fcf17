package org.coresets.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.kernel.Kernels;
import org.coresets.internal.kernel.ScoreKernel;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Projects wide dense rows on a few directions in which they vary much. The directions are
 * orthonormal but only near the principal ones: they come from a short subspace iteration on a
 * sample, in {@code float}.
 */
public final class LeadingAxes {
  private static final int ITERATIONS = 2;

  /** The sample's size is a multiple of both of the kernel's steps. */
  private static final int SAMPLE_STEP = ScoreKernel.ROW_STEP * ScoreKernel.STEP;

  private static final int MOST_SAMPLE_ROWS = 8 * SAMPLE_STEP;
  private static final int MOST_SAMPLE_CELLS = 1 << 21;

  /** No row of the sample is longer than so many typical ones, so that a wild one sways little. */
  private static final double LONGEST = 3;

  /** A vector that loses more of its length to the earlier ones is rounding error. */
  private static final double INDEPENDENT = 1e-5;

  private final double[] origin;
  private final double[][] axes;

  private LeadingAxes(double[] origin, double[][] axes) {
    this.origin = origin;
    this.axes = axes;
  }

  /** The rows' coordinates on at most so many axes; none if floats cannot hold them. */
  public static Optional<CheckedRows> project(CheckedRows rows, int count, Run run) {
    LeadingAxes found = find(rows, count, run);
    if (found.axes.length == 0) {
      return Optional.empty();
    }
    double[][] points = found.apply(rows, run);
    if (!Arrays.stream(points).allMatch(point -> Require.isUsable(Vectors.dot(point, point)))) {
      return Optional.empty();
    }
    double[] weights = IntStream.range(0, points.length).mapToDouble(rows::weight).toArray();
    return Optional.of(CheckedRows.of(Rows.of(points).withWeights(weights), run.inline()));
  }

  private static LeadingAxes find(CheckedRows rows, int count, Run run) {
    int width = rows.columns();
    int size = Math.min(MOST_SAMPLE_ROWS, Tile.roundUp(1 + MOST_SAMPLE_CELLS / width, SAMPLE_STEP));
    Centres sample = Centres.at(rows, run.random().ints(size, 0, rows.size()).toArray());
    double[][] cells = new double[size][];
    Arrays.setAll(cells, sample::point);
    double[] origin = Tile.medians(cells);
    float[][] byRow = offsets(cells, origin);
    float[][] byColumn = new float[Tile.roundUp(width, ScoreKernel.STEP)][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < width; j++) {
        byColumn[j][i] = byRow[i][j];
      }
    }
    double[][] axes = orthonormal(Arrays.copyOf(byRow, count), width);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      run.stopIfInterrupted();
      float[][] vectors = new float[axes.length][byColumn.length];
      for (int a = 0; a < axes.length; a++) {
        for (int j = 0; j < width; j++) {
          vectors[a][j] = (float) axes[a][j];
        }
      }
      axes = orthonormal(product(product(vectors, byColumn), byRow), width);
    }
    return new LeadingAxes(origin, axes);
  }

  /** The rows less the origin, in units of their typical length, and padded for the kernel. */
  private static float[][] offsets(double[][] cells, double[] origin) {
    double[] lengths =
        Arrays.stream(cells).mapToDouble(row -> Math.sqrt(Centres.distance(row, origin))).toArray();
    double[] positive = Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length * 3 / 4];
    float[][] offsets = new float[cells.length][Tile.roundUp(origin.length, ScoreKernel.ROW_STEP)];
    for (int i = 0; i < cells.length; i++) {
      double scale = 1 / Math.max(typical, lengths[i] / LONGEST);
      for (int j = 0; j < origin.length; j++) {
        offsets[i][j] = (float) (scale * (cells[i][j] - origin[j]));
      }
    }
    return offsets;
  }

  private static float[][] product(float[][] left, float[][] right) {
    float[][] product = new float[left.length][right[0].length];
    Kernels.best()
        .score(right, right.length, right[0].length, left, new float[left.length], product);
    return product;
  }

  private static double[][] orthonormal(float[][] vectors, int width) {
    List<double[]> basis = new ArrayList<>();
    for (float[] given : vectors) {
      double[] vector = new double[width];
      Arrays.setAll(vector, j -> given[j]);
      double before = Math.sqrt(Vectors.dot(vector, vector));
      Row row = new Row().wrap(vector);
      for (double[] earlier : basis) {
        Vectors.addTo(vector, earlier, -row.dot(earlier));
      }
      double length = Math.sqrt(Vectors.dot(vector, vector));
      if (length > INDEPENDENT * before) {
        basis.add(Vectors.times(vector, 1 / length));
      }
    }
    return basis.toArray(new double[0][]);
  }

  private double[][] apply(CheckedRows rows, Run run) {
    double[][] points = new double[rows.size()][];
    int tileRows = Tile.capacity(rows.columns(), rows.size());
    Parallel.forBlocks(
        run,
        rows.size(),
        tileRows,
        () -> {
          Tile tile = new Tile(rows.columns(), tileRows);
          float[][] slopes = new float[axes.length][tile.columns.length];
          float[][] scores = new float[axes.length][tileRows];
          return (from, to) -> apply(tile.load(rows, from, to), slopes, scores, points);
        });
    return points;
  }

  private void apply(Tile tile, float[][] slopes, float[][] scores, double[][] points) {
    double[] shift = tile.origin.clone();
    Vectors.addTo(shift, origin, -1);
    double[] ofOrigin = new double[axes.length];
    for (int a = 0; a < axes.length; a++) {
      ofOrigin[a] = new Row().wrap(shift).dot(axes[a]);
      for (int j = 0; j < tile.varying; j++) {
        slopes[a][j] = (float) axes[a][tile.sourceColumns[j]];
      }
    }
    int padded = Tile.roundUp(tile.size, ScoreKernel.ROW_STEP);
    Kernels.best()
        .score(tile.columns, tile.paddedColumns(), padded, slopes, new float[axes.length], scores);
    for (int i = 0; i < tile.size; i++) {
      double[] point = new double[axes.length];
      for (int a = 0; a < point.length; a++) {
        point[a] = ofOrigin[a] + scores[a][i];
      }
      points[tile.first + i] = point;
    }
  }
}
