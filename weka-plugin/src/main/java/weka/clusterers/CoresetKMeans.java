package weka.clusterers;

import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.Divergence;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.CentroidObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.PolishingClusterer;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * k-means on a coreset: summarises the data, and runs a weight-aware clusterer on the summary. The
 * model is the weighted mean of each of its clusters, and a row belongs to the nearest mean. Other
 * costs (k-median, k-center, the cosine, Bregman divergences) are fitted by the core's own solvers.
 */
@NullMarked
public sealed class CoresetKMeans extends PolishingClusterer implements NumberOfClustersRequestable
    permits CoresetKMeansUpdateable {
  private static final long serialVersionUID = 1L;

  static final Setting<Integer> CLUSTERS =
      ChoiceOptions.clusters(
          ClusteringOptions.CLUSTERS.byDefault(),
          "by how separate the clusters are, or else by their silhouette.");

  private static final Setting<CentroidObjective> OBJECTIVE =
      Setting.choice(
          "objective",
          CentroidObjective.K_MEANS,
          "What is kept small: the sum of squared distances or of another divergence (k-means), the sum"
              + " of L1 distances, which far rows sway less (k-median), or the greatest distance"
              + " (k-center).");

  private static final Setting<Divergence> DIVERGENCE =
      Setting.choice(
          "divergence",
          Divergence.SQUARED_EUCLIDEAN,
          "The cost of a row under k-means. mahalanobis allows for the data's covariance. cosine (for"
              + " texts and embeddings), kl (values of at least 0) and itakura-saito (above 0) use the"
              + " numeric columns, unscaled.");

  static final Setting<Clusterer> LEARNER =
      Setting.learner(
          Clusterer.class,
          WeightedKMeans::new,
          "The clusterer that runs on the summary. It must honour instance weights. The number of"
              + " clusters, the seed and the scaling are taken from this scheme.");

  @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "k-means for large data. It picks a small weighted subset of the rows (a coreset) that"
            + " keeps rare clusters, and clusters that instead. Columns are scaled by their ranges and"
            + " missing cells count as the mean or mode, as in SimpleKMeans. It also offers k-median,"
            + " k-center, the cosine and Bregman divergences.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(
        CLUSTERS,
        ChoiceOptions.MOST_CLUSTERS,
        OBJECTIVE,
        DIVERGENCE,
        ClusteringOptions.NO_NORMALIZE,
        ClusteringOptions.SCALING,
        LEARNER);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    CentroidTraining training = new CentroidTraining(this);
    SchemeObjective wanted = schemeObjective();
    EncodedData encoded = wanted.encode(data, run);
    Objective objective = wanted.objective().apply(encoded.features());
    Rows points = encoded.points();
    Coreset coreset = summarize(objective, points, run);
    model = training.fit(encoded.features(), coreset.rows(), points, run);
    measure(model.solution(), run);
    describe(model, data, encoded.profile(), coreset);
  }

  /** The filter's choice that makes the same summary. */
  final ObjectiveType type() {
    boolean euclidean = getDivergence() == Divergence.SQUARED_EUCLIDEAN;
    DIVERGENCE.require(
        euclidean || getObjective() == CentroidObjective.K_MEANS,
        "left at its default for " + OptionTable.spell(getObjective()),
        getDivergence());
    return euclidean ? getObjective().type() : ObjectiveType.of(getDivergence());
  }

  /** What summarises the rows under these options. */
  final SchemeObjective schemeObjective() {
    return ClusteringOptions.objective(type(), settings().with(CLUSTERS, largestK()));
  }

  /** The number of clusters that the summary must serve. */
  final int largestK() {
    return getNumClusters() == ChoiceOptions.CHOOSE
        ? getMaximumNumberOfClusters()
        : getNumClusters();
  }

  @Override
  protected boolean usesCategories() {
    return type().usesCategories();
  }

  /** The model that every answer comes from, or null before training. */
  @Nullable CentroidModel currentModel() {
    return model;
  }

  @Override
  public int clusterInstance(Instance instance) {
    return model().cluster(instance);
  }

  /** The number of clusters found: fewer than asked for if the data has fewer distinct rows. */
  @Override
  public int numberOfClusters() {
    CentroidModel current = currentModel();
    return current == null ? getNumClusters() : current.clusters();
  }

  /** The centres in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return model().centroids();
  }

  /** Each cluster's weight among the rows that were trained on last. */
  public double[] getClusterSizes() {
    return model().clusterSizes();
  }

  /**
   * Those rows' cost in scaled units: by default, the weighted sum of squared distances. On a
   * summary it is optimistic; {@link #qualityReport} has the cost on all rows.
   */
  public double getSquaredError() {
    return model().cost();
  }

  private CentroidModel model() {
    return Models.built(currentModel());
  }

  @Override
  protected Clusters clusters() {
    return model();
  }

  @Override
  public String toString() {
    return Models.print(this, currentModel(), fitted -> describeTraining() + print(fitted));
  }

  /** Returns the number of clusters; -1 has it chosen. */
  @OptionMetadata(
      displayName = "numClusters (-1 = automatic)",
      description =
          "The number of clusters; -1 chooses it, by how separate the clusters are, or "
              + "else by their silhouette",
      displayOrder = 10)
  public int getNumClusters() {
    return settings().get(CLUSTERS);
  }

  @Override
  public void setNumClusters(int numClusters) {
    settings().set(CLUSTERS, numClusters);
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return CLUSTERS.help();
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

  /** Returns what is kept small. */
  @OptionMetadata(
      displayName = "objective",
      description =
          "What is kept small: the sum of squared distances or of another divergence "
              + "(k-means), the sum of L1 distances, which far rows sway less (k-median), or "
              + "the greatest distance (k-center)",
      displayOrder = 32)
  public CentroidObjective getObjective() {
    return settings().get(OBJECTIVE);
  }

  /** Sets what is kept small. */
  public void setObjective(CentroidObjective objective) {
    settings().set(OBJECTIVE, objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return OBJECTIVE.help();
  }

  /** Returns the cost of a row under k-means. */
  @OptionMetadata(
      displayName = "divergence",
      description = "The cost of a row under k-means",
      displayOrder = 33)
  public Divergence getDivergence() {
    return settings().get(DIVERGENCE);
  }

  /** Sets the cost of a row under k-means. */
  public void setDivergence(Divergence divergence) {
    settings().set(DIVERGENCE, divergence);
  }

  /** The tool tip in the GUI. */
  public String divergenceTipText() {
    return DIVERGENCE.help();
  }

  /** Returns whether distances are in the columns' own units. */
  @OptionMetadata(
      displayName = "dontNormalize",
      description =
          "Measure distances in the columns' own units, instead of scaling each by its " + "range",
      displayOrder = 34)
  public boolean getDontNormalize() {
    return settings().get(ClusteringOptions.NO_NORMALIZE);
  }

  /** Sets whether distances are in the columns' own units. */
  public void setDontNormalize(boolean dontNormalize) {
    settings().set(ClusteringOptions.NO_NORMALIZE, dontNormalize);
  }

  /** The tool tip in the GUI. */
  public String dontNormalizeTipText() {
    return ClusteringOptions.NO_NORMALIZE.help();
  }

  /** Returns how numeric columns are scaled. */
  @OptionMetadata(
      displayName = "scaling",
      description =
          "What each numeric column is divided by: nothing, its range, its standard "
              + "deviation, or (robust) its range without the few wild cells that would flatten "
              + "the rest",
      displayOrder = 35)
  public Scaling getScaling() {
    return settings().get(ClusteringOptions.SCALING);
  }

  /** Sets how numeric columns are scaled. */
  public void setScaling(Scaling scaling) {
    settings().set(ClusteringOptions.SCALING, scaling);
  }

  /** The tool tip in the GUI. */
  public String scalingTipText() {
    return ClusteringOptions.SCALING.help();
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
    CommandLine.run(new CoresetKMeans(), arguments);
  }
}
