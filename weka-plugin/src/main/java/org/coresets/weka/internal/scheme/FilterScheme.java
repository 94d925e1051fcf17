package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Option;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;
import weka.filters.Filter;

/** A filter that summarises its first batch, with an option table, a size, a seed and threads. */
public abstract class FilterScheme extends Filter
    implements Randomizable, WeightedInstancesHandler, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private final RunSettings runSettings = new RunSettings();
  private final SummarySettings summarySettings = new SummarySettings(Measurement.NONE);
  private @Nullable QualityReport qualityReport;
  private transient @Nullable Consumer<List<QualityReport>> errorBySize;

  /** Runs work under this filter's seed, threads and listener. */
  protected final void execute(OptionTable.Setter<Run> work) throws Exception {
    runSettings.execute(getDebug(), work);
  }

  /** Summarises rows at the chosen size or error, with weights that sum to theirs. */
  protected final Coreset summarize(Objective objective, Rows rows, Run run) {
    return summarize(objective, rows, rows.size(), run);
  }

  /** The same for rows that are themselves the summary of a stream of {@code rowsIn} rows. */
  protected final Coreset summarize(Objective objective, Rows rows, long rowsIn, Run run) {
    qualityReport = null;
    SummarySettings.Outcome outcome = summarySettings.summarize(objective, rows, rowsIn, run);
    qualityReport = outcome.report();
    if (errorBySize != null && qualityReport != null) {
      errorBySize.accept(SummarySettings.errorBySize(objective, rows, qualityReport, run));
    }
    // Standard output may be carrying the data.
    if (qualityReport != null) {
      System.err.print(qualityReport);
    } else if (getReport() != Measurement.NONE) {
      System.err.println("There is no report: this summary's error cannot be measured.");
    }
    return outcome.coreset();
  }

  /** The size to summarise a stream at: larger than the final one where that is to be measured. */
  protected final int streamingSize(int defaultSize) {
    return summarySettings.streamingSize(defaultSize);
  }

  /** What was measured of the last summary. */
  public Optional<QualityReport> qualityReport() {
    return Optional.ofNullable(qualityReport);
  }

  /** Every kind of column and class, or no class. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = SchemeCapabilities.columns(this);
    capabilities.enable(Capabilities.Capability.RELATIONAL_ATTRIBUTES);
    capabilities.enableAllClasses();
    capabilities.enable(Capabilities.Capability.MISSING_CLASS_VALUES);
    capabilities.enable(Capabilities.Capability.NO_CLASS);
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  /** Adds this class's options to the table. An override ends by calling this. */
  protected void declareOptions(OptionTable table) {
    summarySettings.declare(table);
    runSettings.declare(table);
  }

  private OptionTable optionTable() {
    OptionTable table = new OptionTable();
    declareOptions(table);
    return table;
  }

  /** An option's description, for its tool tip. */
  protected final String help(String option) {
    return optionTable().help(option);
  }

  @Override
  public Enumeration<Option> listOptions() {
    return optionTable().list(super.listOptions());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    optionTable().parse(options);
    super.setOptions(options);
    Utils.checkForRemainingOptions(options);
  }

  @Override
  public String[] getOptions() {
    return optionTable().format(super.getOptions());
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return References.practicalCoresets();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Sends progress to the listener, or to nobody. The listener is not saved. */
  public void reportProgressTo(@Nullable ProgressListener listener) {
    runSettings.listener = listener;
  }

  /**
   * Wherever there is a report, also measures summaries of other sizes and hands over all reports,
   * smallest first. The receiver is not saved.
   */
  public void reportErrorBySizeTo(@Nullable Consumer<List<QualityReport>> receiver) {
    errorBySize = receiver;
  }

  @Override
  public int getSeed() {
    return runSettings.seed;
  }

  @Override
  public void setSeed(int seed) {
    runSettings.seed = seed;
  }

  /** The tool tip in the GUI. */
  public String seedTipText() {
    return help("S");
  }

  /** Returns the number of threads; 0 stands for all cores. */
  public int getNumExecutionSlots() {
    return runSettings.slots;
  }

  /** Sets the number of threads; 0 stands for all cores. */
  public void setNumExecutionSlots(int slots) {
    runSettings.setSlots(slots);
  }

  /** The tool tip in the GUI. */
  public String numExecutionSlotsTipText() {
    return help("num-slots");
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
