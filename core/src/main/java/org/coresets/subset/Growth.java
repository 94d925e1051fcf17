package org.coresets.subset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The subsets on offer. The grown one starts as a small uniform sample. Each round fits a pilot on
 * it, and adds rows that the pilot gets wrong or doubts. No row is dropped.
 */
final class Growth {
  private static final double UNIFORM_SHARE = 0.15;
  private static final double CLASS_RESERVE_SHARE = 0.03;

  /** Eight rounds. More gain little, and each is a pass over the data. */
  private static final double GROWTH_PER_ROUND = 1.28;

  private static final int TREES = 12;

  /** The score of a row that the pilot is sure of. Such rows fill up when hard ones run out. */
  private static final double LEAST_SCORE = 1e-4;

  // The pilot that judges labels sees more rows, and its leaves are too large to learn one by
  // heart.
  private static final int JUDGE_ROWS = 30_000;
  private static final int JUDGE_LEAF = 12;

  private static final int HELD_OUT_ROWS = 16_000;

  /** Other learners fail where the pilots do not, so easy rows are held out too. */
  private static final double LEAST_DOUBT = 0.1;

  final Source source;
  private final Run run;
  private final Map<Long, KeptRow> grown = new LinkedHashMap<>();
  private @Nullable Forest firstPilot;
  private @Nullable Forest lastPilot;
  private @Nullable Forest judge;
  private @Nullable HeldOut heldOut;
  private int rounds;

  Growth(Source source, Run run) {
    this.source = source;
    this.run = run;
  }

  /** A subset of the given kind. A smaller grown one is an earlier stage of a larger. */
  Subset subset(SubsetKind kind, int size) {
    List<KeptRow> uniform = source.uniform(size);
    List<KeptRow> ranked =
        switch (kind) {
          case GROWN -> grownTo(size);
          case MIXED -> joined(uniform.subList(0, uniform.size() / 2), grownTo(size));
          case CLEANED -> cleaned(size);
          case UNIFORM, ALL -> uniform;
        };
    return source.subset(joined(ranked, uniform), size);
  }

  private static List<KeptRow> joined(List<KeptRow> first, List<KeptRow> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private List<KeptRow> grownTo(int size) {
    if (grown.size() < size) {
      add(reserve(size));
      add(source.uniform((int) Math.ceil(UNIFORM_SHARE * size)));
      double steps =
          Math.log((double) size / Math.max(1, grown.size())) / Math.log(GROWTH_PER_ROUND);
      for (int left = (int) Math.ceil(steps);
          left > 0 && grown.size() < size && !grown.isEmpty();
          left--) {
        double next = grown.size() * Math.pow((double) size / grown.size(), 1.0 / left);
        addHardRows((int) Math.max(1, Math.round(next) - grown.size()));
      }
    }
    return List.copyOf(grown.values());
  }

  private List<KeptRow> reserve(int size) {
    // Only at the start: later, these rows may have been held out.
    double perClass = CLASS_RESERVE_SHARE * size / Math.max(1, source.classes());
    return grown.isEmpty() ? source.ofEachClass((int) Math.max(1, perClass)) : List.of();
  }

  private void addHardRows(int count) {
    List<KeptRow> rows = List.copyOf(grown.values());
    Forest pilot = Forest.fit(rows, source.task, TREES, 1, run.step(++rounds));
    firstPilot = firstPilot == null ? pilot : firstPilot;
    lastPilot = pilot;
    RowScore score =
        source.task.classifies()
            ? new RowScore(RowScore.Rule.ERROR, List.of(pilot), LEAST_SCORE, 1)
            : residualScore(pilot, rows);
    add(source.draw(score, count, rows));
  }

  /** A miss by more than the labels' usual range counts no more, so a wild label cannot rule. */
  private static RowScore residualScore(Forest pilot, List<KeptRow> rows) {
    double[] labels = rows.stream().mapToDouble(row -> row.label).sorted().toArray();
    int tail = labels.length / 20;
    double range = labels[labels.length - 1 - tail] - labels[tail];
    double bound = range > 0 ? range : Require.LARGEST_MAGNITUDE;
    return new RowScore(
        RowScore.Rule.RESIDUAL, List.of(pilot), 1 / Require.LARGEST_MAGNITUDE, bound);
  }

  private void add(List<KeptRow> rows) {
    rows.forEach(row -> grown.putIfAbsent(row.id, row));
  }

  private List<KeptRow> cleaned(int size) {
    if (judge == null) {
      List<KeptRow> rows = source.uniform(Math.max(size, source.affordable(JUDGE_ROWS)));
      judge = Forest.fit(rows, source.task, 2 * TREES, JUDGE_LEAF, run.step(0));
    }
    return source.draw(new RowScore(RowScore.Rule.CREDIBLE, List.of(judge), 0, 1), size, List.of());
  }

  /** Held-out rows, of which those come first that the pilots so far find hard. */
  HeldOut heldOut() {
    if (heldOut == null) {
      RowScore score =
          firstPilot == null || lastPilot == null || !source.task.classifies()
              ? RowScore.EVEN
              : new RowScore(RowScore.Rule.DOUBT, List.of(firstPilot, lastPilot), LEAST_DOUBT, 1);
      int count = source.affordable(HELD_OUT_ROWS);
      heldOut = source.drawHeldOut(score, count, grown.values());
    }
    return heldOut;
  }
}
