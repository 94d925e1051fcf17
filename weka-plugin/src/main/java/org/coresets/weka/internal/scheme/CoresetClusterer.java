package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.Solution;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.KeptRows;
import org.coresets.weka.internal.profile.Profiler;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** A clusterer that trains on a summary. */
public abstract class CoresetClusterer extends ClustererScheme
    implements AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;

  private final TrainingRecord training = new TrainingRecord();

  /** What a stream warned of as it finished, for the training that asked it to. */
  private transient @Nullable String streamWarning;

  @Override
  public void buildClusterer(Instances data) throws Exception {
    long start = training.started();
    super.buildClusterer(data);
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

  /** The summary of a stream, once its size and report are noted for the printed model. */
  protected final Summary recorded(FinishedSummary finished, Run run) {
    if (streamWarning != null) {
      run.warn(streamWarning);
      streamWarning = null;
    }
    return training.summarized(finished);
  }

  /** Profiles a model of the data's coreset: exactly, if all rows are read again anyway. */
  protected final void describe(Clusters model, Instances data, Profile profile, Coreset coreset) {
    boolean fewer = coreset.size() < profile.rowCount();
    Profiler profiler = describe(model, KeptRows.of(data, profile, coreset), fewer && !polishes());
    if (fewer && (polishes() || getReport() == Measurement.FULL)) {
      profiler.measure(data);
    }
  }

  /** Profiles a model of the summary of a stream with this format. */
  protected final void describe(Clusters model, Instances header, Summary summary) {
    describe(model, KeptRows.of(header, summary), summary.size() < summary.rowsSeen());
  }

  /** Whether training ends with iterations over all rows. */
  protected boolean polishes() {
    return false;
  }

  /** The objective for a stream, at the chosen size or error. */
  protected final SchemeObjective sized(SchemeObjective wanted) {
    return summarizing().sized(wanted);
  }

  private Summarizing summarizing() {
    return new Summarizing(settings(), SummaryOptions.LEARNER_REPORT);
  }

  /** Trains on files without loading them, as only an updateable clusterer can. */
  protected void buildFromFiles(StreamedFiles files) throws Exception {
    throw new IllegalStateException(getClass().getSimpleName() + " is not updateable");
  }

  /** The run for a stream, which outlives any one call and so reports no progress. */
  protected final Run streamRun() {
    return RunOptions.silent(settings()).withWarnings(warning -> streamWarning = warning);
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
