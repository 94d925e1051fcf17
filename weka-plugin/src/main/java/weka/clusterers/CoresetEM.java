package weka.clusterers;

import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixtureOptions;
import org.coresets.weka.internal.mixture.MixturePlan;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** A mixture model fitted by EM on a coreset. Densities are in the data's own units. */
@NullMarked
public class CoresetEM extends CoresetClusterer
    implements DensityBasedClusterer, NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;
  private static final double SCALED_REG_COVAR = -1;

  private int numClusters = MixturePlan.CHOOSE;
  private int maximumNumberOfClusters = MixtureOptions.DEFAULT_MOST_CLUSTERS;
  private Family family = Family.GAUSSIAN;
  private Covariance covariance = Covariance.DIAGONAL;
  private double regCovar = SCALED_REG_COVAR;
  private KMeansMethod method = KMeansMethod.STRATIFIED;
  private int polishingPasses;
  private Clusterer clusterer = new WeightedEM();
  private @Nullable MixtureClusters model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Mixture models for large data. It picks a small weighted subset of the rows (a coreset)"
        + " and fits Gaussian, Poisson, multinomial or exponential components to that by EM."
        + " Nominal columns are categorical, and missing cells count as the mean or mode, as in EM."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    MixtureOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.integer(
        "max",
        "The most clusters that -N -1 chooses.",
        MixtureOptions.DEFAULT_MOST_CLUSTERS,
        this::getMaximumNumberOfClusters,
        this::setMaximumNumberOfClusters);
    table.choice(
        "family",
        "How a cluster distributes the numeric columns: poisson suits counts, multinomial their"
            + " proportions, and exponential waiting times. Those three allow no negative value.",
        Family.GAUSSIAN,
        this::getFamily,
        this::setFamily);
    table.choice(
        "covariance",
        "The shape of a Gaussian: any matrix, a variance for each column, or one for all.",
        Covariance.DIAGONAL,
        this::getCovariance,
        this::setCovariance);
    table.number(
        "reg-covar",
        "What is added to every Gaussian variance, in the data's own units; -1 scales it with each"
            + " column.",
        SCALED_REG_COVAR,
        this::getRegCovar,
        this::setRegCovar);
    ClusteringOptions.method(table, this::getMethod, this::setMethod);
    ClusteringOptions.polish(table, this::getPolishingPasses, this::setPolishingPasses);
    table.learner(
        Clusterer.class,
        "The clusterer that runs on the summary. It must honour instance weights. The number of"
            + " clusters and the seed are taken from this scheme. Any but the default gives"
            + " diagonal Gaussians.",
        WeightedEM::new,
        this::getClusterer,
        this::setClusterer);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    MixturePlan plan = new MixturePlan(this);
    Rows rows = InstanceRows.of(data);
    Profile profile = Profile.of(rows, plan.columnKinds(data), run);
    Coreset coreset = summarize(plan.objective(profile), rows, run);
    model = plan.fit(data, profile, coreset.rows(), rows, run);
  }

  /** The model, or null before training. A subclass that fits lazily overrides this. */
  protected @Nullable MixtureClusters currentModel() {
    return model;
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return MixtureClusters.built(currentModel()).memberships(instance);
  }

  @Override
  public double logDensityForInstance(Instance instance) {
    return MixtureClusters.built(currentModel()).logDensity(instance);
  }

  @Override
  public double[] logDensityPerClusterForInstance(Instance instance) {
    return MixtureClusters.built(currentModel()).logDensities(instance);
  }

  @Override
  public double[] logJointDensitiesForInstance(Instance instance) {
    return MixtureClusters.built(currentModel()).logJointDensities(instance);
  }

  @Override
  public double[] clusterPriors() {
    return getMixture().shares();
  }

  /** The fitted parameters, in the data's own units. Its columns are the attributes. */
  public MixtureModel getMixture() {
    return MixtureClusters.built(currentModel()).model();
  }

  /** The number of clusters found: fewer than asked for if the rows leave some without weight. */
  @Override
  public int numberOfClusters() {
    return currentModel() == null ? numClusters : getMixture().components();
  }

  @Override
  public String toString() {
    MixtureClusters current = currentModel();
    String name = getClass().getSimpleName();
    String title = name + "\n" + "=".repeat(name.length()) + "\n\n";
    return title + (current == null ? "No model built yet." : describeTraining() + current);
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

  /** Returns the most clusters to choose. */
  public int getMaximumNumberOfClusters() {
    return maximumNumberOfClusters;
  }

  /** Sets the most clusters to choose. */
  public void setMaximumNumberOfClusters(int maximumNumberOfClusters) {
    this.maximumNumberOfClusters = OptionTable.atLeast(1, maximumNumberOfClusters, "max");
  }

  /** The tool tip in the GUI. */
  public String maximumNumberOfClustersTipText() {
    return help("max");
  }

  /** Returns how a cluster distributes the numeric columns. */
  public Family getFamily() {
    return family;
  }

  /** Sets how a cluster distributes the numeric columns. */
  public void setFamily(Family family) {
    this.family = Objects.requireNonNull(family);
  }

  /** The tool tip in the GUI. */
  public String familyTipText() {
    return help("family");
  }

  /** Returns the shape of a Gaussian. */
  public Covariance getCovariance() {
    return covariance;
  }

  /** Sets the shape of a Gaussian. */
  public void setCovariance(Covariance covariance) {
    this.covariance = Objects.requireNonNull(covariance);
  }

  /** The tool tip in the GUI. */
  public String covarianceTipText() {
    return help("covariance");
  }

  /** Returns what is added to every variance; -1 scales it with each column. */
  public double getRegCovar() {
    return regCovar;
  }

  /** Sets what is added to every variance; -1 scales it with each column. */
  public void setRegCovar(double regCovar) {
    boolean usable = regCovar == SCALED_REG_COVAR || (regCovar >= 0 && Double.isFinite(regCovar));
    OptionTable.require(usable, "reg-covar", "-1, or finite and at least 0", regCovar);
    this.regCovar = regCovar;
  }

  /** The tool tip in the GUI. */
  public String regCovarTipText() {
    return help("reg-covar");
  }

  /** Returns how rows are chosen. */
  public KMeansMethod getMethod() {
    return method;
  }

  /** Sets how rows are chosen. */
  public void setMethod(KMeansMethod method) {
    this.method = Objects.requireNonNull(method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return help("method");
  }

  /** Returns the most iterations over all rows. */
  public int getPolishingPasses() {
    return polishingPasses;
  }

  /** Sets the most iterations over all rows. */
  public void setPolishingPasses(int polishingPasses) {
    this.polishingPasses = OptionTable.atLeast(0, polishingPasses, "polish");
  }

  /** The tool tip in the GUI. */
  public String polishingPassesTipText() {
    return help("polish");
  }

  /** Returns the clusterer that runs on the summary. */
  public Clusterer getClusterer() {
    return clusterer;
  }

  /** Sets the clusterer that runs on the summary. */
  public void setClusterer(Clusterer clusterer) {
    this.clusterer = Objects.requireNonNull(clusterer);
  }

  /** The tool tip in the GUI. */
  public String clustererTipText() {
    return help("W");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetEM(), arguments);
  }
}
