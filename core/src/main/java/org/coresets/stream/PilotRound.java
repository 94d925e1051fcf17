package org.coresets.stream;

import java.util.Arrays;
import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.RareValues;
import org.coresets.internal.parallel.Parallel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.PilotScorer;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The objective of one pass towards a logistic summary. All parts of the data are rated by the same
 * scorer, which was fitted on the pass before, so a row's chance does not depend on its neighbours.
 *
 * @param scorer null in the first pass, which samples each class evenly
 * @param last whether the pass yields the summary itself, rather than the next pilot's sample
 */
record PilotRound(LogisticObjective logistic, @Nullable PilotScorer scorer, boolean last)
    implements Objective {
  /** A pilot needs enough rows for a fair model, however small the summary. */
  private static final int LEAST_SAMPLE = 2000;

  /** The rows to keep in this pass, for a summary of the given size. */
  int rowsToKeep(int size) {
    return last ? size : Math.max(size, LEAST_SAMPLE);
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
    ClassLabels labels = ClassLabels.of(rows, run);
    double[] scores = new double[rows.size()];
    PilotScorer rater = scorer;
    if (rater == null) {
      Arrays.setAll(scores, i -> 1 / Math.sqrt(labels.weight(labels.of(i))));
      return new RareValues(rows, scores, labels.shuffledStrata(run));
    }
    int[] strata = new int[rows.size()];
    Parallel.forBlocks(
        run,
        rows.size(),
        (from, to) -> {
          Row row = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            PilotScorer.Rating rating = rater.rate(row, labels.of(i), rows.weight(i));
            scores[i] = rating.score();
            strata[i] = labels.of(i) * PilotScorer.LAYERS + rating.layer();
          }
        });
    return new RareValues(rows, scores, new Strata(strata, labels.count(), PilotScorer.LAYERS));
  }
}
