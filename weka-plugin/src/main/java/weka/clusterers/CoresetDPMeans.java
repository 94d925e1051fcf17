package weka.clusterers;

import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.DPMeans;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** DP-means on a coreset: k-means that chooses the number of clusters, at a price for each. */
@NullMarked
public class CoresetDPMeans extends CoresetClusterer {
  private static final long serialVersionUID = 1L;

  private double lambda;
  private boolean dontNormalize;
  private KMeansMethod method = KMeansMethod.STRATIFIED;
  private int polishingPasses;
  private double lambdaUsed;
  private @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "k-means for large data that chooses the number of clusters. It keeps small the sum of"
        + " squared distances plus lambda for each cluster, working on a small weighted subset of the"
        + " rows (a coreset). Columns are treated as in CoresetKMeans."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    ClusteringOptions.lambda(table, this::getLambda, this::setLambda);
    ClusteringOptions.method(table, this::getMethod, this::setMethod);
    ClusteringOptions.polish(table, this::getPolishingPasses, this::setPolishingPasses);
    ClusteringOptions.noNormalize(table, this::getDontNormalize, this::setDontNormalize);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    List<ColumnKind> kinds = Columns.requireSome(Columns.all(data));
    Features features = Features.fit(data, kinds, ClusteringOptions.scaling(dontNormalize), run);
    Rows points = features.of(data);
    lambdaUsed = lambda > 0 ? lambda : DPMeans.defaultLambda(points, run);
    Coreset coreset = summarize(DPMeansObjective.of(lambdaUsed).withMethod(method), points, run);
    DPMeans solver = DPMeans.of(lambdaUsed).withPolishingPasses(polishingPasses);
    ClusterModel fitted = solver.fit(coreset, run);
    model =
        new CentroidModel(features, fitted, "Sum of squared errors plus lambda for each cluster");
  }

  @Override
  public int clusterInstance(Instance instance) {
    return CentroidModel.built(model).cluster(instance);
  }

  /** The number of clusters found; 0 before training. */
  @Override
  public int numberOfClusters() {
    return model == null ? 0 : model.clusters();
  }

  /** The centres in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return CentroidModel.built(model).centroids();
  }

  /** Each cluster's weight among the rows that were trained on last. */
  public double[] getClusterSizes() {
    return CentroidModel.built(model).clusterSizes();
  }

  /** Those rows' weighted sum of squared distances in scaled units, plus λ for each cluster. */
  public double getCost() {
    return CentroidModel.built(model).cost();
  }

  /** The λ of the last describeTraining(), also where it was chosen from the data. */
  public double getLambdaUsed() {
    return lambdaUsed;
  }

  @Override
  public String toString() {
    String title = "CoresetDPMeans\n==============\n\n";
    if (model == null) {
      return title + "No model built yet.";
    }
    return "%s%sLambda: %s\nNumber of clusters: %d\n%s"
        .formatted(
            title, describeTraining(), TextTable.number(lambdaUsed), model.clusters(), model);
  }

  /** Returns the price of a cluster in DP-means; 0 stands for one chosen from the data. */
  public double getLambda() {
    return lambda;
  }

  /** Sets the price of a cluster in DP-means; 0 stands for one chosen from the data. */
  public void setLambda(double lambda) {
    this.lambda = ClusteringOptions.checkLambda(lambda);
  }

  /** The tool tip in the GUI. */
  public String lambdaTipText() {
    return help("lambda");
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

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetDPMeans(), arguments);
  }
}
