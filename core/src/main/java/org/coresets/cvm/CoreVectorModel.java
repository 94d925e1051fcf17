package org.coresets.cvm;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.rows.SingleRow;
import org.jspecify.annotations.Nullable;

/**
 * Kernel classifiers for all pairs of classes, which vote. It holds the core vectors, which are
 * training rows. Immutable and thread-safe.
 */
public final class CoreVectorModel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Kernel kernel;
  private final int columns;

  // The core vectors, as sparse rows.
  private final int[][] indices;
  private final double[][] values;

  /** The classes that had rows, ascending. */
  private final int[] classes;

  // For each pair of them, the classifier Σ coefficient · (kernel + 1) over some core vectors.
  private final int[][] pairVectors;
  private final double[][] pairCoefficients;

  private transient volatile Kernel.@Nullable Against against;

  /** The pairs' vectors are given as indices of the rows. */
  CoreVectorModel(
      Kernel kernel, Rows rows, int[] classes, int[][] pairRows, double[][] pairCoefficients) {
    int[] kept = Arrays.stream(pairRows).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    this.kernel = kernel;
    this.classes = classes;
    this.pairCoefficients = pairCoefficients;
    pairVectors =
        Arrays.stream(pairRows)
            .map(pair -> Arrays.stream(pair).map(i -> Arrays.binarySearch(kept, i)).toArray())
            .toArray(int[][]::new);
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
    SingleRow.check(row, columns);
    double[] kernelValues = new double[values.length];
    if (values.length > 0) {
      against().evaluate(row, kernelValues);
    }
    double[] decisions = new double[pairVectors.length];
    for (int pair = 0; pair < decisions.length; pair++) {
      for (int i = 0; i < pairVectors[pair].length; i++) {
        decisions[pair] += pairCoefficients[pair][i] * (kernelValues[pairVectors[pair][i]] + 1);
      }
    }
    return decisions;
  }

  /** Each class's share of the votes, up to the greatest class that had rows. */
  public double[] votes(Row row) {
    double[] decisions = decisions(row);
    double[] votes = new double[classes[classes.length - 1] + 1];
    int pair = 0;
    for (int a = 0; a < classes.length; a++) {
      for (int b = a + 1; b < classes.length; b++) {
        votes[classes[decisions[pair++] >= 0 ? a : b]] += 1.0 / decisions.length;
      }
    }
    if (decisions.length == 0) {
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
