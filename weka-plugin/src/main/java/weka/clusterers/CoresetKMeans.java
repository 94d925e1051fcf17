package weka.clusterers;

import java.util.Objects;
import org.coresets.clustering.Divergence;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.CentroidObjective;
import org.coresets.weka.internal.clustering.CentroidPlan;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * k-means on a coreset: summarises the data, and runs a weight-aware clusterer on the summary. The
 * model is the weighted mean of each of its clusters, and a row belongs to the nearest mean. Other
 * costs (k-median, k-center, Bregman divergences) are fitted by the core's own solvers.
 */
@NullMarked
public class CoresetKMeans extends CoresetClusterer implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private int numClusters = ClusteringOptions.DEFAULT_CLUSTERS;
  private CentroidObjective objective = CentroidObjective.K_MEANS;
  private Divergence divergence = Divergence.SQUARED_EUCLIDEAN;
  private boolean dontNormalize;
  private KMeansMethod method = KMeansMethod.STRATIFIED;
  private int polishingPasses;
  private Clusterer clusterer = new WeightedKMeans();
  private @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "k-means for large data. It picks a small weighted subset of the rows (a coreset) that"
        + " keeps rare clusters, and clusters that instead. Columns are scaled by their ranges and"
        + " missing cells count as the mean or mode, as in SimpleKMeans. It also offers k-median,"
        + " k-center and Bregman divergences."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    ClusteringOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.choice(
        "objective",
        "What is kept small: the sum of squared distances or of another divergence (k-means), the sum"
            + " of L1 distances, which far rows sway less (k-median), or the greatest distance"
            + " (k-center).",
        CentroidObjective.K_MEANS,
        this::getObjective,
        this::setObjective);
    table.choice(
        "divergence",
        "The cost of a row under k-means. mahalanobis allows for the data's covariance. kl (values of"
            + " at least 0) and itakura-saito (above 0) use the numeric columns, unscaled.",
        Divergence.SQUARED_EUCLIDEAN,
        this::getDivergence,
        this::setDivergence);
    ClusteringOptions.method(table, this::getMethod, this::setMethod);
    ClusteringOptions.polish(table, this::getPolishingPasses, this::setPolishingPasses);
    ClusteringOptions.noNormalize(table, this::getDontNormalize, this::setDontNormalize);
    table.learner(
        Clusterer.class,
        "The clusterer that runs on the summary. It must honour instance weights. The number of"
            + " clusters, the seed and the scaling are taken from this scheme.",
        WeightedKMeans::new,
        this::getClusterer,
        this::setClusterer);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    CentroidPlan plan = new CentroidPlan(this);
    Features features = Features.fit(data, plan.columnKinds(data), plan.scaling(), run);
    Rows points = features.of(data);
    model = plan.fit(features, summarize(plan.objective(), points, run).rows(), points, run);
  }

  /** The model that every answer comes from, or null before training. */
  protected @Nullable CentroidModel currentModel() {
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
    return current == null ? numClusters : current.clusters();
  }

  /** The centres in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return model().centroids();
  }

  /** Each cluster's weight among the rows that were trained on last. */
  public double[] getClusterSizes() {
    return model().clusterSizes();
  }

  /** Those rows' cost in scaled units: by default, the weighted sum of squared distances. */
  public double getSquaredError() {
    return model().cost();
  }

  private CentroidModel model() {
    return CentroidModel.built(currentModel());
  }

  @Override
  public String toString() {
    String title = "CoresetKMeans\n=============\n\n";
    CentroidModel current = currentModel();
    return title + (current == null ? "No model built yet." : describeTraining() + current);
  }

  /** Returns the number of clusters. */
  public int getNumClusters() {
    return numClusters;
  }

  @Override
  public void setNumClusters(int numClusters) {
    this.numClusters = OptionTable.atLeast(1, numClusters, "N");
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return help("N");
  }

  /** Returns what is kept small. */
  public CentroidObjective getObjective() {
    return objective;
  }

  /** Sets what is kept small. */
  public void setObjective(CentroidObjective objective) {
    this.objective = Objects.requireNonNull(objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return help("objective");
  }

  /** Returns the cost of a row under k-means. */
  public Divergence getDivergence() {
    return divergence;
  }

  /** Sets the cost of a row under k-means. */
  public void setDivergence(Divergence divergence) {
    this.divergence = Objects.requireNonNull(divergence);
  }

  /** The tool tip in the GUI. */
  public String divergenceTipText() {
    return help("divergence");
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

  /** Returns whether distances are in the columns' own units. */
  public boolean getDontNormalize() {
    return dontNormalize;
  }

  /** Sets whether distances are in the columns' own units. */
  public void setDontNormalize(boolean dontNormalize) {
    this.dontNormalize = dontNormalize;
  }

  /** The tool tip in the GUI. */
  public String dontNormalizeTipText() {
    return help("no-normalize");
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
    CommandLine.run(new CoresetKMeans(), arguments);
  }
}
