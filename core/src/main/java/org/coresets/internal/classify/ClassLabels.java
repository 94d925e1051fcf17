package org.coresets.internal.classify;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.LabelledRows;
import org.coresets.run.Run;

/** The class of every row, read once and checked. */
public final class ClassLabels {
  private static final int MOST_CLASSES = 1 << 16;

  private final int[] labels;
  private final double[] weights;

  private ClassLabels(int[] labels, double[] weights) {
    this.labels = labels;
    this.weights = weights;
  }

  /** Checks the rows, and leaves out those without a class. */
  public static CheckedRows labelled(Rows rows, Run run) {
    if (LabelledRows.areAllMissing(rows)) {
      throw new IllegalArgumentException("No row has a class");
    }
    return CheckedRows.of(new LabelledRows(rows), run);
  }

  /** Reads the labels, which must all be class indices. */
  public static ClassLabels of(CheckedRows rows, Run run) {
    int[] labels = new int[rows.size()];
    Parallel.forBlocks(
        run,
        labels.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            labels[i] = read(rows, i);
          }
        });
    double[] weights = new double[Arrays.stream(labels).max().orElse(0) + 1];
    for (int i = 0; i < labels.length; i++) {
      weights[labels[i]] += rows.weight(i);
    }
    return new ClassLabels(labels, weights);
  }

  /** Refuses a label that is no class index. */
  public static void check(CheckedRows rows, Run run) {
    Parallel.forBlocks(
        run,
        rows.size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            read(rows, i);
          }
        });
  }

  /** One row's class index. */
  public static int read(Rows rows, int row) {
    double label = rows.label(row);
    if (label != (int) label || label < 0 || label >= MOST_CLASSES) {
      throw new IllegalArgumentException(
          "The class of %s is %s; it must be a whole number from 0 to %d"
              .formatted(rows.describeRow(row), label, MOST_CLASSES - 1));
    }
    return (int) label;
  }

  public int of(int row) {
    return labels[row];
  }

  /** The number of rows. */
  public int size() {
    return labels.length;
  }

  /** One more than the greatest class index. */
  public int count() {
    return weights.length;
  }

  public double weight(int label) {
    return weights[label];
  }

  /** The classes that have rows, ascending. */
  public int[] present() {
    return IntStream.range(0, weights.length).filter(label -> weights[label] > 0).toArray();
  }

  /** The first of the heaviest classes. */
  public int heaviest() {
    return IntStream.range(0, weights.length)
        .reduce((a, b) -> weights[b] > weights[a] ? b : a)
        .orElseThrow();
  }

  /** A group for each class, in random order within it, so that no period in the data matters. */
  public Strata shuffledStrata(Run run) {
    int layers = 64;
    SplittableRandom random = run.random();
    int[] strata = new int[labels.length];
    Arrays.setAll(strata, i -> labels[i] * layers + random.nextInt(layers));
    return new Strata(strata, count(), layers);
  }
}
