package org.coresets.quality;

import java.util.ArrayList;
import java.util.List;
import org.coresets.MeasurableObjective;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * <em>For adapters.</em> The solutions on which a summary is measured. Half of the quick ones are
 * found on the summary, and the others are independent of it. The objective's {@linkplain
 * MeasurableObjective#trialFits trial fits} follow them.
 *
 * <p>Use this class for data that comes in parts, such as a file or partitions: add up the parts'
 * {@link #costs}, and ask for the {@link #report}. The same rows and seed give the same candidates
 * on every machine. For data in memory, {@link QualityReport#measure} does it all. Thread-safe.
 */
public final class Candidates {
  static final int USUAL_COUNT = 8;

  /** The two kinds alternate. */
  static final int FIRST_INDEPENDENT = 1;

  private final MeasurableObjective objective;
  private final CheckedRows summary;
  private final List<Solution> solutions;
  private final int quickCount;

  private Candidates(
      MeasurableObjective objective,
      CheckedRows summary,
      List<Solution> solutions,
      int quickCount) {
    this.objective = objective;
    this.summary = summary;
    this.solutions = solutions;
    this.quickCount = quickCount;
  }

  /**
   * Finds the candidates.
   *
   * @param summary the weighted rows to be measured
   * @param independent a weighted sample of the data that was drawn without regard to the summary
   */
  public static Candidates find(
      MeasurableObjective objective, Rows summary, Rows independent, Run run) {
    return find(objective, checked(summary, run), checked(independent, run), USUAL_COUNT, run)
        .withTrialFits(run);
  }

  /** The quick candidates alone. */
  static Candidates find(
      MeasurableObjective objective,
      CheckedRows summary,
      CheckedRows independent,
      int count,
      Run run) {
    CheckedRows[] sources = {summary.copy(), independent.copy()};
    Solution[] found = new Solution[count];
    Parallel.Block findOne =
        (c, end) -> found[c] = objective.candidate(sources[c % 2], run.step(c).inline());
    Parallel.forBlocks(run.stage("Finding candidate solutions"), count, 1, () -> findOne);
    return new Candidates(objective, sources[0], List.of(found), count);
  }

  Candidates withTrialFits(Run run) {
    List<Solution> all = new ArrayList<>(solutions);
    all.addAll(trialFits(run));
    return new Candidates(objective, summary, List.copyOf(all), quickCount);
  }

  /** What the solver has to say is for whoever trains a model, and not for a trial. */
  List<Solution> trialFits(Run run) {
    return objective.trialFits(summary, run.withWarnings(warning -> {}));
  }

  /** An objective's own check may ask for more than a part has, such as a second class. */
  private static CheckedRows checked(Rows rows, Run run) {
    return CheckedRows.allowingMissing(rows, run);
  }

  /** Every candidate's cost on a part of the data that the objective has accepted, in one pass. */
  public Costs costs(Rows part, Run run) {
    return Costs.of(solutions, checked(part, run), run.stage("Measuring the error"));
  }

  /**
   * Compares the summary with the data.
   *
   * @param all the sum of the costs of all parts of the data
   * @param uniform a uniform sample of the summary's size, with weights that sum to the data's
   */
  public QualityReport report(Costs all, Rows uniform, Run run) {
    all.requireCandidates(solutions.size());
    return report(Costs.of(solutions, summary, run), all, checked(uniform, run), true, run);
  }

  QualityReport report(Costs onSummary, Costs onData, CheckedRows uniform, boolean exact, Run run) {
    return QualityReport.of(
        summary.size(),
        Accuracy.of(summary, onSummary, onData),
        Accuracy.of(uniform, Costs.of(solutions, uniform, run), onData),
        onData,
        solutions.size() > quickCount
            ? ModelCost.ofTrial(onSummary, onData, quickCount, exact)
            : null,
        objective.reportNote());
  }

  List<Solution> solutions() {
    return solutions;
  }

  CheckedRows summary() {
    return summary;
  }

  /** One that was not found on the summary. */
  Solution independent() {
    return solutions.get(FIRST_INDEPENDENT);
  }
}
