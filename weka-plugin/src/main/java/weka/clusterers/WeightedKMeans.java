package weka.clusterers;

import java.util.List;
import org.coresets.encoding.ColumnKind;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.ClustererScheme;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.TechnicalInformation;

/** Weighted k-means on all rows: the solver that {@link CoresetKMeans} runs on its summary. */
@NullMarked
public class WeightedKMeans extends ClustererScheme implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private int numClusters = ClusteringOptions.DEFAULT_CLUSTERS;
  private boolean dontNormalize;
  private int restarts = KMeans.DEFAULT_RESTARTS;
  private @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "k-means that honours instance weights throughout: greedy k-means++ seeding, several"
        + " starts, and no empty clusters. It suits weighted summaries, and is CoresetKMeans's"
        + " default learner.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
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
    ClusteringOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.integer(
        "restarts",
        "The number of starts, of which the best is kept.",
        KMeans.DEFAULT_RESTARTS,
        this::getRestarts,
        this::setRestarts);
    ClusteringOptions.noNormalize(table, this::getDontNormalize, this::setDontNormalize);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    List<ColumnKind> kinds = Columns.requireSome(Columns.all(data));
    Features features = Features.fit(data, kinds, ClusteringOptions.scaling(dontNormalize), run);
    KMeans solver = KMeans.of(numClusters).withRestarts(restarts);
    model = new CentroidModel(features, solver.fit(features.of(data), run));
  }

  @Override
  public int clusterInstance(Instance instance) {
    return model().cluster(instance);
  }

  /** The number of clusters found: fewer than asked for if the data has fewer distinct rows. */
  @Override
  public int numberOfClusters() {
    return model == null ? numClusters : model.clusters();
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
    return CentroidModel.built(model);
  }

  @Override
  public String toString() {
    return "WeightedKMeans\n==============\n\n" + (model == null ? "No model built yet." : model);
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

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedKMeans(), arguments);
  }
}
