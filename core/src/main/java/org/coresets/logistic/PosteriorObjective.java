package org.coresets.logistic;

import java.util.List;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.run.Run;

/** Checks and measures as for the best model, and fits the weights to the posterior of all rows. */
record PosteriorObjective(LogisticObjective logistic) implements MeasurableObjective {
  @Override
  public int defaultSize(Rows rows) {
    return logistic.defaultSize(rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = logistic.check(rows, run);
    LogPosterior.requireFewParameters(
        rows.columns(), ClassLabels.of(checked, run).present().length);
    return checked;
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return new PosteriorMatch(logistic, rows, size, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return logistic.trialFits(summary, run);
  }

  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return logistic.candidate(rows, run);
  }
}
