package org.coresets.mixture;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Looks for a good local optimum. Starts race, and the best are improved by swaps: components are
 * split, and as many that are then least needed are removed. The efforts are measured heuristics.
 */
final class SwapSearch {
  /** The most swaps for a finalist, where the number of components is given. */
  static final int SWAPS = 10;

  /** Iterations after which starts are compared. */
  private static final int RACING = 10;

  /** Iterations after a split, after a removal, and before a swap is judged. */
  private static final int AFTER_SPLIT = 8;

  private static final int AFTER_REMOVAL = 2;
  private static final int SETTLING = 20;
  private static final double TOLERANCE = 3e-4;

  private static final int FINALISTS = 2;
  private static final int SPLITS_PER_SWAP = 3;

  /** Swapping ends after so many in a row have gained less than this for each row. */
  private static final int MOST_IDLE_SWAPS = 4;

  private static final double LEAST_SWAP_GAIN = 3e-3;

  /** Swaps times the work of an iteration stay below this, so that wide data gets fewer. */
  private static final double SWAP_BUDGET = 3e8;

  /** The number of components stops growing after so many that did not pay. */
  private static final int PATIENCE = 3;

  private static final int GROWTH_TRIALS = 6;

  /** A step adds one component for so many that there are, so that many take few steps. */
  private static final int COMPONENTS_PER_ADDED = 4;

  private final Iterations iterations;
  private final ComponentEdits moves;

  SwapSearch(Iterations iterations, ComponentEdits moves) {
    this.iterations = iterations;
    this.moves = moves;
  }

  /** A few good fits with up to so many components. */
  List<PartialMixture> finalists(int count, int starts, int mostSwaps, Run run) {
    List<PartialMixture> raced =
        tasks(
            run.step(0),
            count == 1 ? 1 : starts,
            (number, task) -> iterate(moves.seed(count, number, task), RACING, task));
    return tasks(
        run.step(1).stage("Searching for a mixture"),
        raced.size(),
        (number, task) -> improve(raced.get(number), count, mostSwaps, task));
  }

  /** Swaps components for as long as it pays and the effort allows, and keeps what is better. */
  private PartialMixture improve(PartialMixture start, int count, int mostSwaps, Run run) {
    PartialMixture best = iterate(start, SETTLING, run);
    double swaps = Math.min(mostSwaps, SWAP_BUDGET / (count * iterations.slabs().work()));
    int lastGain = -1;
    for (int swap = 0; swap < swaps && count > 1 && swap - lastGain <= MOST_IDLE_SWAPS; swap++) {
      Run step = run.step(swap);
      PartialMixture trial =
          iterate(split(best, Math.min(SPLITS_PER_SWAP, count), step), AFTER_SPLIT, step);
      while (trial.count() > count) {
        trial = iterate(moves.prune(trial.components(), step), AFTER_REMOVAL, step);
      }
      trial = chase(trial, best, step);
      lastGain = trial.merit() > best.merit() + LEAST_SWAP_GAIN ? swap : lastGain;
      best = trial.merit() > best.merit() && trial.count() >= best.count() ? trial : best;
    }
    return best;
  }

  private PartialMixture split(PartialMixture start, int times, Run run) {
    PartialMixture fit = start;
    for (int added = 0; added < times; added++) {
      fit = moves.split(fit.components(), run.step(added));
    }
    return fit;
  }

  /** Iterates for as long as the trial, at its present pace, could still pass its rival. */
  private PartialMixture chase(PartialMixture start, PartialMixture rival, Run run) {
    PartialMixture trial = start;
    for (int left = SETTLING;
        left > 0 && trial.merit() + left * trial.gain() > rival.merit();
        left--) {
      trial = iterate(trial, 1, run);
    }
    return trial;
  }

  /**
   * Adds components for as long as they pay. Returns the fit of each size that has the best
   * criterion, the smallest first.
   */
  List<PartialMixture> grow(int most, Run run) {
    NavigableMap<Integer, PartialMixture> fits = new TreeMap<>();
    PartialMixture last = iterate(moves.seed(1, run), 2, run);
    PartialMixture best = note(last, fits);
    int count = 1;
    while (count < Math.min(most, best.count() + PATIENCE)) {
      int added = Math.min(most - count, Math.max(1, count / COMPONENTS_PER_ADDED));
      count += added;
      run.stage("Choosing the number of components").report((count - 1.0) / most);
      PartialMixture smaller = last;
      int wanted = count;
      List<PartialMixture> raced =
          tasks(
              run.step(count),
              GROWTH_TRIALS,
              (number, task) ->
                  iterate(
                      number % 3 == 0
                          ? moves.seed(wanted, number, task)
                          : split(smaller, added, task),
                      RACING,
                      task));
      last = iterate(raced.get(0), 2 * SETTLING, run);
      best = note(last, fits);
    }
    // On the way back, components go that only made up for a poor optimum.
    // It also passes the sizes that growth stepped over.
    while (last.count() > Math.max(1, best.count() - PATIENCE)
        || fits.headMap(last.count()).size() < last.count() - 1) {
      last = iterate(moves.prune(last.components(), run), 2 * SETTLING, run);
      best = note(last, fits);
    }
    return List.copyOf(fits.values());
  }

  /** Keeps the fit if it is the best of its size, and returns the best of all. */
  private static PartialMixture note(PartialMixture fit, Map<Integer, PartialMixture> fits) {
    fits.merge(fit.count(), fit, BinaryOperator.maxBy(PartialMixture.BY_CRITERION));
    return Collections.max(fits.values(), PartialMixture.BY_CRITERION);
  }

  private PartialMixture iterate(PartialMixture fit, int most, Run run) {
    return iterations.run(fit, most, TOLERANCE, run);
  }

  /** Runs independent tasks, each on one thread. Holds only the finalists, with the best first. */
  private static List<PartialMixture> tasks(
      Run run, int count, BiFunction<Integer, Run, PartialMixture> task) {
    Parallel.Partial<List<PartialMixture>> one =
        (number, end) -> List.of(task.apply(number, run.step(number).inline()));
    return Parallel.reduce(
        run,
        count,
        1,
        () -> one,
        (earlier, later) ->
            Stream.concat(earlier.stream(), later.stream())
                .sorted(PartialMixture.BEST_FIRST)
                .limit(FINALISTS)
                .toList());
  }
}
