package org.coresets.subspace;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.UnitRows;
import org.coresets.internal.spectral.Spectrum;
import org.coresets.run.Run;
import org.ejml.data.DMatrixRMaj;

/**
 * Principal axes of few, wide rows, from the matrix of the rows' products with each other. It has
 * the eigenvalues of their scatter, at the size of the rows and not of the columns.
 */
final class RowProducts {
  private static final int MOST_ROWS = 2048;

  /** So many rows are held at once, in a dense copy. */
  private static final int HELD = 16;

  private final CheckedRows rows;
  private final double[] mean;

  RowProducts(CheckedRows rows, double[] mean) {
    this.rows = rows;
    this.mean = mean;
  }

  static boolean serves(Rows rows) {
    return rows.size() <= Math.min(MOST_ROWS, rows.columns());
  }

  /** Whether this takes fewer steps than so many passes of iteration with so many vectors. */
  static boolean isCheaper(Rows rows, int vectors, int passes) {
    double size = rows.size();
    double own = size * size * (rows.columns() / 2.0 + 10 * size);
    double perPass = 2.0 * rows.columns() * vectors * ((rows.isSparse() ? 0 : size) + 4 * vectors);
    return serves(rows) && own < passes * perPass;
  }

  /** The leading axes, at most so many. */
  Spectrum spectrum(int count, Run run) {
    Spectrum inner = Spectrum.of(products(run)).aboveRounding().first(count);
    double[][] axes = new double[inner.size()][mean.length];
    forHeld(
        (held, first) ->
            Parallel.forBlocks(
                run,
                axes.length,
                1,
                () ->
                    (a, end) -> {
                      for (int i = 0; i < held.length; i++) {
                        Vectors.addTo(axes[a], held[i], inner.vectors()[a][first + i]);
                      }
                    }));
    // Rounding tilts the axes of small values towards those of large ones.
    for (int a = 0; a < axes.length; a++) {
      run.stopIfInterrupted();
      double[] overlaps = Vectors.dots(axes[a], axes, new double[a]);
      for (int b = 0; b < a; b++) {
        Vectors.addTo(axes[a], axes[b], -overlaps[b]);
      }
      UnitRows.normalise(axes[a], mean.length);
    }
    return new Spectrum(inner.values(), axes);
  }

  private DMatrixRMaj products(Run run) {
    DMatrixRMaj products = new DMatrixRMaj(rows.size(), rows.size());
    forHeld(
        (held, first) -> {
          run.stage("Finding axes").report((double) first / rows.size());
          Supplier<Parallel.Block> workers =
              () -> {
                Row holder = new Row();
                double[] point = new double[mean.length];
                return (i, end) -> {
                  double[] dots =
                      Vectors.dots(centred(i, holder, point), held, new double[held.length]);
                  for (int h = Math.max(0, i - first); h < held.length; h++) {
                    products.set(i, first + h, dots[h]);
                    products.set(first + h, i, dots[h]);
                  }
                };
              };
          Parallel.forBlocks(run, first + held.length, 1, workers);
        });
    return products;
  }

  private void forHeld(ObjIntConsumer<double[][]> work) {
    double[][] room = new double[Math.min(HELD, rows.size())][mean.length];
    Row holder = new Row();
    for (int first = 0; first < rows.size(); first += HELD) {
      double[][] held = Arrays.copyOf(room, Math.min(HELD, rows.size() - first));
      for (int i = 0; i < held.length; i++) {
        centred(first + i, holder, held[i]);
      }
      work.accept(held, first);
    }
  }

  /** A row less the mean, times the root of its weight. */
  private double[] centred(int row, Row holder, double[] into) {
    rows.read(row, holder);
    double[] cells = holder.isSparse() ? holder.toArray(mean.length) : holder.values();
    double root = Math.sqrt(rows.weight(row));
    for (int c = 0; c < into.length; c++) {
      into[c] = root * (cells[c] - mean[c]);
    }
    return into;
  }
}
