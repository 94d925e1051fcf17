package org.coresets.quality;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

  /** The quick candidates for a summary. */
  Candidates candidates(Rows summary, int count, Run run) {
    return Candidates.find(
        objective,
        CheckedRows.allowingMissing(summary, run),
        independentRows(summary.size(), run.step(0)),
        count,
        run.step(1));
  }

  Reading read(Candidates candidates, Run run) {
    List<Solution> solutions = candidates.solutions();
    return new Reading(
        candidates, costs(solutions, run), Costs.of(solutions, candidates.summary(), run));
  }

  /** The costs of models that were fitted to a summary, in one pass. */
  List<ModelCost> read(List<Solution> fits, CheckedRows summary, Run run) {
    if (fits.isEmpty()) {
      return List.of();
    }
    Costs onData = costs(fits, run);
    Costs onSummary = Costs.of(fits, summary, run);
    return IntStream.range(0, fits.size())
        .mapToObj(fit -> ModelCost.ofTrial(onSummary, onData, fit, isExact()))
        .toList();
  }

  private Costs costs(List<Solution> solutions, Run run) {
    return Costs.of(solutions, rows, ownWeights, run.stage("Measuring the error"));
  }

  /** Adds the comparison with a uniform sample. Takes the run that the candidates took. */
  QualityReport report(Reading reading, Run run) {
    Rows uniform =
        Importance.uniform(data).draw(reading.candidates.summary().size(), run.step(2)).rows();
    return reading
        .candidates
        .report(
            reading.onSummary,
            reading.onData,
            CheckedRows.allowingMissing(uniform, run),
            isExact(),
            run)
        .sampledFrom(data.size());
  }

  QualityReport measure(Candidates candidates, Run run) {
    return report(read(candidates, run), run);
  }

  /** A report on the summary, with the caller's model. */
  QualityReport including(QualityReport report, Solution model, Rows summary, Run run) {
    CheckedRows kept = CheckedRows.allowingMissing(summary, run);
    // The same solver and seed give the trial fit again, which needs no second pass.
    ModelCost trial = report.model().orElse(null);
    if (trial != null
        && trial.onSummary() > 0
        && trial.onSummary() == Costs.of(List.of(model), kept, run).total(0)) {
      return report.ofCallersModel();
    }
    return report.including(List.of(read(List.of(model), kept, run).get(0).asCallersOwn()));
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
