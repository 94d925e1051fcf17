package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;

/** A clusterer that trains on a summary. */
public abstract class CoresetClusterer extends ClustererScheme
    implements AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;

  private final SummarySettings summarySettings = new SummarySettings(Measurement.SAMPLE);
  private final TrainingRecord training = new TrainingRecord();

  @Override
  public void buildClusterer(Instances data) throws Exception {
    long start = training.started();
    super.buildClusterer(data);
    training.finished(start);
  }

  /** Summarises rows at the chosen size or error, with weights that sum to theirs. */
  protected final Coreset summarize(Objective objective, Rows rows, Run run) {
    return summarize(objective, rows, rows.size(), run);
  }

  /** The same for rows that are themselves the summary of a stream of {@code rowsIn} rows. */
  protected final Coreset summarize(Objective objective, Rows rows, long rowsIn, Run run) {
    return training.summarized(rowsIn, summarySettings.summarize(objective, rows, rowsIn, run));
  }

  /** The size to summarise a stream at: larger than the final one where that is to be measured. */
  protected final int streamingSize(int defaultSize) {
    return summarySettings.streamingSize(defaultSize);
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

  /** Returns the cost error that decides the size; 0 stands for none. */
  public double getEpsilon() {
    return summarySettings.epsilon;
  }

  /** Sets the cost error that decides the size; 0 stands for none. */
  public void setEpsilon(double epsilon) {
    summarySettings.setEpsilon(epsilon);
  }

  /** The tool tip in the GUI. */
  public String epsilonTipText() {
    return help("epsilon");
  }

  /** Returns what the summary's error is measured against. */
  public Measurement getReport() {
    return summarySettings.report;
  }

  /** Sets what the summary's error is measured against. */
  public void setReport(Measurement report) {
    summarySettings.setReport(report);
  }

  /** The tool tip in the GUI. */
  public String reportTipText() {
    return help("report");
  }
}
