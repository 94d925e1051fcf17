package org.coresets.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Summarises a stream of any length by merge-and-reduce (section 3.5 of the paper). Not
 * thread-safe.
 *
 * <pre>{@code
 * StreamSummary stream = new StreamSummary(SummaryPlan.of(columns, K_MEANS, 20), Run.seeded(1));
 * stream.add(cells, 1);
 * stream.merge(yesterday);
 * Summary summary = stream.finish().summary();
 * }</pre>
 *
 * <p>Rows wait on level 0. A level that holds eight times the size (as little as twice, if the rows
 * are wide) is reduced to the size and moves up, so O(size × log n) rows are held. Each reduction
 * uses the column statistics of all rows so far. Where the objective has a {@linkplain
 * org.coresets.Objective#rater rater}, the later rows of a long stream are thinned as they come,
 * without bias. The result depends on the seed and the order of rows and merges, but not on
 * threads, nor on whether summaries were asked for along the way.
 */
public final class StreamSummary {
  private static final int LEAST_FAN_IN = 2;
  private static final int MOST_FAN_IN = 8;

  /** About 8 MB, beyond which a level is reduced early. */
  private static final long LEVEL_CELLS = 1 << 20;

  /** Smaller reductions would spend their time on setting up. */
  private static final int LEAST_WORKING_SIZE = 512;

  /** So many times the size in rows, and a stream starts to thin them. */
  private static final int SIEVE_AFTER = 8;

  /** A step that summarising never takes, so that measuring leaves the summary as it is. */
  private static final long MEASURING = -1;

  private final SummaryPlan plan;
  private final @Nullable StreamSummary standIn;
  private final @Nullable Tally tally;
  private final Run run;
  private final Profile profile;
  private final List<RowBuffer> levels = new ArrayList<>();
  private final Row holder = new Row();
  private final Supplier<String> nextRowName = this::describeNextRow;
  private final IntFunction<String> columnName;
  private ColumnLayout layout;
  private int workingSize;
  private long rowsSeen;
  private long rowsWithoutLabel;
  private long reductions;
  private @Nullable Sieve sieve;

  /** The count of rows from which a sieve may be fitted. */
  private long nextSieve;

  /** An empty summary. It reports no progress, as it cannot know how much is to come. */
  public StreamSummary(SummaryPlan plan, Run run) {
    this.plan = plan;
    this.run = run.withProgress((stage, fraction) -> {});
    standIn = plan.needsStandIn() ? new StreamSummary(plan.standIn(), run.step(MEASURING)) : null;
    tally = plan.startTally(this.run.step(MEASURING));
    layout = new ColumnLayout(plan.columns());
    columnName = layout::describe;
    profile = new Profile(layout.measuredKinds());
    workingSize = Math.max(LEAST_WORKING_SIZE, plan.settings().size());
  }

  /** Adds a dense row that has no text. The cells are copied. */
  public void add(double[] cells, double weight) {
    add(holder.wrap(cells), weight, null);
  }

  /** Adds all rows, with their weights. A label is read from its column, as in every other row. */
  public void add(Rows rows) {
    Require.columns(layout.width(), rows.columns(), "The data");
    for (int row = 0; row < rows.size(); row++) {
      rows.read(row, holder);
      add(holder, rows.weight(row), null);
    }
  }

  /**
   * Adds a dense or sparse row. A row of weight 0, or without a label where there is a label
   * column, only takes up a position.
   *
   * @param row its cells, which are copied
   * @param texts an entry for each text column, or null if all are missing. The array is kept, so
   *     leave it unchanged.
   * @throws IllegalArgumentException if the row cannot be used, which leaves the summary as it was;
   *     or if the objective refuses rows that were waiting, which it names by position
   */
  public void add(Row row, double weight, @Nullable String @Nullable [] texts) {
    layout.check(row, weight, texts, nextRowName);
    if (weight == 0 || !plan.keepsRows()) {
      rowsSeen++;
    } else if (layout.lacksLabel(row)) {
      rowsSeen++;
      rowsWithoutLabel++;
    } else {
      profile.add(row, weight, nextRowName, columnName);
      hold(row, weight, texts);
    }
    if (standIn != null) {
      standIn.add(row, weight, null);
    }
    if (tally != null) {
      tally.add(row, weight);
    }
  }

  private void hold(Row row, double weight, @Nullable String @Nullable [] texts) {
    if (sieve != null && profile.isSparse()) {
      dropSieve();
    }
    Sieve open = sieve;
    if (open == null) {
      level(0).add(row, weight, rowsSeen++, texts);
      reduceFrom(0);
      if (profile.rowCount() >= nextSieve) {
        fitSieve();
      }
    } else {
      open.batch().add(row, weight, rowsSeen++, texts);
      if (open.isFull()) {
        sift(open);
      }
    }
  }

  private void sift(Sieve open) {
    if (!open.sift(plan.encoding(layout, profile, open.batch()), level(0))) {
      dropSieve();
    }
    reduceFrom(0);
  }

  private void fitSieve() {
    long rows = profile.rowCount();
    long least = (long) SIEVE_AFTER * workingSize;
    // Data that outdates every sieve at once must not spend its time on fitting them.
    nextSieve = rows < least ? least : rows + Math.max(least / 2, rows / 8);
    // A robust scale follows from rows, and a batch could not tell whether it has changed.
    if (rows >= least && !profile.isSparse() && plan.settings().scaling() != Scaling.ROBUST) {
      sieve = Sieve.fit(plan, layout, profile, held(), workingSize, run.step(MEASURING - rows));
    }
  }

  private void dropSieve() {
    if (sieve != null) {
      sieve.copyTo(level(0));
      sieve = null;
    }
  }

  private RowBuffer held() {
    RowBuffer held = new RowBuffer();
    for (int height = levels.size() - 1; height >= 0; height--) {
      held.share(levels.get(height));
    }
    if (sieve != null) {
      sieve.copyTo(held);
    }
    return held;
  }

  private String describeNextRow() {
    return "row " + rowsSeen;
  }

  /**
   * Names the indices of a category, for a reader that learns them as it goes. The list must start
   * with the names known so far, which include those that merges brought.
   */
  public void nameValues(int column, List<String> values) {
    layout = layout.named(column, values);
    if (standIn != null) {
      standIn.nameValues(column, values);
    }
  }

  /**
   * Adds the rows that another summary stands for, as if they came next in the stream. Columns and
   * the values of categories are matched by name, and new values are appended. Where this stream
   * has a text column, the other's numbers or categories become text.
   *
   * @throws IllegalArgumentException if the columns, objective or scaling differ, or the other was
   *     made for a smaller k. This summary is then as it was.
   */
  public void merge(Summary summary) {
    Summary other = ColumnMatch.adapt(summary, layout.columns());
    Alignment alignment = new Alignment(plan.settings(), layout, profile, other);
    dropSieve();
    long first = rowsSeen;
    rowsSeen = Math.addExact(rowsSeen, other.rowsSeen());
    rowsWithoutLabel += other.rowsWithoutLabel();
    layout = alignment.layout();
    profile.merge(alignment.profile());
    RowBuffer rows = other.buffer();
    int height = heightOf(rows, other.measured().rowCount());
    Row stored = new Row();
    for (int row = 0; row < rows.size(); row++) {
      Row aligned = alignment.apply(rows.read(row, stored));
      level(height).add(aligned, rows.weight(row), first + rows.position(row), rows.texts(row));
    }
    reduceFrom(height);
    if (standIn != null) {
      standIn.merge(other);
    }
    if (tally != null) {
      tally.merge(summary.tally());
    }
  }

  /** The level whose rows each stand for about as many, so that they are not reduced too often. */
  private int heightOf(RowBuffer rows, long standFor) {
    if (rows.size() == 0) {
      return 0;
    }
    double fit = (double) LEVEL_CELLS / workingSize * rows.size() / Math.max(1, rows.cells());
    double fanIn = Math.max(LEAST_FAN_IN, Math.min(MOST_FAN_IN, fit));
    return (int) Math.round(Math.log((double) standFor / rows.size()) / Math.log(fanIn));
  }

  private RowBuffer level(int height) {
    while (levels.size() <= height) {
      levels.add(new RowBuffer());
    }
    return levels.get(height);
  }

  private boolean isFull(RowBuffer level) {
    long fanIn = level.cells() < LEVEL_CELLS ? MOST_FAN_IN : LEAST_FAN_IN;
    return level.size() >= fanIn * workingSize;
  }

  private void reduceFrom(int start) {
    for (int height = start; isFull(level(height)); height++) {
      RowBuffer full = level(height);
      Reduction reduction = new Reduction(plan, layout, profile, full);
      // A default size grows with the columns, and may leave the level with room after all.
      workingSize = Math.max(workingSize, reduction.plannedSize());
      if (isFull(full)) {
        reduction.into(level(height + 1), workingSize, run.step(reductions + 1));
        reductions++;
        full.clear();
      }
    }
  }

  /** The rows offered so far, with those skipped and those of merged summaries. */
  public long rowsSeen() {
    return rowsSeen;
  }

  /** The rows in memory now. */
  public long rowsHeld() {
    return levels.stream().mapToLong(RowBuffer::size).sum()
        + (sieve == null ? 0 : sieve.rowsHeld());
  }

  /**
   * The summary of all rows so far, with the size for the plan's epsilon and the report that it
   * asks for. More rows can be added afterwards.
   */
  public FinishedSummary finish() {
    return Finish.ofStream(
        plan, summary(), standIn == null ? null : standIn.summary(), run.step(0));
  }

  /** The summary so far without the {@link #finish}, as a {@link SummaryPlan.Pass} returns it. */
  public Summary summary() {
    return summary(Reduction::plannedSize);
  }

  /** The summary at twice the plan's size or more, so that it loses less in a later merge. */
  public Summary summaryToMerge() {
    return summary(
        reduction ->
            (int) Math.min(Integer.MAX_VALUE, 2L * Math.max(workingSize, reduction.plannedSize())));
  }

  private Summary summary(ToIntFunction<Reduction> size) {
    RowBuffer held = held();
    RowBuffer kept = new RowBuffer();
    if (held.size() > 0) {
      Reduction reduction = new Reduction(plan, layout, profile, held);
      reduction.into(kept, size.applyAsInt(reduction), run.step(0));
    }
    return new Summary(plan.settings(), layout, profile.copy(), kept, rowsSeen, rowsWithoutLabel)
        .withTally(tally == null ? null : tally.totals());
  }
}
