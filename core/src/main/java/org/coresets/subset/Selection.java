package org.coresets.subset;

import java.util.List;
import org.coresets.run.Run;

/** Chooses the size, the kind of subset and the learner. */
final class Selection<M> {
  static final int FIRST_SIZE = 1000;
  private static final int FIRST_ROWS_PER_CLASS = 10;

  /** One doubling without a gain can be bad luck. */
  private static final int IDLE_DOUBLINGS = 2;

  /** The subsets of one size, their draws and their models take about so many times its rows. */
  private static final int COPIES = 6;

  private final Source source;
  private final List<? extends SubsetLearner<M>> learners;
  private final Contest<M> contest;
  private String reason = "";

  Selection(Growth growth, List<? extends SubsetLearner<M>> learners, boolean calibrates, Run run) {
    source = growth.source;
    this.learners = List.copyOf(learners);
    contest = new Contest<>(growth, this.learners, calibrates, run);
  }

  /** The best on so many rows. */
  Entrant<M> at(long size) {
    if (size < source.classes()) {
      throw new IllegalArgumentException(
          "The size must be at least %d, for a row of each class, but is %d"
              .formatted(source.classes(), size));
    }
    if (size < source.rows()) {
      return at(size, learners.size() / 2);
    } else if (learners.size() == 1) {
      return onAllRows(0);
    }
    // Learners have to be ranked even so, and that takes held-out rows.
    source.holdOutFully();
    contest.resize(Math.toIntExact(source.rows()));
    return onAllRows(contest.bestLearner(SubsetKind.UNIFORM));
  }

  /**
   * A search ranks the learners on the subset that suits the given one, and then checks the best.
   */
  private Entrant<M> at(long size, int learner) {
    contest.resize(Math.toIntExact(size));
    Entrant<M> best = contest.bestSubset(learner);
    return learners.size() == 1 ? best : contest.bestSubset(contest.bestLearner(best.kind));
  }

  /** The best at the size where the learning curve flattens. */
  Entrant<M> alongCurve(double tolerance, int limit) {
    long size = Math.max(FIRST_SIZE, FIRST_ROWS_PER_CLASS * source.classes());
    if (limit < Math.min(source.rows(), (2 * size) << IDLE_DOUBLINGS)) {
      reason = "The limit is too low for a learning curve.";
      return at(limit);
    } else if (source.rows() / 2 < size << IDLE_DOUBLINGS) {
      reason = "The data is too small for a learning curve.";
      return at(source.rows());
    }
    contest.beThorough();
    Entrant<M> kept = at(size);
    int idle = 0;
    for (size *= 2; size <= Math.min(limit, source.rows() / 2) && fitsHeap(size); size *= 2) {
      Entrant<M> larger = at(size, kept.learnerIndex);
      boolean gains = larger.error() < (1 - tolerance) * kept.error();
      kept = gains ? larger : kept;
      idle = gains ? 0 : idle + 1;
      if (idle == IDLE_DOUBLINGS) {
        break;
      }
    }
    String share = ReportText.percent(tolerance);
    if (idle > 0) {
      reason = "More rows did not lower the error by " + share + " of it.";
      return kept;
    } else if (limit < source.rows() || !fitsHeap(source.rows() / 2)) {
      reason = "The error was still falling, but the limit or the heap allows no more rows.";
      return kept;
    }
    reason = "The last doubling still lowered the error by over " + share + " of it.";
    return onAllRows(kept.learnerIndex);
  }

  private boolean fitsHeap(long rows) {
    return COPIES * rows * source.bytesPerRow() < Runtime.getRuntime().maxMemory();
  }

  private Entrant<M> onAllRows(int learner) {
    return new Entrant<>(learner, learners.get(learner), SubsetKind.ALL, source.whole());
  }

  /** What was compared, and why the winner won. */
  String report(Entrant<M> winner) {
    ReportText text = new ReportText(learners, source.task.classifies());
    return text.table(contest.trials(), contest.testRows())
        + text.verdict(winner, source.rows(), reason);
  }

  <R> SubsetFit<R> result(R model, Entrant<M> winner, String preface) {
    return new SubsetFit<>(
        model, winner, contest.trials(), source.rows(), preface + report(winner));
  }
}
