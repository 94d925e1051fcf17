package org.coresets.weka.internal.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.stream.SchemeObjective;

/** The one place where a scheme turns its {@link SummaryOptions} into a summary. */
final class Summarizing {
  /** A summary is compared only with rows that are so many times more. */
  private static final int LEAST_REFERENCE_RATIO = 4;

  private static final int LEAST_COMPARED_SIZE = 32;

  private final int size;
  private final double epsilon;
  private final Measurement report;
  private final boolean reportAskedFor;

  Summarizing(Settings settings, Setting<Measurement> reportOption) {
    size = settings.get(SummaryOptions.SIZE);
    epsilon = settings.get(SummaryOptions.EPSILON);
    report = settings.get(reportOption);
    reportAskedFor = report != Measurement.NONE && report != reportOption.byDefault();
  }

  /**
   * The objective for a stream. Measuring one costs a pass or a second summary, so must be asked
   * for.
   */
  SchemeObjective sized(SchemeObjective wanted) {
    Measurement measurement = reportAskedFor ? report : Measurement.NONE;
    return wanted.withSizing(
        plan -> plan.withSize(size).withEpsilon(epsilon).withMeasurement(measurement));
  }

  /** The kept rows of a stream, of which there must be some. */
  static Summary usable(FinishedSummary finished) {
    Summary summary = finished.summary();
    if (summary.size() == 0) {
      throw new IllegalArgumentException(
          "No row can be used: all %s have weight 0 or lack their class"
              .formatted(summary.rowsSeen()));
    }
    return summary;
  }

  /** Summarises rows in memory, with weights that sum to theirs. */
  MeasuredCoreset summarize(Objective objective, Rows rows, Run run) {
    return summarizer(objective).summarize(rows, run);
  }

  /** The same for a learner, which will have its own model measured. */
  MeasuredCoreset summarizeForModel(Objective objective, Rows rows, Run run) {
    return summarizer(objective).withoutTrialFits().summarize(rows, run);
  }

  private Summarizer summarizer(Objective objective) {
    if (epsilon > 0 && !(objective instanceof MeasurableObjective)) {
      throw new IllegalArgumentException(
          "Option -epsilon needs a cost that is a sum over rows, which this objective lacks."
              + " Use -size");
    }
    return Summarizer.of(objective).withSize(size).withEpsilon(epsilon).withMeasurement(report);
  }

  /** A summary's report among those of some smaller and larger summaries, smallest first. */
  static List<QualityReport> errorBySize(
      Objective objective, Rows rows, QualityReport own, Run run) {
    int[] sizes =
        DoubleStream.of(1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 2)
            .mapToInt(factor -> (int) (factor * own.size()))
            .filter(
                other ->
                    other >= LEAST_COMPARED_SIZE && other <= rows.size() / LEAST_REFERENCE_RATIO)
            .toArray();
    List<QualityReport> reports = new ArrayList<>(List.of(own));
    reports.addAll(Summarizer.of(objective).errorBySize(rows, sizes, run));
    reports.sort(Comparator.comparingInt(QualityReport::size));
    return reports;
  }
}
