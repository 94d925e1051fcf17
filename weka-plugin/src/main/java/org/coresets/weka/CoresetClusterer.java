package org.coresets.weka;

import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.weka.options.OptionTable;
import weka.core.Instances;

/** A clusterer that trains on a summary. */
public abstract class CoresetClusterer extends ClustererScheme {
  private static final long serialVersionUID = 1L;

  private final SummarySettings summarySettings = new SummarySettings();
  private final TrainingRecord training = new TrainingRecord();

  @Override
  public void buildClusterer(Instances data) throws Exception {
    long start = System.nanoTime();
    super.buildClusterer(data);
    training.finished(start);
  }

  /** Summarises rows at the chosen size, with weights that sum to theirs. */
  protected final Coreset summarize(Objective objective, Rows rows, Run run) {
    Coreset coreset = summarySettings.summarize(objective, rows, run);
    training.summarized(rows.size(), coreset.size());
    return coreset;
  }

  /** The rows in, rows kept and time taken, for the printed model. */
  protected final String describeTraining() {
    return training.toString();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    summarySettings.declare(table);
    super.declareOptions(table);
  }

  /** Returns the most rows to keep; 0 stands for a size chosen from the data. */
  public int getSize() {
    return summarySettings.size;
  }

  /** Sets the most rows to keep; 0 stands for a size chosen from the data. */
  public void setSize(int size) {
    summarySettings.setSize(size);
  }

  /** The tool tip in the GUI. */
  public String sizeTipText() {
    return help("size");
  }
}
