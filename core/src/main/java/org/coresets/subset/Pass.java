package org.coresets.subset;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * <em>For adapters.</em> One reading of all rows, which scores them with the current pilot and
 * draws some. Immutable and thread-safe. It is serialisable, to travel between the machines of one
 * job, and not for storage.
 */
public final class Pass implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The held-out rows, or the others. A row's id and the seed decide which it is, but a row above
   * the heavy weight is too large a part of the data to be kept from either side.
   */
  record Side(long seed, double heldOutShare, double heavy, boolean heldOut)
      implements Serializable {
    private static final long serialVersionUID = 1L;

    static final Side BOTH = new Side(0, 0, 0, false);

    boolean has(long id, double weight) {
      return weight > heavy || (random(seed, id) <= heldOutShare) == heldOut;
    }

    /** The held-out part of a row's weight. A heavy row is split as its many copies would be. */
    double heldOutWeight(double weight) {
      return weight > heavy ? heldOutShare * weight : weight;
    }

    Side other() {
      return new Side(seed, heldOutShare, heavy, !heldOut);
    }
  }

  private final Task task;
  private final Side side;
  private final RowScore score;
  private final int count;
  private final long[] barred;
  private final long seed;
  private final boolean reservesClasses;

  /**
   * A pass that draws so many rows of one side, by weight times score.
   *
   * @param barred the ids of rows not to draw, ascending
   * @param reservesClasses whether to keep a few rows of each class too
   */
  Pass(
      Task task,
      Side side,
      RowScore score,
      int count,
      long[] barred,
      long seed,
      boolean reservesClasses) {
    this.task = task;
    this.side = side;
    this.score = score;
    this.count = count;
    this.barred = barred;
    this.seed = seed;
    this.reservesClasses = reservesClasses;
  }

  /** An empty haul for this pass. */
  public Haul newHaul() {
    return new Haul(count);
  }

  /**
   * Reads a block of rows, and copies those that it draws. Rows without a label or of weight 0
   * count as absent. Blocks of some thousand rows or more are read fastest.
   *
   * @param firstId the id of the block's first row; the others count up from it
   * @param run gives the threads and the listener; its seed is not used
   * @throws IllegalArgumentException naming the row, if its weight or label cannot be used
   */
  public void read(Rows block, long firstId, Haul into, Run run) {
    Require.columns(task.columns(), block.columns(), "The data");
    Parallel.forBlocks(run, block.size(), Parallel.BLOCK, () -> new Reader(block, firstId, into));
  }

  /** A number above 0 and up to 1, by SplitMix64. */
  private static double random(long seed, long id) {
    long bits = seed + id * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return (((bits ^ bits >>> 31) >>> 11) + 1) * 0x1p-53;
  }

  private final class Reader implements Parallel.Block {
    private final Rows rows;
    private final long firstId;
    private final Haul haul;
    private final List<Forest.Poll> polls = score.newPolls();
    private final Row[] tile = Stream.generate(Row::new).limit(Forest.TILE).toArray(Row[]::new);
    private final int[] waiting = new int[Forest.TILE];
    private final double[] labels = new double[Forest.TILE];
    private int waitingCount;

    Reader(Rows rows, long firstId, Haul haul) {
      this.rows = rows;
      this.firstId = firstId;
      this.haul = haul;
    }

    @Override
    public void run(int from, int to) {
      int usable = 0;
      double bound = score.bound();
      for (int row = from; row < to; row++) {
        double weight = rows.weight(row);
        double label = rows.label(row);
        if (weight == 0 || Double.isNaN(label)) {
          continue;
        }
        check(row, weight, label);
        usable++;
        long id = firstId + row;
        double luck = random(seed, id);
        if (reservesClasses) {
          offer(haul.reserveOf((int) label), row, luck, weight);
        }
        // Most rows would not be drawn even with the best score, and are never read.
        if (luck / (weight * bound) <= haul.sample.limit() && side.has(id, weight)) {
          labels[waitingCount] = label;
          waiting[waitingCount++] = row;
          if (waitingCount == waiting.length) {
            scoreWaiting();
          }
        }
      }
      scoreWaiting();
      haul.count(usable);
    }

    private void check(int row, double weight, double label) {
      if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
        Require.notNegative(weight, "The weight of " + rows.describeRow(row));
      }
      if (task.classifies()) {
        ClassLabels.read(rows, row);
      } else if (!Require.isUsable(label)) {
        throw Require.unusable(label, rows.describeRow(row), "the target");
      }
    }

    private void scoreWaiting() {
      for (int i = 0; i < waitingCount && !polls.isEmpty(); i++) {
        rows.read(waiting[i], tile[i]);
      }
      polls.forEach(poll -> poll.take(tile, labels, waitingCount));
      for (int i = 0; i < waitingCount; i++) {
        int row = waiting[i];
        double rate = rows.weight(row) * score.of(polls, i, labels[i]);
        if (rate > 0) {
          offer(haul.sample, row, random(seed, firstId + row), rate);
        }
      }
      waitingCount = 0;
    }

    private void offer(Reservoir reservoir, int row, double luck, double rate) {
      long id = firstId + row;
      if (luck / rate <= reservoir.limit() && Arrays.binarySearch(barred, id) < 0) {
        Row cells = tile[0].scratch();
        rows.read(row, cells);
        KeptRow copy = new KeptRow(id, rows.label(row), rows.weight(row), cells);
        reservoir.offer(new Reservoir.Drawn(copy, luck / rate, rate));
      }
    }
  }
}
