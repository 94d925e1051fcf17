package org.coresets.weka.internal.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.stream.Recipe;
import org.jspecify.annotations.Nullable;

/** The one place where a scheme turns its {@link SummaryOptions} into a summary. */
final class Summarizing {
  /** A larger summary stands in for the data only if it is so many times the final one. */
  private static final int STAND_IN_RATIO = 4;

  /** So loose that a stream's stand-in gets the least room, which is enough for a mere report. */
  private static final double REPORT_EPSILON = 0.5;

  private static final int LEAST_COMPARED_SIZE = 32;

  /** A summary and its report, if it has one. */
  record Outcome(Coreset coreset, @Nullable QualityReport report) {}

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

  /** The recipe for a stream, which keeps more rows than the size where that is to be measured. */
  Recipe sized(Recipe recipe) {
    return recipe.withSize(size, epsilon == 0 && reportAskedFor ? REPORT_EPSILON : epsilon);
  }

  /** Summarises rows that stand for {@code rowsIn} rows, with weights that sum to theirs. */
  Outcome summarize(Objective objective, Rows rows, long rowsIn, Run run) {
    if (epsilon > 0 && !(objective instanceof MeasurableObjective)) {
      throw new IllegalArgumentException(
          "Option -epsilon needs a cost that is a sum over rows, which this objective lacks."
              + " Use -size");
    }
    boolean standsIn = rowsIn > rows.size();
    int limit = size;
    if (standsIn && epsilon > 0 && size == 0) {
      limit = Math.max(1, rows.size() / STAND_IN_RATIO);
    }
    MeasuredCoreset result =
        Summarizer.of(objective)
            .withSize(limit)
            .withEpsilon(epsilon)
            .withMeasurement(report)
            .summarize(rows, run);
    QualityReport measured = result.report().orElse(null);
    if (standsIn && measured != null) {
      // A stand-in that is kept whole has nothing to be compared with.
      measured = measured.candidates() == 0 ? null : measured.standingFor(rowsIn);
    }
    return new Outcome(result.coreset(), measured);
  }

  /** A summary's report among those of some smaller and larger summaries, smallest first. */
  static List<QualityReport> errorBySize(
      Objective objective, Rows rows, QualityReport own, Run run) {
    int[] sizes =
        DoubleStream.of(1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 2)
            .mapToInt(factor -> (int) (factor * own.size()))
            .filter(other -> other >= LEAST_COMPARED_SIZE && other <= rows.size() / STAND_IN_RATIO)
            .toArray();
    List<QualityReport> reports = new ArrayList<>(List.of(own));
    reports.addAll(Summarizer.of(objective).errorBySize(rows, sizes, run));
    reports.sort(Comparator.comparingInt(QualityReport::size));
    return reports;
  }
}
