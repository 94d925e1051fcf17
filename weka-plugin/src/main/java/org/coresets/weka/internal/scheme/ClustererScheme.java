package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** A clusterer with an option table, a seed and threads. */
public abstract class ClustererScheme extends AbstractClusterer
    implements Randomizable, WeightedInstancesHandler, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private final RunSettings runSettings = new RunSettings();

  /** Builds the model. The data has passed the capabilities, and must not be changed. */
  protected abstract void build(Instances data, Run run) throws Exception;

  @Override
  public void buildClusterer(Instances data) throws Exception {
    getCapabilities().testWithFail(data);
    runSettings.execute(getDebug(), run -> build(data, run));
  }

  /** Numbers, dates, nominal values and missing cells. Texts are accepted and left out. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = SchemeCapabilities.columns(this);
    capabilities.enable(Capabilities.Capability.NO_CLASS);
    return capabilities;
  }

  /** Adds this class's options to the table. An override ends by calling this. */
  protected void declareOptions(OptionTable table) {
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
}
