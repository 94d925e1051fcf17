package weka.clusterers;

import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixtureOptions;
import org.coresets.weka.internal.mixture.MixturePlan;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.ClustererScheme;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Weighted EM on all rows: the solver that {@link CoresetEM} runs on its summary, with that
 * scheme's family. On its own it fits diagonal Gaussians.
 */
@NullMarked
public class WeightedEM extends ClustererScheme
    implements DensityBasedClusterer, NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private int numClusters = MixturePlan.CHOOSE;
  private int restarts = MixtureEM.DEFAULT_RESTARTS;
  private int maxIterations = MixtureEM.DEFAULT_MAX_ITERATIONS;
  private @Nullable MixtureClusters model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "EM that honours instance weights throughout, also when it seeds and when it chooses the"
        + " number of clusters. It is CoresetEM's default learner, and fits that scheme's family."
        + " On its own it fits diagonal Gaussians.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    MixtureOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.integer(
        "restarts",
        "The number of starts, of which the best are improved.",
        MixtureEM.DEFAULT_RESTARTS,
        this::getRestarts,
        this::setRestarts);
    table.integer(
        "I",
        "The most iterations that take the best start to its end.",
        MixtureEM.DEFAULT_MAX_ITERATIONS,
        this::getMaxIterations,
        this::setMaxIterations);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    int most = MixtureOptions.DEFAULT_MOST_CLUSTERS;
    MixtureEM solver =
        MixtureOptions.solver(Family.GAUSSIAN, numClusters, most)
            .withRestarts(restarts)
            .withMaxIterations(maxIterations);
    Rows rows = InstanceRows.of(data);
    Profile profile = Profile.of(rows, Columns.requireSome(Columns.all(data)), run);
    MixtureModel fitted = MixtureOptions.forData(solver, data, profile).fit(rows, run);
    model = new MixtureClusters(data, fitted, numClusters == MixturePlan.CHOOSE ? most : 0);
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return MixtureClusters.built(model).memberships(instance);
  }

  @Override
  public double logDensityForInstance(Instance instance) {
    return MixtureClusters.built(model).logDensity(instance);
  }

  @Override
  public double[] logDensityPerClusterForInstance(Instance instance) {
    return MixtureClusters.built(model).logDensities(instance);
  }

  @Override
  public double[] logJointDensitiesForInstance(Instance instance) {
    return MixtureClusters.built(model).logJointDensities(instance);
  }

  @Override
  public double[] clusterPriors() {
    return getMixture().shares();
  }

  /** The fitted parameters, in the data's own units. Its columns are the attributes. */
  public MixtureModel getMixture() {
    return MixtureClusters.built(model).model();
  }

  @Override
  public int numberOfClusters() {
    return model == null ? numClusters : getMixture().components();
  }

  @Override
  public String toString() {
    return "WeightedEM\n==========\n" + (model == null ? "\nNo model built yet." : model);
  }

  /** Returns the number of clusters; -1 has it chosen. */
  public int getNumClusters() {
    return numClusters;
  }

  @Override
  public void setNumClusters(int numClusters) {
    this.numClusters = MixtureOptions.checkClusters(numClusters);
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return help("N");
  }

  /** Returns the number of starts. */
  public int getRestarts() {
    return restarts;
  }

  /** Sets the number of starts. */
  public void setRestarts(int restarts) {
    this.restarts = OptionTable.atLeast(1, restarts, "restarts");
  }

  /** The tool tip in the GUI. */
  public String restartsTipText() {
    return help("restarts");
  }

  /** Returns the most iterations. */
  public int getMaxIterations() {
    return maxIterations;
  }

  /** Sets the most iterations. */
  public void setMaxIterations(int maxIterations) {
    this.maxIterations = OptionTable.atLeast(1, maxIterations, "I");
  }

  /** The tool tip in the GUI. */
  public String maxIterationsTipText() {
    return help("I");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedEM(), arguments);
  }
}
