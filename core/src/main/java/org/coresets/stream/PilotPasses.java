package org.coresets.stream;

import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.internal.logistic.PilotScorer;
import org.coresets.internal.logistic.Smoothing;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** The pilot rounds of a logistic summary, as passes over data that can be read again. */
final class PilotPasses {
  private PilotPasses() {}

  /** The objectives of the first pass: the factory's own, unless they have pilot rounds. */
  static SummaryPlan.ObjectiveFactory first(SummaryPlan.ObjectiveFactory whole) {
    return encoding -> {
      Objective objective = whole.create(encoding);
      LogisticObjective logistic = piloted(objective);
      return logistic == null ? objective : new PilotRound(logistic, null, false);
    };
  }

  static <E extends Exception> Summary refine(
      SummaryPlan plan, Summary first, Run run, SummaryPlan.Pass<E> pass) throws E {
    Encoding encoding = first.encoding();
    LogisticObjective logistic = first.size() == 0 ? null : piloted(plan.objective(encoding));
    if (logistic == null) {
      return first;
    }
    int size = plan.size(logistic, first.points());
    if (first.measured().rowCount() <= size && first.measured().rowCount() == first.size()) {
      return first;
    }
    Smoothing smoothing = Smoothing.forPilots(logistic.loss() == ClassLoss.HINGE);
    Summary summary = first;
    PilotScorer scorer = null;
    for (int round = 1; round <= PilotScorer.ROUNDS; round++) {
      Run step = run.step(-round);
      Rows sample = encoding.apply(summary.rows());
      scorer =
          scorer == null
              ? PilotScorer.fit(sample, smoothing, logistic.ridge(), size, step)
              : scorer.next(sample, step);
      SummaryPlan rated = plan.fixed(ratedBy(scorer, round == PilotScorer.ROUNDS), size, encoding);
      summary = pass.over(rated, step.step(-1));
    }
    return summary;
  }

  private static @Nullable LogisticObjective piloted(Objective objective) {
    return objective instanceof LogisticObjective logistic
            && logistic.method() == LogisticMethod.PILOT
        ? logistic
        : null;
  }

  private static SummaryPlan.ObjectiveFactory ratedBy(PilotScorer scorer, boolean last) {
    return encoding -> new PilotRound(LogisticObjective.create(), scorer, last);
  }
}
