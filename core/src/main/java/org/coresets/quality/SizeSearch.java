package org.coresets.quality;

import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.run.Run;

/** Grows a summary until its measured error is within epsilon. The constants are heuristics. */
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

  private final MeasurableObjective objective;
  private final Draws draws;
  private final double epsilon;
  private final int limit;

  SizeSearch(MeasurableObjective objective, Draws draws, double epsilon, int limit) {
    this.objective = objective;
    this.draws = draws;
    this.epsilon = epsilon;
    this.limit = Math.min(limit, draws.data().size());
  }

  MeasuredCoreset search(int defaultSize, Measurement measurement, Run run) {
    Yardstick allRows = Yardstick.allRows(objective, draws.data());
    Yardstick yardstick = allRows;
    long yardstickSize = measurement == Measurement.FULL ? Long.MAX_VALUE : 0;
    double first = defaultSize * Math.min(1, FIRST_SIZE_FACTOR / epsilon);
    int size = (int) Math.min(limit, Math.max(LEAST_SIZE, first));
    double predictedBefore = Double.NaN;
    for (int round = 0; size < draws.data().size(); round++) {
      Run step = run.step(round);
      if (yardstickSize < (long) LEAST_YARDSTICK_RATIO * size) {
        yardstickSize = Math.max(LEAST_YARDSTICK, (long) YARDSTICK_RATIO * size);
        yardstick = draws.yardstick(objective, yardstickSize, step.step(0));
      }
      Coreset coreset = draws.draw(size, step.step(1));
      Run measuring = step.step(2);
      Yardstick.Reading reading = yardstick.read(coreset.rows(), CANDIDATES, measuring);
      if (isFinal(reading, size, round) && isMisleading(yardstick, reading, measuring)) {
        yardstick = allRows;
        yardstickSize = Long.MAX_VALUE;
        reading = yardstick.read(coreset.rows(), CANDIDATES, measuring);
      }
      if (isFinal(reading, size, round)) {
        return result(coreset, yardstick.report(reading, measuring));
      }
      double predicted =
          size * Math.pow(SPREADS_AIMED_AT * reading.spread() / epsilon, GROWTH_EXPONENT);
      // One unlucky draw must not double the size, so the last round has a say.
      size = grown(size, round == 0 ? predicted : Math.sqrt(predicted * predictedBefore));
      predictedBefore = predicted;
    }
    return result(draws.draw(size, run), QualityReport.ofWhole(draws.data()));
  }

  private boolean isFinal(Yardstick.Reading reading, int size, int round) {
    // The first size is a guess, so a good reading there is more likely to be luck.
    double spreads = round == 0 ? SPREADS_AIMED_AT : SPREADS_NEEDED;
    return size == limit
        || Math.max(spreads * reading.spread(), reading.accuracy().worstError()) <= epsilon;
  }

  private boolean isMisleading(Yardstick yardstick, Yardstick.Reading reading, Run run) {
    return !yardstick.isExact() && yardstick.audit(reading, run) > YARDSTICK_TOLERANCE * epsilon;
  }

  private int grown(int size, double wanted) {
    double bounded = wanted < MOST_GROWTH * size ? wanted : MOST_GROWTH * size;
    return (int) Math.min(limit, Math.max(LEAST_GROWTH * size, bounded));
  }

  private MeasuredCoreset result(Coreset drawn, QualityReport report) {
    return new MeasuredCoreset(draws.traced(drawn), report.withEpsilon(epsilon));
  }
}
