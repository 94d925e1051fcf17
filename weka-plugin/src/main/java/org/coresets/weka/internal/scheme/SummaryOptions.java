package org.coresets.weka.internal.scheme;

import org.coresets.quality.Measurement;
import org.coresets.weka.internal.options.Setting;

/**
 * The options {@code -size}, {@code -epsilon} and {@code -report} of the schemes that summarise.
 */
public final class SummaryOptions {
  static final Setting<Integer> SIZE =
      Setting.count(
          "size",
          0,
          0,
          "The most rows to keep; 0 chooses a size from epsilon, or else from the other options and"
              + " the columns. Smaller data is used whole.");

  static final Setting<Double> EPSILON =
      Setting.number(
              "epsilon",
              0,
              "Grow the summary until its measured cost error is within this share."
                  + " A size is then the limit. Try 0.05; 0 turns this off.")
          .where(epsilon -> epsilon >= 0 && epsilon < 1, "at least 0 and below 1");

  /** A learner prints its report with its model. */
  static final Setting<Measurement> LEARNER_REPORT = report(Measurement.SAMPLE);

  /** A filter has no model to print, and stays quiet unless it is asked. */
  static final Setting<Measurement> FILTER_REPORT = report(Measurement.NONE);

  private SummaryOptions() {}

  private static Setting<Measurement> report(Measurement byDefault) {
    return Setting.choice(
        "report",
        byDefault,
        "What the summary's error is measured against: nothing, a second sample (quick), or all"
            + " rows (one more pass). With an epsilon, there is always a report."
            + " Large files are measured against all rows, and rows that pass once against a larger summary.");
  }

  /** Refuses a size below the rows that it takes to fix a model, which {@code what} names. */
  public static void requireRoom(int size, long rows, String what) {
    SIZE.require(size == 0 || size >= rows, "at least " + what, size);
  }
}
