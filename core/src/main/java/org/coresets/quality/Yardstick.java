package org.coresets.quality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/** The rows that summaries of some data are measured against: all of it, or a large sample. */
final class Yardstick {
  /** A summary's accuracy, from which a report follows at some further cost. */
  record Reading(Candidates candidates, Costs onData, Costs onSummary) {
    Accuracy accuracy() {
      return Accuracy.of(candidates.summary(), onSummary, onData);
    }

    /** The root mean square of the errors, which varies less from draw to draw than the worst. */
    double spread() {
      double squares = 0;
      for (int c = 0; c < onData.candidates(); c++) {
        squares += Math.pow(Accuracy.distortion(onSummary.total(c), onData.total(c)) - 1, 2);
      }
      return Math.sqrt(squares / onData.candidates());
    }
  }

  /** Independent candidates come from a quarter of the summary's size, or this many rows. */
  private static final int LEAST_INDEPENDENT_ROWS = 1024;

  private final MeasurableObjective objective;
  private final CheckedRows data;
  private final CheckedRows rows;
  private final IntToDoubleFunction ownWeights;

  private Yardstick(
      MeasurableObjective objective,
      CheckedRows data,
      CheckedRows rows,
      IntToDoubleFunction ownWeights) {
    this.objective = objective;
    this.data = data;
    this.rows = rows;
    this.ownWeights = ownWeights;
  }

  static Yardstick allRows(MeasurableObjective objective, CheckedRows data) {
    return new Yardstick(objective, data, data, data::weight);
  }

  static Yardstick sample(
      MeasurableObjective objective, CheckedRows data, Coreset sample, Run run) {
    int[] indices = sample.indices();
    CheckedRows rows = CheckedRows.allowingMissing(sample.rows(), run);
    return new Yardstick(objective, data, rows, i -> data.weight(indices[i]));
  }

  boolean isExact() {
    return rows.size() == data.size();
  }

  Reading read(Rows summary, int candidateCount, Run run) {
    Candidates candidates =
        Candidates.find(
            objective,
            CheckedRows.allowingMissing(summary, run),
            independentRows(summary.size(), run.step(0)),
            candidateCount,
            run.step(1));
    Costs costs =
        Costs.of(candidates.solutions(), rows, ownWeights, run.stage("Measuring the error"));
    return new Reading(
        candidates, costs, Costs.of(candidates.solutions(), candidates.summary(), run));
  }

  /** Adds the comparison with a uniform sample. Takes the run that the reading took. */
  QualityReport report(Reading reading, Run run) {
    int size = reading.candidates.summary().size();
    Rows uniform = Importance.uniform(data).draw(size, run.step(2)).rows();
    Accuracy ofUniform =
        reading.candidates.accuracy(CheckedRows.allowingMissing(uniform, run), reading.onData, run);
    return QualityReport.of(size, reading.accuracy(), ofUniform, reading.onData)
        .sampledFrom(data.size());
  }

  QualityReport measure(Rows summary, int candidateCount, Run run) {
    return report(read(summary, candidateCount, run), run);
  }

  /**
   * This yardstick's own error, from a pass over all rows with one of the reading's independent
   * candidates. That one knows no rare rows, so their cost shows if the yardstick missed them.
   */
  double audit(Reading reading, Run run) {
    double[] costs =
        reading.candidates.independent().rowCosts(data, run.stage("Checking on all rows"));
    double estimate = reading.onData.total(Candidates.FIRST_INDEPENDENT);
    return Accuracy.distortion(WeightedDraws.total(data, costs), estimate) - 1;
  }

  /** Rows picked by number, which takes no pass over the weights. */
  private CheckedRows independentRows(int summarySize, Run run) {
    int count = Math.min(summarySize, Math.max(LEAST_INDEPENDENT_ROWS, summarySize / 4));
    int[] picked = run.random().ints(count, 0, data.size()).toArray();
    double[] weights = Arrays.stream(picked).mapToDouble(data::weight).toArray();
    Coreset sample = Coreset.of(data, picked, weights).scaledTo(data.totalWeight());
    return CheckedRows.allowingMissing(sample.rows(), run);
  }
}
