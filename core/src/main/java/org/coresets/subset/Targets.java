package org.coresets.subset;

import java.util.Arrays;
import java.util.List;

/**
 * Labels as vectors with one entry: a class is a 1 in its own slot, and a number is its distance
 * from the median, in the only slot. Their squared spread is the Gini impurity in one case and the
 * variance in the other, so one tree builder serves both.
 */
final class Targets {
  final int slots;
  final int[] slot;
  final double[] amount;
  private final boolean classes;
  private final double median;

  Targets(List<KeptRow> rows, boolean classes) {
    this.classes = classes;
    double[] labels = rows.stream().mapToDouble(row -> row.label).toArray();
    median = classes ? 0 : Arrays.stream(labels).sorted().toArray()[labels.length / 2];
    slot = Arrays.stream(labels).mapToInt(label -> classes ? (int) label : 0).toArray();
    amount = Arrays.stream(labels).map(label -> classes ? 1 : label - median).toArray();
    slots = Arrays.stream(slot).max().orElseThrow() + 1;
  }

  /** What a leaf predicts, from its fullest slot and the mean amount there. */
  double prediction(int fullestSlot, double mean) {
    return classes ? fullestSlot : median + mean;
  }
}
