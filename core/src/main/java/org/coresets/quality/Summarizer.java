package org.coresets.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * Summarises rows at a given size or a given error, and measures the result. The rows are scored
 * once, however many summaries are drawn. The weights sum to the data's. Immutable and thread-safe.
 *
 * <pre>{@code
 * MeasuredCoreset result =
 *     Summarizer.of(KMeansObjective.of(20)).withEpsilon(0.05).summarize(rows, Run.seeded(1));
 * }</pre>
 */
public final class Summarizer {
  /** The step that measuring takes its random numbers from, clear of the solvers' low numbers. */
  static final int MEASURING = 1 << 20;

  private static final int QUICK_CANDIDATES = 4;
  private static final int LARGE_SUMMARY_CELLS = 1 << 21;
  private static final int LARGE_SUMMARY_ROWS = 16_000;
  private static final int QUICK_YARDSTICK_RATIO = 2;
  private static final int LEAST_YARDSTICK = 8192;
  private static final int CURVE_YARDSTICK_RATIO = 8;

  private final Objective objective;
  private final int size;
  private final double epsilon;
  private final Measurement measurement;

  private final boolean trialFits;

  private Summarizer(
      Objective objective, int size, double epsilon, Measurement measurement, boolean trialFits) {
    this.trialFits = trialFits;
    this.objective = Objects.requireNonNull(objective, "objective");
    this.size = size;
    this.epsilon = epsilon;
    this.measurement = Objects.requireNonNull(measurement, "measurement");
  }

  /** Summarises at the objective's default size, and measures against a sample. */
  public static Summarizer of(Objective objective) {
    return new Summarizer(objective, 0, 0, Measurement.SAMPLE, true);
  }

  /** Keeps at most so many rows; 0 stands for the default size, or with an epsilon for no limit. */
  public Summarizer withSize(int size) {
    return new Summarizer(
        objective, Require.atLeast(0, size, "The size"), epsilon, measurement, trialFits);
  }

  /**
   * Grows the summary until its measured worst error is within epsilon, with room to spare; 0 turns
   * this off. That includes the error of a model fitted to it, which is taken from all rows. The
   * report says whether the size limit allowed it.
   *
   * @throws IllegalArgumentException if the objective is no {@link MeasurableObjective}
   */
  public Summarizer withEpsilon(double epsilon) {
    if (epsilon != 0) {
      Require.fraction(epsilon, "Epsilon");
      measurable();
    }
    return new Summarizer(objective, size, epsilon, measurement, trialFits);
  }

  /** Says what to measure against. */
  public Summarizer withMeasurement(Measurement measurement) {
    return new Summarizer(objective, size, epsilon, measurement, trialFits);
  }

  /**
   * Fits no model just to measure it, for a caller who will hand its own to {@link
   * MeasuredCoreset#reportOn}. An epsilon needs trial fits all the same.
   */
  public Summarizer withoutTrialFits() {
    return new Summarizer(objective, size, epsilon, measurement, false);
  }

  /** Summarises the rows. What they are measured against does not change which are kept. */
  public MeasuredCoreset summarize(Rows rows, Run run) {
    if (epsilon > 0) {
      int usual = objective.defaultSize(rows);
      int limit = size > 0 ? size : Integer.MAX_VALUE;
      Draws draws = new Draws(objective, rows, Math.min(usual, limit), run);
      return new SizeSearch(measurable(), draws, epsilon, limit).search(usual, measurement, run);
    }
    int wanted = size > 0 ? size : objective.defaultSize(rows);
    Draws draws = new Draws(objective, rows, wanted, run);
    Coreset drawn = draws.draw(wanted, run.step(1));
    if (measurement == Measurement.NONE || !(objective instanceof MeasurableObjective)) {
      return new MeasuredCoreset(draws.traced(drawn), null, null);
    }
    if (wanted >= draws.data().size()) {
      return new MeasuredCoreset(draws.traced(drawn), QualityReport.ofWhole(draws.data()), null);
    }
    Run measuring = run.step(MEASURING);
    int thrift = isLarge(drawn) ? 2 : 1;
    Yardstick yardstick =
        yardstick(draws, (long) QUICK_YARDSTICK_RATIO * wanted / thrift, measuring.step(-1));
    int count =
        measurement == Measurement.FULL ? Candidates.USUAL_COUNT : QUICK_CANDIDATES / thrift;
    return new MeasuredCoreset(
        draws.traced(drawn),
        report(yardstick, drawn, count, run, measuring),
        new MeasuredCoreset.Measuring(yardstick, drawn.rows()));
  }

  /** Such a summary's errors are small and vary little, and a pass over it takes long. */
  private static boolean isLarge(Coreset drawn) {
    Rows rows = drawn.source();
    return drawn.size() >= LARGE_SUMMARY_ROWS
        || (!rows.isSparse() && (long) drawn.size() * rows.columns() > LARGE_SUMMARY_CELLS);
  }

  private QualityReport report(
      Yardstick yardstick, Coreset drawn, int count, Run fitting, Run measuring) {
    Candidates quick = yardstick.candidates(drawn.rows(), count, measuring);
    return yardstick.measure(trialFits ? quick.withTrialFits(fitting) : quick, measuring);
  }

  /**
   * A report for each of the sizes, to show how the error falls. This summarizer's own size and
   * epsilon play no part.
   *
   * @throws IllegalArgumentException if the objective is no {@link MeasurableObjective}
   */
  public List<QualityReport> errorBySize(Rows rows, int[] sizes, Run run) {
    measurable();
    int largest = Arrays.stream(sizes).max().orElse(1);
    Draws draws = new Draws(objective, rows, Math.min(largest, objective.defaultSize(rows)), run);
    Run measuring = run.step(MEASURING);
    Yardstick yardstick =
        yardstick(draws, (long) CURVE_YARDSTICK_RATIO * largest, measuring.step(-1));
    List<QualityReport> reports = new ArrayList<>();
    for (int each : sizes) {
      Run step = measuring.step(each);
      reports.add(
          each >= draws.data().size()
              ? QualityReport.ofWhole(draws.data())
              : report(
                  yardstick, draws.draw(each, step.step(-1)), Candidates.USUAL_COUNT, step, step));
    }
    return List.copyOf(reports);
  }

  private Yardstick yardstick(Draws draws, long sampleSize, Run run) {
    return measurement == Measurement.FULL
        ? Yardstick.allRows(measurable(), draws.data())
        : draws.yardstick(measurable(), Math.max(LEAST_YARDSTICK, sampleSize), run);
  }

  private MeasurableObjective measurable() {
    if (objective instanceof MeasurableObjective measurable) {
      return measurable;
    }
    throw new IllegalArgumentException(
        "This objective's cost is no sum over rows, so its error cannot be measured."
            + " Give a size instead of an epsilon");
  }
}
