package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.Solution;
import org.coresets.data.Rows;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** A classifier or regressor that trains on a summary. */
public abstract class CoresetClassifier extends ClassifierScheme
    implements AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;

  private final TrainingRecord training = new TrainingRecord();

  @Override
  public void buildClassifier(Instances data) throws Exception {
    long start = training.started();
    super.buildClassifier(data);
    training.finished(start);
  }

  /** Summarises rows at the chosen size or error, with weights that sum to theirs. */
  protected final Coreset summarize(Objective objective, Rows rows, Run run) {
    return training.summarized(summarizing().summarizeForModel(objective, rows, run));
  }

  /** Has the report state the cost of the model that was fitted to the last summary. */
  protected final void measure(Solution model, Run run) {
    training.fitted(model, run);
  }

  private Summarizing summarizing() {
    return new Summarizing(settings(), SummaryOptions.LEARNER_REPORT);
  }

  /** The rows in, rows kept, time taken and measured error, for the printed model. */
  protected final String describeTraining() {
    return training.toString();
  }

  /** What was measured of the last summary. */
  public Optional<QualityReport> qualityReport() {
    return training.report();
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return training.measureNames();
  }

  @Override
  public double getMeasure(String name) {
    return training.measure(name);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(SummaryOptions.SIZE, SummaryOptions.EPSILON, SummaryOptions.LEARNER_REPORT);
    super.declareOptions(table);
  }

  /** Returns the most rows to keep; 0 stands for a size chosen from the data. */
  @OptionMetadata(
      displayName = "size (0 = automatic)",
      description =
          "The most rows to keep; 0 chooses a size from epsilon, or else from the other "
              + "options and the columns",
      displayOrder = 20)
  public int getSize() {
    return settings().get(SummaryOptions.SIZE);
  }

  /** Sets the most rows to keep; 0 stands for a size chosen from the data. */
  public void setSize(int size) {
    settings().set(SummaryOptions.SIZE, size);
  }

  /** The tool tip in the GUI. */
  public String sizeTipText() {
    return SummaryOptions.SIZE.help();
  }

  /** Returns the cost error that decides the size; 0 stands for none. */
  @OptionMetadata(
      displayName = "epsilon (0 = off)",
      description = "Grow the summary until its measured cost error is within this share",
      displayOrder = 21)
  public double getEpsilon() {
    return settings().get(SummaryOptions.EPSILON);
  }

  /** Sets the cost error that decides the size; 0 stands for none. */
  public void setEpsilon(double epsilon) {
    settings().set(SummaryOptions.EPSILON, epsilon);
  }

  /** The tool tip in the GUI. */
  public String epsilonTipText() {
    return SummaryOptions.EPSILON.help();
  }

  /** Returns what the summary's error is measured against. */
  @OptionMetadata(
      displayName = "report",
      description =
          "What the summary's error is measured against: nothing, a second sample "
              + "(quick), or all rows (one more pass)",
      displayOrder = 51)
  public Measurement getReport() {
    return settings().get(SummaryOptions.LEARNER_REPORT);
  }

  /** Sets what the summary's error is measured against. */
  public void setReport(Measurement report) {
    settings().set(SummaryOptions.LEARNER_REPORT, report);
  }

  /** The tool tip in the GUI. */
  public String reportTipText() {
    return SummaryOptions.LEARNER_REPORT.help();
  }
}
