package org.coresets.subset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Trains learners on subsets, and compares them on held-out rows. */
final class Contest<M> {
  /** A lead of so many standard errors over the uniform sample ends a comparison at once. */
  private static final double CLEAR_LEAD = 3;

  /** Without this lead, the uniform sample is kept. */
  private static final double LEAST_LEAD = 1;

  /** A close comparison is repeated on so many times the rows. */
  private static final int SECOND_LOOK = 4;

  private final Growth growth;
  private final Task task;
  private final List<? extends SubsetLearner<M>> learners;
  private final boolean calibrates;
  private final Run run;
  private final List<Trial> trials = new ArrayList<>();
  private int testRows;

  // The subsets and entrants of the current size.
  private final Map<SubsetKind, Subset> subsets = new EnumMap<>(SubsetKind.class);
  private final List<Entrant<M>> entrants = new ArrayList<>();
  private int size;

  Contest(Growth growth, List<? extends SubsetLearner<M>> learners, boolean calibrates, Run run) {
    this.growth = growth;
    task = growth.source.task;
    this.learners = learners;
    this.calibrates = calibrates;
    this.run = run;
  }

  /** Turns to subsets of another size. */
  void resize(int size) {
    entrants.forEach(entrant -> trials.add(entrant.trial()));
    entrants.clear();
    subsets.clear();
    this.size = size;
  }

  /** Tests on all held-out rows from now on, so that errors can be compared between sizes. */
  void beThorough() {
    testRows = Integer.MAX_VALUE;
  }

  /** The learner on the kind of subset that suits it best. */
  Entrant<M> bestSubset(int learner) {
    List<Entrant<M>> rivals = new ArrayList<>();
    rivals.add(enter(learner, SubsetKind.GROWN));
    Entrant<M> uniform = enter(learner, SubsetKind.UNIFORM);
    test();
    // More held-out rows may well make a fair lead clear, and cost less than two more models.
    lookAgainAt(rivals.get(0).leadOver(uniform), CLEAR_LEAD / Math.sqrt(SECOND_LOOK));
    if (rivals.get(0).leadOver(uniform) < CLEAR_LEAD) {
      rivals.add(enter(learner, SubsetKind.MIXED));
      if (task.classifies()) {
        rivals.add(enter(learner, SubsetKind.CLEANED));
      }
      test();
      lookAgainAt(best(rivals).leadOver(uniform), 0);
    }
    rivals.removeIf(rival -> !(rival.leadOver(uniform) > LEAST_LEAD));
    return rivals.isEmpty() ? uniform : best(rivals);
  }

  private void lookAgainAt(double lead, double least) {
    if (lead > least && lead < CLEAR_LEAD) {
      testRows = Math.max(testRows, SECOND_LOOK * firstLook());
      test();
    }
  }

  /** The index of the learner that does best on one kind of subset. */
  int bestLearner(SubsetKind kind) {
    List<Entrant<M>> all =
        IntStream.range(0, learners.size()).mapToObj(learner -> enter(learner, kind)).toList();
    beThorough();
    test();
    return best(all).learnerIndex;
  }

  private static <M> Entrant<M> best(List<Entrant<M>> rivals) {
    return Collections.min(rivals, Comparator.comparingDouble(Entrant::error));
  }

  private Entrant<M> enter(int learner, SubsetKind kind) {
    for (Entrant<M> entrant : entrants) {
      if (entrant.learnerIndex == learner && entrant.kind == kind) {
        return entrant;
      }
    }
    Subset subset = subsets.computeIfAbsent(kind, absent -> growth.subset(absent, size));
    Entrant<M> entrant = new Entrant<>(learner, learners.get(learner), kind, subset);
    entrants.add(entrant);
    return entrant;
  }

  /** Brings all entrants up to the same held-out rows. */
  private void test() {
    HeldOut rows = growth.heldOut();
    testRows = Math.min(rows.size(), Math.max(testRows, firstLook()));
    boolean concurrent = learners.stream().allMatch(SubsetLearner::isConcurrent);
    Parallel.Block testing =
        (entrant, next) ->
            entrants.get(entrant).test(rows, testRows, task.classifies(), calibrates, run);
    Run stage = run.stage(String.format(Locale.ROOT, "Training on %,d rows", size));
    Parallel.forBlocks(
        concurrent ? stage : stage.withThreads(1), entrants.size(), 1, () -> testing);
  }

  /** Some learners predict as slowly as they train, so the test rows go with the size. */
  private int firstLook() {
    return Math.min(
        growth.heldOut().size(), Math.max(size / 2, Math.max(1000, Math.min(size, 2000))));
  }

  int testRows() {
    return testRows;
  }

  List<Trial> trials() {
    return Stream.concat(trials.stream(), entrants.stream().map(Entrant::trial)).toList();
  }
}
