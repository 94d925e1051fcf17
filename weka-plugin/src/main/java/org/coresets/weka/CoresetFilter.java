package org.coresets.weka;

import java.util.List;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.rows.Features;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A filter whose first batch comes out as a weighted subset of its own rows. Later batches are test
 * data, and pass through untouched.
 */
public abstract class CoresetFilter extends FilterScheme {
  private static final long serialVersionUID = 1L;

  /** The part that each attribute takes in the geometry. */
  protected abstract List<ColumnKind> columnKinds(Instances header);

  /** How the columns are scaled before the objective sees them. */
  protected abstract Scaling scaling();

  /** The objective, for the points that the features yield. */
  protected abstract Objective objective(Features features);

  @Override
  public boolean setInputFormat(Instances format) throws Exception {
    super.setInputFormat(format);
    setOutputFormat(format);
    return true;
  }

  @Override
  public boolean input(Instance instance) throws Exception {
    requireFormat();
    if (m_NewBatch) {
      resetQueue();
      m_NewBatch = false;
    }
    if (isFirstBatchDone()) {
      push(instance);
      return true;
    }
    bufferInput(instance);
    return false;
  }

  @Override
  public boolean batchFinished() throws Exception {
    requireFormat();
    if (!isFirstBatchDone()) {
      execute(run -> pushSummary(getInputFormat(), run));
    }
    return super.batchFinished();
  }

  private void requireFormat() {
    if (getInputFormat() == null) {
      throw new IllegalStateException("No input instance format defined");
    }
  }

  private void pushSummary(Instances data, Run run) {
    Features features = Features.fit(data, columnKinds(data), scaling(), run);
    Coreset coreset = summarize(objective(features), features.of(data), run);
    int[] indices = coreset.indices();
    double[] weights = coreset.weights();
    for (int i = 0; i < indices.length; i++) {
      Instance kept = (Instance) data.instance(indices[i]).copy();
      kept.setWeight(weights[i]);
      push(kept, false);
    }
  }
}
