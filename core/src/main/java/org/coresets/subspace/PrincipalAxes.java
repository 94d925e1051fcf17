package org.coresets.subspace;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Centering;
import org.coresets.internal.spectral.Projection;
import org.coresets.internal.spectral.Scatter;
import org.coresets.internal.spectral.Spectrum;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** The directions in which rows vary most. */
final class PrincipalAxes {
  /** Directions followed beyond those asked for, which makes those converge sooner. */
  private static final int SPARE = 10;

  /** Iteration ends once a pass gains less than this share of what is left unexplained. */
  private static final double TOLERANCE = 1e-5;

  /** With fewer passes allowed than this, iteration is the cheaper way from so many columns on. */
  private static final int FEW_PASSES = 10;

  private static final int MOST_COLUMNS_FOR_FEW_PASSES = 128;

  private final double[] mean;
  private final Spectrum spectrum;
  private final double total;

  private PrincipalAxes(double[] mean, Spectrum spectrum, double total) {
    this.mean = mean;
    this.spectrum = spectrum;
    this.total = total;
  }

  double[] mean() {
    return mean;
  }

  /** The axes, with the weighted sum of squares along each. */
  Spectrum spectrum() {
    return spectrum;
  }

  /** The weighted sum of squares in all directions. */
  double total() {
    return total;
  }

  /**
   * At most {@code count} axes: exact for narrow or few rows, and else from so many passes at most.
   */
  static PrincipalAxes of(CheckedRows rows, int count, int mostPasses, Run run) {
    if (!rows.isSparse() || rows.columns() <= MOST_COLUMNS_FOR_FEW_PASSES) {
      return ofAllColumns(rows, count, mostPasses, run);
    }
    UsedColumns used = new UsedColumns(rows);
    PrincipalAxes axes = ofAllColumns(CheckedRows.of(used, run), count, mostPasses, run);
    double[][] vectors =
        Arrays.stream(axes.spectrum.vectors()).map(used::widen).toArray(double[][]::new);
    return new PrincipalAxes(
        used.widen(axes.mean), new Spectrum(axes.spectrum.values(), vectors), axes.total);
  }

  /** All axes of few, wide rows, unless rounding leaves one of them in doubt. */
  static Optional<PrincipalAxes> ofFewRows(CheckedRows rows, Run run) {
    if (!RowProducts.serves(rows)) {
      return Optional.empty();
    }
    Heap.require(8.0 * rows.size() * rows.columns(), task(rows.size(), rows));
    double[] mean = Centering.of(rows, run).mean();
    // Centring takes one dimension away.
    Spectrum all = new RowProducts(rows, mean).spectrum(rows.size() - 1, run);
    return all.sure() == rows.size() - 1
        ? Optional.of(new PrincipalAxes(mean, all, all.sum()))
        : Optional.empty();
  }

  private static PrincipalAxes ofAllColumns(CheckedRows rows, int count, int mostPasses, Run run) {
    Centering centering = Centering.of(rows, run);
    int mostExact = mostPasses < FEW_PASSES ? MOST_COLUMNS_FOR_FEW_PASSES : Scatter.MOST_COLUMNS;
    if (rows.columns() <= mostExact || Math.min(count, rows.size()) >= rows.columns() / 2) {
      Heap.require(8.0 * 3 * rows.columns() * rows.columns(), task(count, rows));
      Spectrum all = Spectrum.of(rows, centering, run);
      return new PrincipalAxes(centering.mean(), all.first(count), all.sum());
    }
    double total = Arrays.stream(Scatter.diagonal(rows, centering, run)).sum();
    int vectors = Math.min(count, rows.size()) + SPARE;
    if (RowProducts.isCheaper(rows, vectors, Math.min(mostPasses, FEW_PASSES))) {
      Heap.require(8.0 * 2 * vectors * rows.columns(), task(vectors - SPARE, rows));
      Spectrum exact = new RowProducts(rows, centering.mean()).spectrum(count, run);
      return new PrincipalAxes(centering.mean(), exact, total);
    }
    Heap.require(8.0 * 5 * vectors * rows.columns(), task(vectors - SPARE, rows));
    SplittableRandom random = run.random();
    double[][] images = new double[vectors][];
    Arrays.setAll(images, v -> random.doubles(rows.columns(), -1, 1).toArray());
    double explained = 0;
    for (int pass = 1; ; pass++) {
      run.stage("Finding axes").report((double) pass / mostPasses);
      double[][] basis = orthonormal(images);
      images = timesScatter(basis, rows, centering, run);
      Spectrum inner = restricted(basis, images).first(count);
      if (pass >= mostPasses
          || (pass > 1
              && inner.sum() - explained
                  <= TOLERANCE * Math.max(total - explained, 1e-9 * total))) {
        double[][] axes =
            Arrays.stream(inner.vectors())
                .map(v -> Vectors.combine(basis, v, rows.columns()))
                .toArray(double[][]::new);
        return new PrincipalAxes(centering.mean(), new Spectrum(inner.values(), axes), total);
      }
      explained = inner.sum();
    }
  }

  private static String task(int count, Rows rows) {
    return "Finding %d principal axes of %d columns".formatted(count, rows.columns());
  }

  private static double[][] orthonormal(double[][] vectors) {
    DMatrixRMaj columns = new DMatrixRMaj(Vectors.transpose(vectors, vectors[0].length));
    QRDecomposition<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.qr(columns.numRows, columns.numCols);
    // It reports dependent vectors as a failure, but the basis is orthonormal all the same.
    solver.decompose(columns);
    return Vectors.transpose(solver.getQ(null, true).get2DData(), vectors.length);
  }

  /** The spectrum of the scatter within the span of a basis, in the basis' coordinates. */
  private static Spectrum restricted(double[][] basis, double[][] images) {
    DMatrixRMaj matrix = new DMatrixRMaj(basis.length, basis.length);
    for (int a = 0; a < basis.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix.set(a, b, Vectors.dot(basis[a], images[b]));
        matrix.set(b, a, matrix.get(a, b));
      }
    }
    return Spectrum.of(matrix).aboveRounding();
  }

  /** Centred projections sum to 0, so the rest of the mean adds nothing to the product. */
  private static double[][] timesScatter(
      double[][] vectors, CheckedRows rows, Centering centering, Run run) {
    Projection projection = new Projection(centering, vectors);
    Parallel.Partial<double[][]> block =
        (from, to) -> {
          double[][] sums = new double[rows.columns()][vectors.length];
          Row row = new Row();
          double[] point = new double[vectors.length];
          for (int i = from; i < to; i++) {
            projection.apply(centering.read(rows, i, row), point);
            for (int entry = 0; entry < row.count(); entry++) {
              Vectors.addTo(sums[row.column(entry)], point, rows.weight(i) * row.value(entry));
            }
          }
          return sums;
        };
    return Vectors.transpose(
        Parallel.reduce(
            run, rows.size(), Vectors.largeBlock(rows.size()), () -> block, Vectors::add),
        vectors.length);
  }
}
