package org.coresets.weka.internal.scheme;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
import org.coresets.weka.internal.options.OptionTable;
import org.jspecify.annotations.Nullable;

/**
 * The options {@code -size}, {@code -epsilon} and {@code -report}, and the one place where a scheme
 * turns them into a summary.
 */
final class SummarySettings implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A streamed summary stands in for the data only if it is so many times the final one. */
  private static final int STAND_IN_RATIO = 4;

  /** Room for a stream's final summary: the default size times this over epsilon. A heuristic. */
  private static final double ROOM_FACTOR = 0.04;

  private static final int MOST_ROOM_IN_DEFAULT_SIZES = 16;

  private static final int LEAST_COMPARED_SIZE = 32;

  /** A summary and its report, if it has one. */
  record Outcome(Coreset coreset, @Nullable QualityReport report) {}

  private final Measurement defaultReport;
  int size;
  double epsilon;
  Measurement report;

  SummarySettings(Measurement defaultReport) {
    this.defaultReport = defaultReport;
    report = defaultReport;
  }

  void setSize(int size) {
    this.size = OptionTable.atLeast(0, size, "size");
  }

  void setEpsilon(double epsilon) {
    OptionTable.require(epsilon >= 0 && epsilon < 1, "epsilon", "at least 0 and below 1", epsilon);
    this.epsilon = epsilon;
  }

  void setReport(Measurement report) {
    this.report = Objects.requireNonNull(report);
  }

  void declare(OptionTable table) {
    table.integer(
        "size",
        "The most rows to keep; 0 chooses a size from epsilon, or else from the other options and"
            + " the columns. Smaller data is used whole.",
        0,
        () -> size,
        this::setSize);
    table.number(
        "epsilon",
        "Grow the summary until its measured cost error is within this share, such as 0.05;"
            + " 0 turns this off. A size is then the limit.",
        0,
        () -> epsilon,
        this::setEpsilon);
    table.choice(
        "report",
        "What the summary's error is measured against: nothing, a larger sample (quick), or all"
            + " rows (one more pass). With an epsilon, there is always a report."
            + " Streamed data is measured against a larger summary of it.",
        defaultReport,
        () -> report,
        this::setReport);
  }

  /** The size at which to summarise a stream, given the objective's default. */
  int streamingSize(int defaultSize) {
    double room = size > 0 ? size : defaultSize;
    if (epsilon > 0) {
      double factor = Math.max(1, Math.min(MOST_ROOM_IN_DEFAULT_SIZES, ROOM_FACTOR / epsilon));
      room = size > 0 ? size : factor * defaultSize;
    } else if (report == Measurement.NONE || report == defaultReport) {
      return (int) room;
    }
    return (int) (STAND_IN_RATIO * room);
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
