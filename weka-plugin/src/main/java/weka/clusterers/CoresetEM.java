package weka.clusterers;

import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.encoding.WildCells;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.PolishingClusterer;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixtureOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** A mixture model fitted by EM on a coreset. Densities are in the data's own units. */
@NullMarked
public sealed class CoresetEM extends PolishingClusterer
    implements DensityBasedClusterer, NumberOfClustersRequestable permits CoresetEMUpdateable {
  private static final long serialVersionUID = 1L;

  private static final double SCALED_REG_COVAR = -1;

  private static final Setting<Family> FAMILY =
      Setting.choice(
          "family",
          Family.GAUSSIAN,
          "How a cluster distributes the numeric columns: poisson suits counts, multinomial their"
              + " proportions, and exponential waiting times. Those three allow no negative value.");

  private static final Setting<Covariance> COVARIANCE =
      Setting.choice(
          "covariance",
          Covariance.DIAGONAL,
          "The shape of a Gaussian: any matrix, a variance for each column, or one for all.");

  private static final Setting<Double> REG_COVAR =
      Setting.number(
              "reg-covar",
              SCALED_REG_COVAR,
              "What is added to every Gaussian variance, in the data's own units; -1 scales it with each"
                  + " column.")
          .where(
              added -> added == SCALED_REG_COVAR || (added >= 0 && Double.isFinite(added)),
              "-1, or finite and at least 0");

  private static final Setting<Clusterer> LEARNER =
      Setting.learner(
          Clusterer.class,
          WeightedEM::new,
          "The clusterer that runs on the summary. It must honour instance weights. The number of"
              + " clusters and the seed are taken from this scheme. Any but the default gives"
              + " diagonal Gaussians.");

  private static final String WILD_CELLS =
      " Such cells set no column's scale here, but they take a cluster of their own or widen one.";

  @Nullable MixtureClusters model;

  /**
   * The summary's weight; 0 unless the model was measured and its own likelihood is the summary's.
   */
  private double summaryWeight;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Mixture models for large data. It picks a small weighted subset of the rows (a coreset)"
            + " and fits Gaussian, Poisson, multinomial or exponential components to that by EM."
            + " Nominal columns are categorical, and missing cells count as the mean or mode, as in EM.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(
        MixtureOptions.CLUSTERS,
        ChoiceOptions.MOST_CLUSTERS,
        FAMILY,
        COVARIANCE,
        REG_COVAR,
        LEARNER);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    MixtureTraining training = new MixtureTraining(this);
    Rows rows = InstanceRows.of(data);
    Profile profile = Profile.of(rows, training.columnKinds(data), run);
    if (getFamily() == Family.GAUSSIAN) {
      WildCells.of(profile, rows, run)
          .describe(run)
          .ifPresent(cells -> run.warn(cells + WILD_CELLS));
    }
    Coreset coreset = summarize(training.objective(profile), rows, run);
    model = training.fit(data, profile, coreset.rows(), rows, run);
    measure(model.model(), run);
    summaryWeight = getPolishingPasses() == 0 ? coreset.totalWeight() : 0;
    describe(model, data, profile, coreset);
  }

  /** The report's cost of the model, as a likelihood. */
  private String describeLikelihood(MixtureClusters fitted) {
    return qualityReport()
        .flatMap(QualityReport::model)
        .filter(cost -> summaryWeight > 0)
        .map(cost -> fitted.describeLikelihood(cost, summaryWeight))
        .orElse("");
  }

  /** The model, or null before training. A subclass that fits lazily overrides this. */
  @Nullable MixtureClusters currentModel() {
    return model;
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return Models.built(currentModel()).memberships(instance);
  }

  @Override
  public double logDensityForInstance(Instance instance) {
    return Models.built(currentModel()).logDensity(instance);
  }

  @Override
  public double[] logDensityPerClusterForInstance(Instance instance) {
    return Models.built(currentModel()).logDensities(instance);
  }

  @Override
  public double[] logJointDensitiesForInstance(Instance instance) {
    return Models.built(currentModel()).logJointDensities(instance);
  }

  @Override
  public double[] clusterPriors() {
    return getMixture().shares();
  }

  /** The fitted parameters, in the data's own units. Its columns are the attributes. */
  public MixtureModel getMixture() {
    return Models.built(currentModel()).model();
  }

  /** The number of clusters found: fewer than asked for if the rows leave some without weight. */
  @Override
  public int numberOfClusters() {
    return currentModel() == null ? getNumClusters() : getMixture().components();
  }

  @Override
  protected Clusters clusters() {
    return Models.built(currentModel());
  }

  @Override
  public String toString() {
    return Models.print(
        this,
        currentModel(),
        fitted -> describeTraining() + describeLikelihood(fitted) + "\n" + print(fitted));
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

  /** Returns the most clusters to choose. */
  @OptionMetadata(
      displayName = "maximumNumberOfClusters",
      description = "The most clusters that -N -1 chooses",
      displayOrder = 11)
  public int getMaximumNumberOfClusters() {
    return settings().get(ChoiceOptions.MOST_CLUSTERS);
  }

  /** Sets the most clusters to choose. */
  public void setMaximumNumberOfClusters(int maximumNumberOfClusters) {
    settings().set(ChoiceOptions.MOST_CLUSTERS, maximumNumberOfClusters);
  }

  /** The tool tip in the GUI. */
  public String maximumNumberOfClustersTipText() {
    return ChoiceOptions.MOST_CLUSTERS.help();
  }

  /** Returns how a cluster distributes the numeric columns. */
  @OptionMetadata(
      displayName = "family",
      description =
          "How a cluster distributes the numeric columns: poisson suits counts, "
              + "multinomial their proportions, and exponential waiting times",
      displayOrder = 32)
  public Family getFamily() {
    return settings().get(FAMILY);
  }

  /** Sets how a cluster distributes the numeric columns. */
  public void setFamily(Family family) {
    settings().set(FAMILY, family);
  }

  /** The tool tip in the GUI. */
  public String familyTipText() {
    return FAMILY.help();
  }

  /** Returns the shape of a Gaussian. */
  @OptionMetadata(
      displayName = "covariance",
      description =
          "The shape of a Gaussian: any matrix, a variance for each column, or one for " + "all",
      displayOrder = 33)
  public Covariance getCovariance() {
    return settings().get(COVARIANCE);
  }

  /** Sets the shape of a Gaussian. */
  public void setCovariance(Covariance covariance) {
    settings().set(COVARIANCE, covariance);
  }

  /** The tool tip in the GUI. */
  public String covarianceTipText() {
    return COVARIANCE.help();
  }

  /** Returns what is added to every variance; -1 scales it with each column. */
  @OptionMetadata(
      displayName = "regCovar (-1 = automatic)",
      description =
          "What is added to every Gaussian variance, in the data's own units; -1 scales "
              + "it with each column",
      displayOrder = 34,
      category = "Advanced")
  public double getRegCovar() {
    return settings().get(REG_COVAR);
  }

  /** Sets what is added to every variance; -1 scales it with each column. */
  public void setRegCovar(double regCovar) {
    settings().set(REG_COVAR, regCovar);
  }

  /** The tool tip in the GUI. */
  public String regCovarTipText() {
    return REG_COVAR.help();
  }

  /** Returns the clusterer that runs on the summary. */
  @OptionMetadata(
      displayName = "clusterer",
      description = "The clusterer that runs on the summary",
      displayOrder = 60)
  public Clusterer getClusterer() {
    return settings().get(LEARNER);
  }

  /** Sets the clusterer that runs on the summary. */
  public void setClusterer(Clusterer clusterer) {
    settings().set(LEARNER, clusterer);
  }

  /** The tool tip in the GUI. */
  public String clustererTipText() {
    return LEARNER.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetEM(), arguments);
  }
}
