package org.coresets.quality;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** The rows that summaries of some data are measured against: all of it, or a large sample. */
final class Yardstick {
  /** A summary's accuracy, from which a report follows at some further cost. */
  record Reading(int size, Candidates candidates, Costs costs, Accuracy accuracy) {}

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
            uniform(summary.size(), run.step(0)),
            candidateCount,
            run.step(1));
    Costs costs =
        Costs.of(candidates.solutions(), rows, ownWeights, run.stage("Measuring the error"));
    return new Reading(summary.size(), candidates, costs, candidates.accuracy(costs, run));
  }

  /** Adds the comparison with a uniform sample. Takes the run that the reading took. */
  QualityReport report(Reading reading, Run run) {
    CheckedRows uniform = uniform(reading.size, run.step(2));
    Accuracy ofUniform = reading.candidates.accuracy(uniform, reading.costs, run);
    return QualityReport.of(reading.size, reading.accuracy, ofUniform, reading.costs)
        .standingFor(data.size());
  }

  QualityReport measure(Rows summary, int candidateCount, Run run) {
    return report(read(summary, candidateCount, run), run);
  }

  /**
   * This yardstick's own error, from a pass over all rows with one of the reading's independent
   * candidates. That one knows no rare rows, so their cost shows if the yardstick missed them.
   */
  double audit(Reading reading, Run run) {
    List<Solution> independent = reading.candidates.solutions().subList(1, 2);
    Costs exact = Costs.of(independent, data, run.stage("Checking on all rows"));
    return Accuracy.distortion(exact.total(0), reading.costs.total(1)) - 1;
  }

  private CheckedRows uniform(int size, Run run) {
    return CheckedRows.allowingMissing(Importance.uniform(data).draw(size, run).rows(), run);
  }
}
