package org.coresets.internal.sparse;

import java.util.SplittableRandom;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Weighted k-means on sparse rows. One start parts the rows by columns and the others by seeds.
 * Hartigan's method improves each, and Lloyd's iterations in exact distances finish it.
 *
 * @param spherical whether rows and centres have unit length, and the cost is 1 - cosine
 */
public record SparseKMeans(int clusters, boolean spherical) {
  private static final int MOST_PASSES = 300;
  private static final double TOLERANCE = 1e-4;

  /** Lloyd's iterations end once no greater share of the rows changes cluster. */
  private static final double FEW_ROWS = 1e-3;

  /** Beyond so many products a pass, the starts are fewer in proportion. A measured heuristic. */
  private static final double PRODUCTS_FOR_ALL_STARTS = 4e6;

  /** Seeded starts are so many times fewer on data where the first loses to the one by columns. */
  private static final int FEWER_IF_BEATEN = 4;

  /** Visiting an entry takes about as long as so many products. */
  private static final int PRODUCTS_PER_VISIT = 32;

  // What the heap must hold for each entry of the rows, for each row, and for each entry of the
  // centres: those of the best start, and those of the latest with their index.
  private static final double BYTES_PER_ENTRY = 16;
  private static final double BYTES_PER_ROW = 128;
  private static final double BYTES_PER_UNCOPIED_ROW = 32;
  private static final double BYTES_PER_CENTRE_ENTRY = 24;

  /** The best of up to so many seeded starts and the one by columns. */
  public SparseAssignment fit(CheckedRows source, int restarts, Run run) {
    int count = Math.min(clusters, source.size());
    String task = "k-means with %d clusters on %d sparse rows".formatted(count, source.size());
    double entries = SparseForm.meanEntries(source) * source.size();
    // A mean has no more entries than its rows have, nor more than there are columns.
    double centreBytes =
        BYTES_PER_CENTRE_ENTRY * Math.min(entries, (double) count * source.columns());
    Heap.require(BYTES_PER_UNCOPIED_ROW * source.size() + centreBytes, task);
    if (!Heap.hasRoomFor(BYTES_PER_ENTRY * entries + BYTES_PER_ROW * source.size() + centreBytes)) {
      run.warn(
          task
              + " has too little heap for a copy of the rows, so it makes one start with Lloyd's"
              + " iterations alone. A summary or a larger heap gives better clusters.");
      return fitUncopied(source, run);
    }
    PackedRows rows = new PackedRows(source, run.stage("Copying rows"));
    Heap.require(InvertedIndex.bytes(count, rows.uses) + centreBytes, task);
    double starts =
        restarts
            * Math.min(1, PRODUCTS_FOR_ALL_STARTS / rows.entries / (count + PRODUCTS_PER_VISIT));
    // Small starts run side by side. Large ones take turns, and each then uses all threads.
    boolean sideBySide = starts > 1;
    Run starting = run.step(2).stage("Fitting k-means");
    Start best = bestStart(rows, 0, 2, sideBySide, starting);
    int seeded = (int) Math.ceil(best.number == 0 ? starts / FEWER_IF_BEATEN : starts);
    return seeded > 1
        ? cheaper(best, bestStart(rows, 2, seeded - 1, sideBySide, starting)).fit
        : best.fit;
  }

  /** One start that reads the rows where they lie. */
  SparseAssignment fitUncopied(CheckedRows rows, Run run) {
    Run fitting = run.step(2).stage("Fitting k-means");
    SparseAssignment seeded = SparseSeeding.of(rows, clusters, fitting).dropEmpty();
    return iterate(rows, seeded.labels(), seeded.clusters(), MOST_PASSES, false, fitting);
  }

  /** Start 0 is the one by columns. */
  private record Start(int number, SparseAssignment fit) {}

  private static Start cheaper(Start first, Start second) {
    return second.fit.cost() < first.fit.cost() ? second : first;
  }

  private Start bestStart(PackedRows rows, int first, int starts, boolean sideBySide, Run run) {
    int count = Math.min(clusters, rows.size());
    Parallel.Partial<Start> one =
        (from, to) -> {
          int number = first + from;
          Run own = sideBySide ? run.step(number).inline() : run.step(number);
          int[] labels =
              number == 0
                  ? ColumnStart.labels(rows, count)
                  : SeededStart.labels(rows, count, spherical, own);
          return new Start(number, improve(rows, labels, own));
        };
    return Parallel.reduce(
        sideBySide ? run : run.withThreads(1), starts, 1, () -> one, SparseKMeans::cheaper);
  }

  private SparseAssignment improve(PackedRows rows, int[] labels, Run run) {
    int count = SeededStart.renumber(labels);
    Hartigan.improve(
        rows, labels, new ClusterSums(rows, count, spherical), MOST_PASSES, TOLERANCE, run);
    return iterate(rows.rows, labels, count, MOST_PASSES, false, run);
  }

  /** Up to so many of Lloyd's iterations from the centres. The rows are not copied. */
  public SparseAssignment polish(SparseVectors centres, CheckedRows rows, int passes, Run run) {
    SparseAssignment start = assign(rows, centres, run);
    return iterate(rows, start.labels(), start.clusters(), passes, true, run);
  }

  private SparseAssignment iterate(
      CheckedRows rows, int[] labels, int count, int mostPasses, boolean toTheEnd, Run run) {
    double cost = Double.POSITIVE_INFINITY;
    for (int pass = 1; ; pass++) {
      SparseVectors means = SparseMeans.of(rows, labels, count, run);
      SparseAssignment next = assign(rows, spherical ? means.normalised() : means, run);
      int moved = 0;
      for (int i = 0; i < labels.length; i++) {
        moved += labels[i] == next.labels()[i] ? 0 : 1;
      }
      if (pass == mostPasses
          || moved <= (toTheEnd ? 0 : FEW_ROWS * labels.length)
          || cost - next.cost() <= (toTheEnd ? 0 : TOLERANCE * next.cost())) {
        return next;
      }
      cost = next.cost();
      labels = next.labels();
      count = next.clusters();
    }
  }

  /** Assigns the rows. Empty or missing clusters are seeded anew, while distinct rows are left. */
  private SparseAssignment assign(CheckedRows rows, SparseVectors centres, Run run) {
    SparseAssignment assignment = new SparseAssignment(rows, centres, run);
    SplittableRandom random = run.step(1).random();
    while (assignment.dropEmpty().clusters() < clusters && assignment.cost() > 0) {
      SparseSeeding.grow(assignment, clusters, random, run);
    }
    return assignment;
  }
}
