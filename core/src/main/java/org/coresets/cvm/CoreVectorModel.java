package org.coresets.cvm;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.jspecify.annotations.Nullable;

/**
 * Kernel classifiers for all pairs of classes, which vote. It holds the core vectors, which are
 * training rows. Immutable and thread-safe.
 */
public final class CoreVectorModel implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One pair's classifier: Σ coefficient · (kernel + 1), which is above 0 for the first class. */
  static final class Duel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int first;
    private final int second;
    private final int[] vectors;
    private final double[] coefficients;

    Duel(int first, int second, int[] vectors, double[] coefficients) {
      this.first = first;
      this.second = second;
      this.vectors = vectors;
      this.coefficients = coefficients;
    }

    private Duel among(int[] kept) {
      return new Duel(
          first,
          second,
          Arrays.stream(vectors).map(row -> Arrays.binarySearch(kept, row)).toArray(),
          coefficients);
    }

    private double decide(double[] kernelValues) {
      double sum = 0;
      for (int i = 0; i < vectors.length; i++) {
        sum += coefficients[i] * (kernelValues[vectors[i]] + 1);
      }
      return sum;
    }
  }

  private final Kernel kernel;
  private final int columns;
  private final int[][] indices;
  private final double[][] values;
  private final int[] classes;
  private final Duel[] duels;
  private transient volatile Kernel.@Nullable Against against;

  /** The duels' vectors are given as indices of the rows. */
  CoreVectorModel(Kernel kernel, Rows rows, int[] classes, List<Duel> duels) {
    int[] kept =
        duels.stream()
            .flatMapToInt(duel -> Arrays.stream(duel.vectors))
            .distinct()
            .sorted()
            .toArray();
    this.kernel = kernel;
    this.classes = classes;
    this.duels = duels.stream().map(duel -> duel.among(kept)).toArray(Duel[]::new);
    columns = rows.columns();
    indices = new int[kept.length][];
    values = new double[kept.length][];
    Row row = new Row();
    for (int i = 0; i < kept.length; i++) {
      rows.read(kept[i], row);
      int[] entries = IntStream.range(0, row.count()).filter(e -> row.value(e) != 0).toArray();
      indices[i] = Arrays.stream(entries).map(row::column).toArray();
      values[i] = Arrays.stream(entries).mapToDouble(row::value).toArray();
    }
  }

  /** The number of rows that some pair's classifier uses. */
  public int coreVectors() {
    return values.length;
  }

  /**
   * Each pair's decision value, above 0 for its lower class, in the order 0-1, 0-2, ..., 1-2, ....
   */
  public double[] decisions(Row row) {
    if (!row.isSparse()) {
      Require.columns(columns, row.count(), "The row");
    }
    double[] kernelValues = new double[values.length];
    if (values.length > 0) {
      against().evaluate(row, kernelValues);
    }
    return Arrays.stream(duels).mapToDouble(duel -> duel.decide(kernelValues)).toArray();
  }

  /** Each class's share of the votes, up to the greatest class that had rows. */
  public double[] votes(Row row) {
    double[] decisions = decisions(row);
    double[] votes = new double[classes[classes.length - 1] + 1];
    for (int d = 0; d < duels.length; d++) {
      votes[decisions[d] >= 0 ? duels[d].first : duels[d].second] += 1.0 / duels.length;
    }
    if (duels.length == 0) {
      votes[classes[0]] = 1;
    }
    return votes;
  }

  private Kernel.Against against() {
    Kernel.Against prepared = against;
    if (prepared == null) {
      prepared = kernel.against(Rows.sparse(columns, indices, values));
      against = prepared;
    }
    return prepared;
  }
}
