package weka.clusterers;

import org.coresets.Coreset;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.scheme.ClustererScheme;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Weighted k-means on all rows: the solver that {@link CoresetKMeans} runs on its summary. */
@NullMarked
public final class WeightedKMeans extends ClustererScheme implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> RESTARTS =
      Setting.count(
          "restarts",
          KMeans.DEFAULT_RESTARTS,
          1,
          "The number of starts, of which the best is kept.");

  private @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "k-means that honours instance weights throughout: greedy k-means++ seeding, several"
            + " starts, and no empty clusters. It suits weighted summaries, and is CoresetKMeans's"
            + " default learner.",
        this);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return References.of(
        "David Arthur and Sergei Vassilvitskii",
        "k-means++: The Advantages of Careful Seeding",
        2007,
        "ACM-SIAM Symposium on Discrete Algorithms");
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(
        ClusteringOptions.CLUSTERS,
        RESTARTS,
        ClusteringOptions.NO_NORMALIZE,
        ClusteringOptions.SCALING);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    EncodedData encoded = ClusteringOptions.encode(data, settings(), run);
    KMeans solver = KMeans.of(getNumClusters()).withRestarts(getRestarts());
    model = new CentroidModel(encoded.features(), solver.fit(encoded.points(), run));
    Coreset sample = KMeansObjective.of(model.clusters()).summarize(encoded.points(), run);
    describeExactly(model, data, encoded.profile(), sample);
  }

  @Override
  public int clusterInstance(Instance instance) {
    return model().cluster(instance);
  }

  /** The number of clusters found: fewer than asked for if the data has fewer distinct rows. */
  @Override
  public int numberOfClusters() {
    return model == null ? getNumClusters() : model.clusters();
  }

  /** The centres in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return model().centroids();
  }

  /** Each cluster's weight among the rows that were trained on last. */
  public double[] getClusterSizes() {
    return model().clusterSizes();
  }

  /** The weighted sum of those rows' squared distances, in scaled units. */
  public double getSquaredError() {
    return model().cost();
  }

  private CentroidModel model() {
    return Models.built(model);
  }

  @Override
  protected Clusters clusters() {
    return model();
  }

  @Override
  public String toString() {
    return Models.print(this, model, this::print);
  }

  /** Returns the number of clusters. */
  @OptionMetadata(
      displayName = "numClusters",
      description = "The number of clusters",
      displayOrder = 10)
  public int getNumClusters() {
    return settings().get(ClusteringOptions.CLUSTERS);
  }

  @Override
  public void setNumClusters(int numClusters) {
    settings().set(ClusteringOptions.CLUSTERS, numClusters);
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return ClusteringOptions.CLUSTERS.help();
  }

  /** Returns the number of starts. */
  @OptionMetadata(
      displayName = "restarts",
      description = "The number of starts, of which the best is kept",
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

  /** Returns whether distances are in the columns' own units. */
  @OptionMetadata(
      displayName = "dontNormalize",
      description =
          "Measure distances in the columns' own units, instead of scaling each by its " + "range",
      displayOrder = 32)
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
      displayOrder = 33)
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

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedKMeans(), arguments);
  }
}
