package org.coresets.subset;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coresets.run.Run;

/** The data, split into training and held-out rows, from which samples are drawn in passes. */
final class Source {
  private static final double MOST_HELD_OUT = 0.2;

  private static final double LEAST_HELD_OUT = 0.05;
  private static final double ENOUGH_HELD_OUT_ROWS = 20_000;

  /** A row is heavy if even a sample of this size is sure to hold it. */
  private static final int HEAVY_ROWS = 50;

  private static final double SPARE_BYTES = 10 << 20;
  private static final int SPARE_ROWS = 4000;

  final Task task;
  private final Passes passes;
  private final Run run;
  private final long rows;
  private final List<List<KeptRow>> reserves;
  private final double bytesPerRow;
  private Pass.Side training;

  /** An even draw from both sides, by ascending rank. */
  private List<Reservoir.Drawn> even;

  private int passesMade;

  /** Makes the first pass, which counts the rows and draws enough for a sample of the size. */
  Source(Passes passes, Task task, int size, Run run) {
    this.passes = passes;
    this.task = task;
    this.run = run;
    Haul survey = drawEvenly(withHeldOut(Math.max(size, HEAVY_ROWS)), task.classifies());
    rows = survey.rows();
    if (rows == 0) {
      throw new IllegalArgumentException("No row has both a label and a weight above 0");
    }
    reserves = survey.reserves();
    even = survey.sample.drawn();
    bytesPerRow = even.stream().mapToLong(one -> one.row().bytes()).average().orElseThrow();
    double wanted = Math.min(MOST_HELD_OUT, Math.max(LEAST_HELD_OUT, ENOUGH_HELD_OUT_ROWS / rows));
    // Half of the spare rows at most, so that enough training rows remain whatever the luck.
    double share = Math.max(0, Math.min(wanted, (1 - (double) size / rows) / 2));
    training = new Pass.Side(seed(0), share, weightPerRow(HEAVY_ROWS), false);
  }

  /** So many rows hold the given number of training rows, but for very bad luck. */
  private static long withHeldOut(int count) {
    return (long) (count / (1 - MOST_HELD_OUT) + 4 * Math.sqrt(count));
  }

  private Haul drawEvenly(long count, boolean reservesClasses) {
    int capacity = (int) Math.min(count, Integer.MAX_VALUE);
    return read(
        new Pass(
            task, Pass.Side.BOTH, RowScore.EVEN, capacity, new long[0], seed(1), reservesClasses));
  }

  /** What a row of an even sample of this size stands for. A heavier row is sure to be in it. */
  private double weightPerRow(int size) {
    return 1 / even.get(Math.min(size, even.size()) - 1).rank();
  }

  private Haul read(Pass pass) {
    return passes.run(pass, run.stage("Pass " + ++passesMade));
  }

  private long seed(int step) {
    return run.step(step).random().nextLong();
  }

  /** The number of rows that have a label and a weight. */
  long rows() {
    return rows;
  }

  /** Holds out the full share, although the size asked for leaves no rows to spare. */
  void holdOutFully() {
    training = new Pass.Side(seed(0), MOST_HELD_OUT, Double.POSITIVE_INFINITY, false);
  }

  double bytesPerRow() {
    return bytesPerRow;
  }

  /** So many rows to hold beside the subsets, or fewer if they are wide. */
  int affordable(long count) {
    return (int) Math.min(count, Math.max(SPARE_ROWS, (long) (SPARE_BYTES / bytesPerRow)));
  }

  int classes() {
    return reserves.size();
  }

  /** Up to so many rows of each class, which are never held out. */
  List<KeptRow> ofEachClass(int count) {
    return reserves.stream().flatMap(reserve -> reserve.stream().limit(count)).toList();
  }

  /** Training rows, drawn by their weight alone. Fewer are a first part of more. */
  List<KeptRow> uniform(int count) {
    while (true) {
      List<KeptRow> sample =
          even.stream()
              .map(Reservoir.Drawn::row)
              .filter(row -> training.has(row.id, row.weight))
              .limit(count)
              .toList();
      if (sample.size() == count || even.size() == rows) {
        return sample;
      }
      // More than asked for spares later passes.
      long ample = withHeldOut(Math.max(Math.max(count, even.size()), affordable(16L * count)));
      even = checked(drawEvenly(ample, false)).sample.drawn();
    }
  }

  /** Training rows other than the barred ones, drawn by weight times score. */
  List<KeptRow> draw(RowScore score, int count, Collection<KeptRow> barred) {
    return draw(false, score, count, barred).stream().map(Reservoir.Drawn::row).toList();
  }

  /** Held-out rows, drawn likewise. */
  HeldOut drawHeldOut(RowScore score, int count, Collection<KeptRow> trainedOn) {
    List<KeptRow> barred =
        trainedOn.stream().filter(row -> row.weight <= training.heavy()).toList();
    boolean any = training.heldOutShare() > 0;
    return new HeldOut(
        any ? draw(true, score, count + 1, barred) : List.of(), count, task, training);
  }

  private List<Reservoir.Drawn> draw(
      boolean heldOut, RowScore score, int count, Collection<KeptRow> barred) {
    long[] ids = barred.stream().mapToLong(row -> row.id).sorted().toArray();
    Pass.Side side = heldOut ? training.other() : training;
    Pass pass = new Pass(task, side, score, count, ids, seed(1 + passesMade), false);
    return checked(read(pass)).sample.drawn();
  }

  private Haul checked(Haul haul) {
    if (haul.rows() != rows) {
      throw new IllegalStateException(
          "The data changed between two passes, from %d to %d rows".formatted(rows, haul.rows()));
    }
    return haul;
  }

  /** All rows, with their own weights. */
  Subset whole() {
    List<Reservoir.Drawn> all =
        even.size() == rows ? even : checked(drawEvenly(rows, false)).sample.drawn();
    return new Subset(all.stream().map(Reservoir.Drawn::row).toList(), task.columns(), w -> w);
  }

  /**
   * The first so many distinct rows, among them one of every class. A row that is so heavy that a
   * uniform draw of this size is sure to take it keeps the excess as its weight.
   */
  Subset subset(List<KeptRow> ranked, int size) {
    Map<Long, KeptRow> chosen = new HashMap<>();
    Map<Double, KeptRow> firstOfClass = new HashMap<>();
    if (task.classifies()) {
      Stream.concat(ranked.stream(), ofEachClass(1).stream())
          .forEach(row -> firstOfClass.putIfAbsent(row.label, row));
    }
    firstOfClass.values().forEach(row -> chosen.put(row.id, row));
    for (int i = 0; i < ranked.size() && chosen.size() < size; i++) {
      chosen.putIfAbsent(ranked.get(i).id, ranked.get(i));
    }
    double unit = weightPerRow(size);
    return new Subset(List.copyOf(chosen.values()), task.columns(), w -> Math.max(1, w / unit));
  }
}
