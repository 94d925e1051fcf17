package org.coresets.quality;

import java.util.List;
import org.coresets.MeasurableObjective;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * <em>For adapters.</em> The solutions on which a summary is measured. Half are found on the
 * summary, and so lean on its accidents as a trained model would. The others are independent of it.
 *
 * <p>Use this class for data that comes in parts, such as a file or partitions: add up the parts'
 * {@link #costs}, and ask for the {@link #report}. The same rows and seed give the same candidates
 * on every machine. For data in memory, {@link QualityReport#measure} does it all. Thread-safe.
 */
public final class Candidates {
  static final int USUAL_COUNT = 8;

  /** The two kinds alternate. */
  static final int FIRST_INDEPENDENT = 1;

  private final CheckedRows summary;
  private final List<Solution> solutions;

  private Candidates(CheckedRows summary, List<Solution> solutions) {
    this.summary = summary;
    this.solutions = solutions;
  }

  /**
   * Finds the candidates.
   *
   * @param summary the weighted rows to be measured
   * @param independent a weighted sample of the data that was drawn without regard to the summary
   */
  public static Candidates find(
      MeasurableObjective objective, Rows summary, Rows independent, Run run) {
    return find(objective, checked(summary, run), checked(independent, run), USUAL_COUNT, run);
  }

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
    return new Candidates(sources[0], List.of(found));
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
    Accuracy ofUniform = accuracy(checked(uniform, run), all, run);
    return QualityReport.of(summary.size(), accuracy(summary, all, run), ofUniform, all);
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

  Accuracy accuracy(CheckedRows sample, Costs onData, Run run) {
    return Accuracy.of(sample, Costs.of(solutions, sample, run), onData);
  }
}
