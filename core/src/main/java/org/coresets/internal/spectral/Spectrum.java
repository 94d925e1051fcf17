package org.coresets.internal.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Eigenvalues of a scatter matrix, largest first, with their unit vectors. */
public final class Spectrum {
  /** Below this share of the largest eigenvalue, rounding has taken half of the digits. */
  private static final double DOUBTFUL = 1e-8;

  /** Below this share, even a value that was measured again is rounding. */
  private static final double NEGLIGIBLE = 1e-22;

  /** A decomposition's error for each dimension, as a share of the largest eigenvalue. */
  private static final double ROUNDING = 2e-15;

  private final double[] values;
  private final double[][] vectors;

  public Spectrum(double[] values, double[][] vectors) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -values[i]))
            .mapToInt(i -> i)
            .toArray();
    this.values = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    this.vectors = Arrays.stream(order).mapToObj(i -> vectors[i]).toArray(double[][]::new);
  }

  /** Decomposes a symmetric matrix, and may overwrite it. */
  public static Spectrum of(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    double unit = size == 0 ? 0 : CommonOps_DDRM.elementMaxAbs(matrix);
    if (unit < Double.MIN_NORMAL) {
      return new Spectrum(new double[0], new double[0][]);
    }
    CommonOps_DDRM.divide(matrix, unit);
    // The solver's test of convergence is relative, and can stall among eigenvalues of 0.
    for (int i = 0; i < size; i++) {
      matrix.add(i, i, 1);
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
    requireSuccess(solver.decompose(matrix));
    double[] values = new double[size];
    Arrays.setAll(values, i -> (solver.getEigenvalue(i).real - 1) * unit);
    double[][] vectors = new double[size][];
    Arrays.setAll(vectors, i -> Objects.requireNonNull(solver.getEigenVector(i)).data);
    return new Spectrum(values, vectors);
  }

  /**
   * The spectrum of the sum of a few vectors' outer products, by a singular value decomposition.
   */
  public static Spectrum ofVectors(double[][] vectors) {
    if (vectors.length == 0 || vectors[0].length == 0) {
      return new Spectrum(new double[0], new double[0][]);
    }
    DMatrixRMaj matrix = new DMatrixRMaj(vectors);
    SingularValueDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    requireSuccess(solver.decompose(matrix));
    double[] values =
        Arrays.stream(solver.getSingularValues(), 0, solver.numberOfSingularValues())
            .map(s -> s * s)
            .toArray();
    return new Spectrum(values, solver.getV(null, true).get2DData()).significant();
  }

  /** The directions in which the rows vary. It needs a matrix of all pairs of columns. */
  public static Spectrum of(CheckedRows rows, Centering centering, Run run) {
    double[] ones = new double[rows.columns()];
    Arrays.fill(ones, 1);
    return of(Scatter.of(rows, centering, run).plusDiagonal(0))
        .refined(rows, centering, ones, 0, run);
  }

  /**
   * Measures the doubtful directions again, on the rows themselves, and drops those in which
   * nothing varies. Far or heavy rows would otherwise hide all that the other rows say.
   *
   * @param scales what each column was multiplied by, after the ridge was added to the diagonal
   */
  public Spectrum refined(
      CheckedRows rows, Centering centering, double[] scales, double ridge, Run run) {
    int sure = sure();
    if (sure == values.length || sure == 0) {
      return first(sure);
    }
    double[][] doubtful = Arrays.copyOfRange(vectors, sure, values.length);
    double[][] scaled = scaled(doubtful, scales);
    Scatter scatter = scatterAlong(new Projection(centering, scaled), rows, centering, run);
    for (double[] column : Vectors.transpose(scaled, scales.length)) {
      scatter.add(column, ridge);
    }
    // Rounding tilts a doubtful vector towards the sure ones, whose variance then shows along it.
    double tilt = ROUNDING * values.length * values[0] / values[sure - 1];
    Spectrum measured = of(scatter.plusDiagonal(0)).aboveRounding();
    Spectrum inner =
        measured.first(
            (int)
                Arrays.stream(measured.values)
                    .filter(value -> value > tilt * tilt * values[sure - 1])
                    .count());
    double[] newValues = Arrays.copyOf(values, sure + inner.size());
    double[][] newVectors = Arrays.copyOf(vectors, newValues.length);
    for (int i = 0; i < inner.size(); i++) {
      newValues[sure + i] = inner.values[i];
      newVectors[sure + i] = Vectors.combine(doubtful, inner.vectors[i], scales.length);
    }
    return new Spectrum(newValues, newVectors).significant();
  }

  /** The vectors with each column multiplied by its scale. */
  public static double[][] scaled(double[][] vectors, double[] scales) {
    double[][] scaled = Vectors.copy(vectors);
    for (double[] vector : scaled) {
      Arrays.setAll(vector, c -> vector[c] * scales[c]);
    }
    return scaled;
  }

  private static Scatter scatterAlong(
      Projection projection, CheckedRows rows, Centering centering, Run run) {
    // The mean is measured again too, as its rounding would pass for a direction.
    int size = projection.size();
    Parallel.Partial<Moments> block =
        (from, to) -> {
          Moments moments = new Moments(new double[size], new Scatter(size));
          Row row = new Row();
          double[] point = new double[size];
          for (int i = from; i < to; i++) {
            projection.apply(centering.read(rows, i, row), point);
            Vectors.addTo(moments.sums, point, rows.weight(i));
            moments.scatter.add(point, rows.weight(i));
          }
          return moments;
        };
    Moments all = Parallel.reduce(run, rows.size(), block, Moments::merge);
    all.scatter.add(Vectors.times(all.sums, 1 / rows.totalWeight()), -rows.totalWeight());
    return all.scatter;
  }

  private static final class Moments {
    final double[] sums;
    final Scatter scatter;

    Moments(double[] sums, Scatter scatter) {
      this.sums = sums;
      this.scatter = scatter;
    }

    Moments merge(Moments other) {
      return new Moments(Parallel.add(sums, other.sums), scatter.merge(other.scatter));
    }
  }

  static void requireSuccess(boolean decomposed) {
    if (!decomposed) {
      throw new IllegalArgumentException(
          "A matrix decomposition failed; scale the columns and weights to sizes nearer 1");
    }
  }

  /** The number of values that have kept at least half of their digits. */
  public int sure() {
    return countAbove(DOUBTFUL);
  }

  private int countAbove(double share) {
    return (int)
        Arrays.stream(values).filter(value -> value > 0 && value > share * values[0]).count();
  }

  private Spectrum significant() {
    return first(countAbove(NEGLIGIBLE));
  }

  /** Those whose values a single decomposition can tell from 0. */
  public Spectrum aboveRounding() {
    return first(countAbove(ROUNDING * Math.max(10, values.length)));
  }

  /** The largest values, at most so many. */
  public Spectrum first(int count) {
    int kept = Math.min(count, size());
    return new Spectrum(Arrays.copyOf(values, kept), Arrays.copyOf(vectors, kept));
  }

  public int size() {
    return values.length;
  }

  /** The values; not a copy. */
  public double[] values() {
    return values;
  }

  /** The vectors; not a copy. */
  public double[][] vectors() {
    return vectors;
  }

  /** The sum of the values. */
  public double sum() {
    return Arrays.stream(values).sum();
  }
}
