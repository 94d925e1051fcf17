package org.coresets.quality;

import java.util.Objects;
import java.util.function.BiFunction;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Reaches a target cost with no more data and no larger a summary than it takes, after Lucic et al.
 * (2015) as section 3.1 of the paper describes them. Each round summarises a random part of the
 * data, solves the summary, and tests the solution on held-out rows. Then both part and summary
 * grow. Immutable.
 *
 * <p>The growth rates and the test are heuristics. The test assumes that the held-out rows show the
 * cost's spread, which rare, very costly rows can break.
 *
 * @param <S> the kind of solution
 */
public final class TradeOff<S extends Solution> {
  /**
   * The last round's outcome.
   *
   * @param <S> the kind of solution
   */
  public static final class Result<S extends Solution> {
    private final S solution;
    private final boolean confirmed;
    private final double heldOutCost;
    private final int rowsUsed;
    private final int size;

    private Result(S solution, boolean confirmed, double heldOutCost, int rowsUsed, int size) {
      this.solution = solution;
      this.confirmed = confirmed;
      this.heldOutCost = heldOutCost;
      this.rowsUsed = rowsUsed;
      this.size = size;
    }

    /** The last solution, also where the target was not confirmed. */
    public S solution() {
      return solution;
    }

    /** Whether the held-out cost is two standard errors below the target. */
    public boolean confirmed() {
      return confirmed;
    }

    /** The mean cost per unit of weight on the held-out rows that were read. */
    public double heldOutCost() {
      return heldOutCost;
    }

    /** The number of rows that were summarised. */
    public int rowsUsed() {
      return rowsUsed;
    }

    /** The number of rows in the summary. */
    public int size() {
      return size;
    }
  }

  private static final int HELD_OUT_ONE_IN = 5;
  private static final int LEAST_ROWS = 2 * HELD_OUT_ONE_IN;
  private static final int FIRST_SIZE_DIVISOR = 8;
  private static final int FIRST_ROWS_PER_KEPT_ROW = 8;
  private static final int DATA_GROWTH = 3;
  private static final int SIZE_GROWTH = 2;

  private final Objective objective;
  private final BiFunction<Rows, Run, S> solver;

  private TradeOff(Objective objective, BiFunction<Rows, Run, S> solver) {
    this.objective = Objects.requireNonNull(objective, "objective");
    this.solver = Objects.requireNonNull(solver, "solver");
  }

  /** The trade-off for an objective and a solver that honours weights. */
  public static <S extends Solution> TradeOff<S> of(
      Objective objective, BiFunction<Rows, Run, S> solver) {
    return new TradeOff<>(objective, solver);
  }

  /**
   * Grows until the target is confirmed, or the solver has had all rows but the held-out fifth.
   * Cells of rows that it does not need are not read.
   *
   * @param targetCost the mean cost per unit of weight to get below
   */
  public Result<S> reach(Rows rows, double targetCost, Run run) {
    Require.positive(targetCost, "The target cost");
    CheckedRows data = CheckedRows.allowingMissing(rows, run);
    Require.atLeast(LEAST_ROWS, data.size(), "The number of rows");
    RandomSplit split = new RandomSplit(data, data.size() / HELD_OUT_ONE_IN, run.step(0));
    long size = Math.max(1, objective.defaultSize(rows) / FIRST_SIZE_DIVISOR);
    long used = size * FIRST_ROWS_PER_KEPT_ROW;
    for (int round = 1; ; round++) {
      used = Math.min(used, split.trainingRows());
      size = Math.min(size, used);
      Run step = run.step(round);
      Coreset coreset = objective.summarize(split.training((int) used), (int) size, step);
      // A penalty such as a ridge must meet the weight of all the data, whatever part was used.
      S solution = solver.apply(coreset.scaledTo(data.totalWeight()).rows(), step);
      HeldOutCheck test = HeldOutCheck.of(solution, split, targetCost, step);
      if (test.confirms() || size == split.trainingRows()) {
        return new Result<>(solution, test.confirms(), test.cost(), (int) used, coreset.size());
      }
      used *= DATA_GROWTH;
      size *= SIZE_GROWTH;
    }
  }
}
