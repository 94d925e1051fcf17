package org.coresets.quality;

import java.util.ArrayList;
import java.util.List;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Solution;
import org.coresets.run.Run;

/**
 * Grows a summary until the measured error of quick candidates, and then that of models fitted to
 * it, is within epsilon. The constants are heuristics.
 */
final class SizeSearch {
  private static final int CANDIDATES = 12;

  /**
   * Epsilon must be so many times the errors' root mean square, so that solutions that were not
   * measured stay within it too.
   */
  private static final double SPREADS_NEEDED = 3;

  /** Growth aims higher, so that one more round is usually the last. */
  private static final double SPREADS_AIMED_AT = 3.6;

  /** The first size is the default size times this over epsilon. */
  private static final double FIRST_SIZE_FACTOR = 0.0075;

  private static final int LEAST_SIZE = 32;

  /** Overfitting falls as 1/size and noise as its root, so this lies between 1 and 2. */
  private static final double GROWTH_EXPONENT = 1.4;

  private static final double LEAST_GROWTH = 1.25;
  private static final double MOST_GROWTH = 2;

  /** A yardstick starts at so many times the summary, and is replaced below the least ratio. */
  private static final int YARDSTICK_RATIO = 5;

  private static final int LEAST_YARDSTICK_RATIO = 3;
  private static final int LEAST_YARDSTICK = 8192;

  /** The share of epsilon by which a yardstick may be off before all rows replace it. */
  private static final double YARDSTICK_TOLERANCE = 0.5;

  /**
   * The share of epsilon that a trial fit may use, which leaves room for a fit from another seed or
   * solver; and the share that growth aims at.
   */
  private static final double FIT_SHARE_ALLOWED = 0.75;

  private static final double FIT_SHARE_AIMED_AT = 0.55;
  private static final double MOST_GROWTH_FOR_FIT = 3;

  private final MeasurableObjective objective;
  private final Draws draws;
  private final double epsilon;
  private final int limit;
  private final Yardstick allRows;
  private Yardstick yardstick;
  private long yardstickSize;

  SizeSearch(MeasurableObjective objective, Draws draws, double epsilon, int limit) {
    this.objective = objective;
    this.draws = draws;
    this.epsilon = epsilon;
    this.limit = Math.min(limit, draws.data().size());
    allRows = Yardstick.allRows(objective, draws.data());
    yardstick = allRows;
  }

  /** Trial fits take the caller's run, so that its solver finds the very model that was tried. */
  MeasuredCoreset search(int defaultSize, Measurement measurement, Run run) {
    double first = defaultSize * Math.min(1, FIRST_SIZE_FACTOR / epsilon);
    int size = (int) Math.min(limit, Math.max(LEAST_SIZE, first));
    double predictedBefore = Double.NaN;
    for (int round = 0; size < draws.data().size(); round++) {
      Run step = run.step(Summarizer.MEASURING).step(round);
      if (yardstickSize < (long) LEAST_YARDSTICK_RATIO * size) {
        yardstickSize = Math.max(LEAST_YARDSTICK, (long) YARDSTICK_RATIO * size);
        yardstick = draws.yardstick(objective, yardstickSize, step.step(0));
      }
      Coreset coreset = draws.draw(size, step.step(1));
      Run measuring = step.step(2);
      Candidates candidates = yardstick.candidates(coreset.rows(), CANDIDATES, measuring);
      Yardstick.Reading reading = yardstick.read(candidates, measuring);
      List<ModelCost> fits = List.of();
      if (size == limit || passes(reading, round)) {
        List<Solution> models = candidates.trialFits(run);
        fits = yardstick.read(models, candidates.summary(), measuring);
        if (!yardstick.isExact() && (size == limit || worst(fits) <= epsilon)) {
          fits = audit(reading, models, measuring);
          reading = yardstick.isExact() ? yardstick.read(candidates, measuring) : reading;
        }
        boolean met = passes(reading, round) && worst(fits) <= FIT_SHARE_ALLOWED * epsilon;
        if (met || size == limit) {
          return result(coreset, reading, fits, measurement, measuring);
        }
      }
      double predicted =
          size * Math.pow(SPREADS_AIMED_AT * reading.spread() / epsilon, GROWTH_EXPONENT);
      // One unlucky draw must not double the size, so the last round has a say.
      size = grown(size, round == 0 ? predicted : Math.sqrt(predicted * predictedBefore), fits);
      predictedBefore = predicted;
    }
    QualityReport whole = QualityReport.ofWhole(draws.data()).withEpsilon(epsilon);
    return new MeasuredCoreset(draws.traced(draws.draw(size, run)), whole, null);
  }

  private boolean passes(Yardstick.Reading reading, int round) {
    // The first size is a guess, so a good reading there is more likely to be luck.
    double spreads = round == 0 ? SPREADS_AIMED_AT : SPREADS_NEEDED;
    return Math.max(spreads * reading.spread(), reading.accuracy().worstError()) <= epsilon;
  }

  private static double worst(List<ModelCost> fits) {
    return fits.stream().mapToDouble(ModelCost::error).max().orElse(0);
  }

  /**
   * The models' costs on all rows. The same pass checks the yardstick on an independent candidate,
   * which knows no rare rows, so that their cost shows if the yardstick missed them.
   */
  private List<ModelCost> audit(Yardstick.Reading reading, List<Solution> models, Run run) {
    List<Solution> solutions = new ArrayList<>(models);
    solutions.add(reading.candidates().independent());
    List<ModelCost> exact = allRows.read(solutions, reading.candidates().summary(), run);
    double estimate = reading.onData().total(Candidates.FIRST_INDEPENDENT);
    double off = Accuracy.distortion(exact.get(models.size()).onData(), estimate) - 1;
    if (off > YARDSTICK_TOLERANCE * epsilon) {
      yardstick = allRows;
      yardstickSize = Long.MAX_VALUE;
    }
    return exact.subList(0, models.size());
  }

  private int grown(int size, double wanted, List<ModelCost> fits) {
    double bounded = wanted < MOST_GROWTH * size ? wanted : MOST_GROWTH * size;
    double forFit = Math.min(MOST_GROWTH_FOR_FIT, worst(fits) / (FIT_SHARE_AIMED_AT * epsilon));
    return (int)
        Math.min(limit, Math.max((forFit > LEAST_GROWTH ? forFit : LEAST_GROWTH) * size, bounded));
  }

  private MeasuredCoreset result(
      Coreset drawn,
      Yardstick.Reading reading,
      List<ModelCost> fits,
      Measurement measurement,
      Run run) {
    QualityReport report =
        measurement == Measurement.FULL && !yardstick.isExact()
            ? allRows.measure(reading.candidates(), run)
            : yardstick.report(reading, run);
    return new MeasuredCoreset(
        draws.traced(drawn),
        report.including(fits).withEpsilon(epsilon),
        new MeasuredCoreset.Measuring(allRows, drawn.rows()));
  }
}
