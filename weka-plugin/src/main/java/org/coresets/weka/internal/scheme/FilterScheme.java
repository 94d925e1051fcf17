package org.coresets.weka.internal.scheme;

import java.io.ObjectStreamException;
import java.io.WriteAbortedException;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Settings;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.filters.Filter;

/** A filter that summarises its first batch, with an option table, a size, a seed and threads. */
public abstract class FilterScheme extends Filter implements Scheme, Cloneable {
  private static final long serialVersionUID = 1L;

  private final Settings settings = optionTable().defaults();
  private transient @Nullable ProgressListener listener;
  private @Nullable QualityReport qualityReport;
  private transient @Nullable Consumer<List<QualityReport>> errorBySize;

  /** Runs work under this filter's seed, threads and listener. */
  protected final void execute(RunOptions.Work work) throws Exception {
    String warnings = RunOptions.execute(settings, listener, getDebug(), work);
    FilterReports.passOn(this, warnings, warnings);
  }

  /** Prepares for a row, which may be the first of a new batch. */
  protected final void startInput() {
    requireFormat();
    if (m_NewBatch) {
      resetQueue();
      m_NewBatch = false;
    }
  }

  protected final void requireFormat() {
    if (getInputFormat() == null) {
      throw new IllegalStateException("No input instance format defined");
    }
  }

  /**
   * Weka's output format collects the text of every row that went through. It is left out of what
   * is saved, unless rows that still wait in the queue need it.
   */
  protected final Object writeReplace() throws ObjectStreamException {
    if (!isOutputFormatDefined() || outputPeek() != null) {
      return this;
    }
    try {
      FilterScheme saved = (FilterScheme) super.clone();
      saved.setOutputFormat(outputFormatPeek());
      saved.outputFormatPeek().setRelationName(outputFormatPeek().relationName());
      return saved;
    } catch (CloneNotSupportedException e) {
      throw new WriteAbortedException("Cannot copy the filter", e);
    }
  }

  /** Summarises rows at the chosen size or error, with weights that sum to theirs. */
  protected final Coreset summarize(Objective objective, Rows rows, Run run) {
    qualityReport = null;
    MeasuredCoreset result = summarizing().summarize(objective, rows, run);
    announce(result.report().orElse(null), objective, rows, run);
    return result.coreset();
  }

  /** Keeps and prints a summary's report. The curve over sizes is drawn from the given rows. */
  final void announce(@Nullable QualityReport report, Objective objective, Rows rows, Run run) {
    qualityReport = report;
    if (errorBySize != null && qualityReport != null) {
      errorBySize.accept(Summarizing.errorBySize(objective, rows, qualityReport, run));
    }
    // Standard output may be carrying the data.
    if (qualityReport != null) {
      System.err.print(qualityReport);
      FilterReports.passOn(this, qualityReport.brief(), qualityReport.toString());
    } else if (getReport() != Measurement.NONE) {
      FilterReports.say(this, "There is no report: this summary's error cannot be measured.\n");
    }
  }

  final Summarizing summarizing() {
    return new Summarizing(settings(), SummaryOptions.FILTER_REPORT);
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

  /** False if nominal columns take no part under the current options. */
  protected boolean usesCategories() {
    return true;
  }

  /**
   * Adds this class's options to the table. An override adds constants only, and then calls this.
   */
  protected void declareOptions(OptionTable table) {
    table.add(SummaryOptions.SIZE, SummaryOptions.EPSILON, SummaryOptions.FILTER_REPORT);
    table.add(RunOptions.SEED, RunOptions.SLOTS);
  }

  private OptionTable optionTable() {
    OptionTable table = new OptionTable();
    declareOptions(table);
    return table;
  }

  /** The values of the options. */
  protected final Settings settings() {
    return settings;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return optionTable().list(settings, super.listOptions());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    optionTable().parse(options, settings);
    super.setOptions(options);
    Utils.checkForRemainingOptions(options);
  }

  @Override
  public String[] getOptions() {
    return optionTable().format(settings, super.getOptions());
  }

  @Override
  public void reportProgressTo(@Nullable ProgressListener listener) {
    this.listener = listener;
  }

  /**
   * Wherever there is a report, also measures summaries of other sizes and hands over all reports,
   * smallest first. The receiver is not saved.
   */
  public void reportErrorBySizeTo(@Nullable Consumer<List<QualityReport>> receiver) {
    errorBySize = receiver;
  }

  @Override
  @OptionMetadata(displayName = "seed", description = "The random seed", displayOrder = 70)
  public int getSeed() {
    return settings().get(RunOptions.SEED);
  }

  @Override
  public void setSeed(int seed) {
    settings().set(RunOptions.SEED, seed);
  }

  /** The tool tip in the GUI. */
  public String seedTipText() {
    return RunOptions.SEED.help();
  }

  @Override
  @OptionMetadata(
      displayName = "numExecutionSlots (0 = automatic)",
      description = "The number of threads; 0 uses all cores",
      displayOrder = 90,
      category = "Advanced")
  public int getNumExecutionSlots() {
    return settings().get(RunOptions.SLOTS);
  }

  /** Sets the number of threads; 0 stands for all cores. */
  public void setNumExecutionSlots(int slots) {
    settings().set(RunOptions.SLOTS, slots);
  }

  /** The tool tip in the GUI. */
  public String numExecutionSlotsTipText() {
    return RunOptions.SLOTS.help();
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
    return settings().get(SummaryOptions.FILTER_REPORT);
  }

  /** Sets what the summary's error is measured against. */
  public void setReport(Measurement report) {
    settings().set(SummaryOptions.FILTER_REPORT, report);
  }

  /** The tool tip in the GUI. */
  public String reportTipText() {
    return SummaryOptions.FILTER_REPORT.help();
  }
}
