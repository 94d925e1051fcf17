package org.coresets.stream;

import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.logistic.PilotScorer;
import org.coresets.logistic.LogisticObjective;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The objective of one pass towards a logistic summary. All parts of the data are rated by the same
 * scorer, which was fitted on the pass before, so a row's chance does not depend on its neighbours.
 *
 * @param scorer null in the first pass, which favours small classes
 * @param last whether the pass yields the summary itself, rather than the next pilot's sample
 */
record PilotRound(LogisticObjective logistic, @Nullable PilotScorer scorer, boolean last)
    implements Objective {
  /** The rows to keep in this pass, for a summary of the given size. */
  int rowsToKeep(int size) {
    return last ? size : PilotScorer.sampleSize(size);
  }

  @Override
  public int defaultSize(Rows rows) {
    return logistic.defaultSize(rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return logistic.check(rows, run);
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return scorer == null ? PilotScorer.firstSampler(rows, run) : scorer.sampler(rows, run);
  }
}
