package weka.clusterers;

import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.mixture.MixtureSweep;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixtureOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.scheme.ClustererScheme;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * Weighted EM on all rows: the solver that {@link CoresetEM} runs on its summary, with that
 * scheme's family. On its own it fits diagonal Gaussians.
 */
@NullMarked
public final class WeightedEM extends ClustererScheme
    implements DensityBasedClusterer, NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> RESTARTS =
      Setting.count(
          "restarts",
          MixtureEM.DEFAULT_RESTARTS,
          1,
          "The number of starts, of which the best are improved.");

  private static final Setting<Integer> ITERATIONS =
      Setting.count(
          "I",
          MixtureEM.DEFAULT_MAX_ITERATIONS,
          1,
          "The most iterations that take the best start to its end.");

  private @Nullable MixtureClusters model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "EM that honours instance weights throughout, also when it seeds and when it chooses the"
            + " number of clusters. It is CoresetEM's default learner, and fits that scheme's family."
            + " On its own it fits diagonal Gaussians.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(MixtureOptions.CLUSTERS, RESTARTS, ITERATIONS);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    int most = ChoiceOptions.MOST_CLUSTERS.byDefault();
    MixtureEM solver =
        MixtureOptions.solver(Family.GAUSSIAN, getNumClusters(), most)
            .withRestarts(getRestarts())
            .withMaxIterations(getMaxIterations());
    Rows rows = InstanceRows.of(data);
    Profile profile = Profile.of(rows, Columns.requireSome(Columns.all(data)), run);
    MixtureEM informed = MixtureOptions.forData(solver, data, profile);
    MixtureSweep sweep =
        getNumClusters() == ChoiceOptions.CHOOSE ? informed.sweep(rows, run) : null;
    model =
        new MixtureClusters(
            data, sweep == null ? informed.fit(rows, run) : sweep.model(), sweep, most);
    describeExactly(model, data, profile, informed.objective().summarize(rows, run));
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return Models.built(model).memberships(instance);
  }

  @Override
  public double logDensityForInstance(Instance instance) {
    return Models.built(model).logDensity(instance);
  }

  @Override
  public double[] logDensityPerClusterForInstance(Instance instance) {
    return Models.built(model).logDensities(instance);
  }

  @Override
  public double[] logJointDensitiesForInstance(Instance instance) {
    return Models.built(model).logJointDensities(instance);
  }

  @Override
  public double[] clusterPriors() {
    return getMixture().shares();
  }

  /** The fitted parameters, in the data's own units. Its columns are the attributes. */
  public MixtureModel getMixture() {
    return Models.built(model).model();
  }

  @Override
  public int numberOfClusters() {
    return model == null ? getNumClusters() : getMixture().components();
  }

  @Override
  protected Clusters clusters() {
    return Models.built(model);
  }

  @Override
  public String toString() {
    return Models.print(this, model, this::print);
  }

  /** Returns the number of clusters; -1 has it chosen. */
  @OptionMetadata(
      displayName = "numClusters (-1 = automatic)",
      description = "The number of clusters; -1 chooses it, by a BIC for weighted samples",
      displayOrder = 10)
  public int getNumClusters() {
    return settings().get(MixtureOptions.CLUSTERS);
  }

  @Override
  public void setNumClusters(int numClusters) {
    settings().set(MixtureOptions.CLUSTERS, numClusters);
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return MixtureOptions.CLUSTERS.help();
  }

  /** Returns the number of starts. */
  @OptionMetadata(
      displayName = "restarts",
      description = "The number of starts, of which the best are improved",
      displayOrder = 11)
  public int getRestarts() {
    return settings().get(RESTARTS);
  }

  /** Sets the number of starts. */
  public void setRestarts(int restarts) {
    settings().set(RESTARTS, restarts);
  }

  /** The tool tip in the GUI. */
  public String restartsTipText() {
    return RESTARTS.help();
  }

  /** Returns the most iterations. */
  @OptionMetadata(
      displayName = "maxIterations",
      description = "The most iterations that take the best start to its end",
      displayOrder = 32)
  public int getMaxIterations() {
    return settings().get(ITERATIONS);
  }

  /** Sets the most iterations. */
  public void setMaxIterations(int maxIterations) {
    settings().set(ITERATIONS, maxIterations);
  }

  /** The tool tip in the GUI. */
  public String maxIterationsTipText() {
    return ITERATIONS.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedEM(), arguments);
  }
}
