package org.coresets.logistic;

import java.util.Optional;
import org.coresets.PilotPass;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One pass towards a logistic summary. All parts of the data are rated by the same scorer, which
 * was fitted on the pass before, so a row's chance does not depend on its neighbours.
 *
 * @param scorer null in round 0, which favours small classes
 */
record PilotRound(ClassLoss loss, double ridge, int round, @Nullable PilotScorer scorer)
    implements PilotPass {
  private static final long serialVersionUID = 1L;

  @Override
  public int rowsToKeep(int size) {
    return round == PilotScorer.ROUNDS ? size : PilotScorer.sampleSize(size);
  }

  @Override
  public Optional<PilotPass> next(Rows kept, int size, Run run) {
    if (round == PilotScorer.ROUNDS) {
      return Optional.empty();
    }
    PilotScorer fitted =
        scorer == null
            ? PilotScorer.fit(kept, loss.pilotSmoothing(), ridge, size, run)
            : scorer.next(kept, run);
    return Optional.of(new PilotRound(loss, ridge, round + 1, fitted));
  }

  @Override
  public int defaultSize(Rows rows) {
    return LogisticObjective.create().defaultSize(rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return LogisticObjective.create().check(rows, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return scorer == null ? PilotScorer.firstSampler(rows, run) : scorer.sampler(rows, run);
  }
}
