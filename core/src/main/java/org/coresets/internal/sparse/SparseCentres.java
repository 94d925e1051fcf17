package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.function.Supplier;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Centres behind an inverted index, and the squared distances of rows to them. Thread-safe. */
public final class SparseCentres {
  /** Below this share of the squared norms, their difference has too few correct digits. */
  private static final double CANCELLATION = 1e-6;

  private static final int BLOCK = 512;

  final SparseVectors vectors;
  private final double[] squaredNorms;
  private final ColumnSlots slots;
  private final InvertedIndex index;

  public SparseCentres(SparseVectors vectors) {
    this.vectors = vectors;
    squaredNorms = new double[vectors.count()];
    Arrays.setAll(squaredNorms, vectors::squaredNorm);
    slots = new ColumnSlots(vectors.width, vectors.columns);
    index = new InvertedIndex(vectors.count(), slots.uses());
    for (int c = 0; c < vectors.count(); c++) {
      for (int entry = 0; entry < vectors.columns[c].length; entry++) {
        index.put(slots.of(vectors.columns[c][entry]), c, vectors.values[c][entry]);
      }
    }
  }

  /** Dense centres, made ready for sparse rows. */
  public static SparseCentres of(double[][] points) {
    return new SparseCentres(SparseVectors.of(Rows.of(points), Run.seeded(0).inline()));
  }

  /** Writes the row's squared distance to each centre. */
  public void distances(Row row, double[] into) {
    new Search().distances(row, into);
  }

  /** The first of the nearest centres. */
  public int nearest(Row row) {
    return new Search().distances(row, new double[squaredNorms.length]);
  }

  /**
   * For each row that one of these centres is nearer to than its distance says, writes the first
   * such centre that is nearest, counted from {@code first}, and the squared distance.
   */
  void lower(Rows rows, int first, int[] labels, double[] distances, Run run) {
    Supplier<Parallel.Block> workers =
        () -> {
          Search search = new Search();
          Row row = new Row();
          double[] toCentres = new double[squaredNorms.length];
          return (from, to) -> {
            for (int i = from; i < to; i++) {
              rows.read(i, row);
              int nearest = search.distances(row, toCentres);
              if (toCentres[nearest] < distances[i]) {
                labels[i] = first + nearest;
                distances[i] = toCentres[nearest];
              }
            }
          };
        };
    Parallel.forBlocks(run, rows.size(), BLOCK, workers);
  }

  /** One thread's scratch space. */
  private final class Search {
    private final InvertedIndex.Products products = index.new Products();
    private int[] sharedSlots = {};
    private double[] sharedValues = {};

    /** Returns the first of the nearest centres. */
    int distances(Row row, double[] into) {
      if (sharedSlots.length < row.count()) {
        sharedSlots = new int[row.count()];
        sharedValues = new double[row.count()];
      }
      double squaredNorm = 0;
      int shared = 0;
      for (int entry = 0; entry < row.count(); entry++) {
        double value = row.value(entry);
        squaredNorm += value * value;
        sharedSlots[shared] = slots.of(row.column(entry));
        sharedValues[shared] = value;
        shared += sharedSlots[shared] >= 0 && value != 0 ? 1 : 0;
      }
      double[] dots = products.of(sharedSlots, sharedValues, shared);
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int c = 0; c < dots.length; c++) {
        double norms = squaredNorm + squaredNorms[c];
        double distance = norms - 2 * dots[c];
        into[c] = distance > CANCELLATION * norms ? distance : vectors.distance(c, row);
        if (into[c] < least) {
          least = into[c];
          nearest = c;
        }
      }
      return nearest;
    }
  }
}
