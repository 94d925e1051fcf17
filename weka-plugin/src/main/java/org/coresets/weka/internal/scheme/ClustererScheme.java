package org.coresets.weka.internal.scheme;

import java.util.Enumeration;
import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.encoding.Profile;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.profile.ClusterDescription;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.KeptRows;
import org.coresets.weka.internal.profile.Profiler;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.UpdateableClusterer;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;

/** A clusterer with an option table, a seed and threads. */
public abstract class ClustererScheme extends AbstractClusterer implements Scheme {
  private static final long serialVersionUID = 1L;

  private static final Setting<Boolean> DETAILS =
      Setting.toggle(
          "V",
          "Also print deviations, each nominal value's share, and all of the model's parameters.");

  private final Settings settings = optionTable().defaults();
  private transient @Nullable ProgressListener listener;

  /** What the last training warned of, for the printed model. */
  @Nullable String warnings;

  private @Nullable ClusterDescription description;

  /** Builds the model. The data has passed the capabilities, and must not be changed. */
  protected abstract void build(Instances data, Run run) throws Exception;

  /** The trained model. */
  protected abstract Clusters clusters();

  @Override
  public void buildClusterer(Instances data) throws Exception {
    // Only the columns and a lack of rows can fail the test, yet it would visit every row.
    getCapabilities().testWithFail(new Instances(data, 0, Math.min(1, data.size())));
    description = null;
    warnings = null;
    warnings = RunOptions.execute(settings, listener, getDebug(), run -> build(data, run));
  }

  /** Notes the rows from which the model's clusters are profiled when it is printed. */
  final Profiler describe(Clusters model, KeptRows kept, boolean fittedOnSummary) {
    description =
        new ClusterDescription(
            model, kept, fittedOnSummary, getDisplayStdDevs(), RunOptions.silent(settings));
    return description.profiler().orElseThrow();
  }

  /** Profiles a model that was fitted on all of the data. Typical rows come from the sample. */
  protected final void describeExactly(
      Clusters model, Instances data, Profile profile, Coreset sample) {
    describe(model, KeptRows.of(data, profile, sample), false).measure(data);
  }

  /** The model that was last described, with its profiles. */
  protected final String print(Clusters model) {
    return ClusterDescription.print(model, description);
  }

  final Optional<Profiler> profiler() {
    return Optional.ofNullable(description).flatMap(ClusterDescription::profiler);
  }

  /** Numbers, dates, nominal values and missing cells. Texts are accepted and left out. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = SchemeCapabilities.columns(this);
    capabilities.enable(Capabilities.Capability.NO_CLASS);
    if (this instanceof UpdateableClusterer) {
      capabilities.setMinimumNumberInstances(0);
    }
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
    table.add(DETAILS, RunOptions.SEED, RunOptions.SLOTS);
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

  /** Returns whether the printed model has deviations, nominal shares and all parameters. */
  @OptionMetadata(
      displayName = "displayStdDevs",
      description =
          "Also print deviations, each nominal value's share, and all of the model's "
              + "parameters",
      displayOrder = 52)
  public boolean getDisplayStdDevs() {
    return settings().get(DETAILS);
  }

  /** Sets whether the next model is printed with deviations, nominal shares and all parameters. */
  public void setDisplayStdDevs(boolean displayStdDevs) {
    settings().set(DETAILS, displayStdDevs);
  }

  /** The tool tip in the GUI. */
  public String displayStdDevsTipText() {
    return DETAILS.help();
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
