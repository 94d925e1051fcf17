package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Settings;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;

/** A classifier or regressor with an option table, a seed and threads. */
public abstract class ClassifierScheme extends AbstractClassifier implements Scheme {
  private static final long serialVersionUID = 1L;

  private final Settings settings = optionTable().defaults();
  private transient @Nullable ProgressListener listener;

  /** What the last training warned of, for the printed model. */
  @Nullable String warnings;

  /** Builds the model. The data has passed the capabilities, and must not be changed. */
  protected abstract void build(Instances data, Run run) throws Exception;

  @Override
  public void buildClassifier(Instances data) throws Exception {
    getCapabilities().testWithFail(data);
    warnings = null;
    warnings = RunOptions.execute(settings, listener, getDebug(), run -> build(data, run));
  }

  /** Numbers, dates, nominal values and missing cells. A subclass adds its kinds of class. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = SchemeCapabilities.columns(this);
    capabilities.disable(Capabilities.Capability.NO_CLASS);
    capabilities.enable(Capabilities.Capability.MISSING_CLASS_VALUES);
    return capabilities;
  }

  /**
   * Adds this class's options to the table. An override adds constants only, and then calls this.
   */
  protected void declareOptions(OptionTable table) {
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
}
