package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.Importance;
import org.coresets.Sampler;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.spectral.Leverage;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/** The importance of rows under each {@link LogisticMethod}. */
final class LogisticSamplers {
  private LogisticSamplers() {}

  static Sampler uniform(CheckedRows rows, ClassLabels labels, Run run) {
    double[] scores = new double[rows.size()];
    Arrays.fill(scores, 1);
    return Importance.stratified(rows, scores, labels.shuffledStrata(run));
  }

  static Sampler pilot(
      LogisticObjective objective, CheckedRows rows, ClassLabels labels, int size, Run run) {
    double[] scores = PilotScorer.firstScores(rows, labels);
    Strata strata = labels.shuffledStrata(run.step(0));
    PilotScorer scorer = null;
    for (int round = 1; round <= PilotScorer.ROUNDS; round++) {
      Run step = run.step(round);
      // Early models are rough whatever their sample, so it doubles up to the coreset's size.
      int pilotSize =
          Math.min(rows.size(), PilotScorer.sampleSize(size >> (PilotScorer.ROUNDS - round)));
      Rows sample = Importance.stratified(rows, scores, strata).draw(pilotSize, step).rows();
      scorer =
          scorer == null
              ? PilotScorer.fit(
                  sample, objective.loss().pilotSmoothing(), objective.ridge(), size, step)
              : scorer.next(sample, step);
      strata = scorer.rateAll(rows, labels, scores, step.stage("Pilot round " + round));
    }
    Sampler sampler = new RareValues(rows, scores, strata);
    return scorer != null && objective.loss() == ClassLoss.HINGE
        ? scorer.matchingGradient(sampler, rows, labels, run)
        : sampler;
  }

  /** A row's chance follows the root of its leverage among the weighted rows, plus its share. */
  static double[] leverageScores(CheckedRows rows, Run run) {
    Origin origin = Origin.of(rows);
    boolean full = origin.width() <= Scatter.MOST_COLUMNS;
    Scatter scatter =
        Scatter.of(rows, origin.width(), full, origin::move, run.stage("Measuring leverage"));
    Leverage leverage = new ScatterFactor(scatter, column -> 0).leverage(run.random());
    return PerRow.map(
        rows,
        run.stage("Scoring rows"),
        () ->
            (i, row) ->
                Math.sqrt(leverage.of(origin.move(row, row.scratch()))) + 1 / rows.totalWeight());
  }
}
