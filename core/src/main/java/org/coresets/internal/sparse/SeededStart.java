package org.coresets.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * A first partition from more seeds than clusters, of which the surplus is merged away by Ward's
 * rule. Plain D²-sampling would put two seeds into some groups, and none into others.
 */
final class SeededStart {
  private static final int MOST_SPARE_SEEDS = 256;

  /** A single text says too little of its topic for the parts of the seeds to be compared. */
  private static final int PASSES_BEFORE_MERGING = 3;

  private static final double TOLERANCE = 1e-3;

  private SeededStart() {}

  /** Each row's cluster. There are fewer clusters if the distinct rows run out. */
  static int[] labels(PackedRows packed, int clusters, boolean spherical, Run run) {
    CheckedRows rows = packed.rows;
    int seeds = (int) Math.min(rows.size(), (long) clusters + Math.min(clusters, MOST_SPARE_SEEDS));
    SparseAssignment seeded = SparseSeeding.of(rows, seeds, run);
    // A lone far row can be worth a centre, and yet hold too small a share of the cost to be drawn.
    seeded.add(SparseVectors.at(rows, seeded.farthest()), run);
    int[] labels = seeded.dropEmpty().labels();
    ClusterSums sums = new ClusterSums(packed, seeded.clusters(), spherical);
    Hartigan.improve(packed, labels, sums, PASSES_BEFORE_MERGING, TOLERANCE, run);
    return mergedTo(clusters, rows, labels, run);
  }

  private static int[] mergedTo(int clusters, CheckedRows rows, int[] labels, Run run) {
    CheckedRows parts = rows;
    int[] partLabels = labels.clone();
    for (int count = renumber(labels); count > clusters; ) {
      SparseVectors means = SparseMeans.of(parts, partLabels, count, run);
      double[] weights = SparseMeans.weights(parts, partLabels, count);
      parts = CheckedRows.of(means.rows().withWeights(weights), run);
      int[] merged = mergeCheapest(means, weights, count - clusters, run);
      count = renumber(merged);
      Arrays.setAll(labels, i -> merged[labels[i]]);
      partLabels = merged;
    }
    return labels;
  }

  /**
   * Makes those of the cheapest merges that do not clash. Returns the part that each part joins.
   */
  private static int[] mergeCheapest(SparseVectors means, double[] weights, int surplus, Run run) {
    int[] partners = new int[weights.length];
    double[] savings = new double[weights.length];
    SparseCentres centres = new SparseCentres(means);
    Parallel.Block findPartner =
        (part, end) -> {
          double[] distances = new double[weights.length];
          centres.distances(new Row().wrap(means.columns[part], means.values[part]), distances);
          savings[part] = Double.NEGATIVE_INFINITY;
          for (int other = 0; other < weights.length; other++) {
            double saving = -distances[other] / (1 / weights[part] + 1 / weights[other]);
            if (other != part && saving > savings[part]) {
              savings[part] = saving;
              partners[part] = other;
            }
          }
        };
    Parallel.forBlocks(run, weights.length, 1, () -> findPartner);
    int[] merged = IntStream.range(0, weights.length).toArray();
    boolean[] hasGrown = new boolean[weights.length];
    int left = surplus;
    for (int part : Ranks.greatest(savings, 2 * surplus)) {
      int partner = partners[part];
      boolean isCounted = merged[partner] == part;
      if (!isCounted && left-- > 0 && !hasGrown[part] && merged[partner] == partner) {
        merged[part] = partner;
        hasGrown[partner] = true;
      }
    }
    return merged;
  }

  /** Numbers the labels that occur from 0, in their order, and returns how many there are. */
  static int renumber(int[] labels) {
    int[] numbers = new int[Arrays.stream(labels).max().orElseThrow() + 1];
    for (int label : labels) {
      numbers[label] = 1;
    }
    for (int label = 1; label < numbers.length; label++) {
      numbers[label] += numbers[label - 1];
    }
    Arrays.setAll(labels, i -> numbers[labels[i]] - 1);
    return numbers[numbers.length - 1];
  }
}
