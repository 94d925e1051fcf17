package weka.clusterers;

import org.coresets.Coreset;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.DPMeans;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidModel;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.PolishingClusterer;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** DP-means on a coreset: k-means that chooses the number of clusters, at a price for each. */
@NullMarked
public final class CoresetDPMeans extends PolishingClusterer {
  private static final long serialVersionUID = 1L;

  private double lambdaUsed;
  private @Nullable CentroidModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "k-means for large data that chooses the number of clusters. It keeps small the sum of"
            + " squared distances plus lambda for each cluster, working on a small weighted subset of the"
            + " rows (a coreset). Columns are treated as in CoresetKMeans.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(ClusteringOptions.LAMBDA, ClusteringOptions.NO_NORMALIZE, ClusteringOptions.SCALING);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    EncodedData encoded = ClusteringOptions.encode(data, settings(), run);
    Features features = encoded.features();
    Rows points = encoded.points();
    lambdaUsed = getLambda() > 0 ? getLambda() : DPMeans.defaultLambda(points, run);
    Coreset coreset =
        summarize(DPMeansObjective.of(lambdaUsed).withMethod(getMethod()), points, run);
    DPMeans solver = DPMeans.of(lambdaUsed).withPolishingPasses(getPolishingPasses());
    ClusterModel fitted = solver.fit(coreset, run);
    measure(fitted, run);
    model =
        new CentroidModel(features, fitted, "Sum of squared errors plus lambda for each cluster")
            .ofMeans();
    describe(model, data, encoded.profile(), coreset);
  }

  @Override
  public int clusterInstance(Instance instance) {
    return Models.built(model).cluster(instance);
  }

  /** The number of clusters found; 0 before training. */
  @Override
  public int numberOfClusters() {
    return model == null ? 0 : model.clusters();
  }

  /** The centres in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return Models.built(model).centroids();
  }

  /** Each cluster's weight among the rows that were trained on last. */
  public double[] getClusterSizes() {
    return Models.built(model).clusterSizes();
  }

  /** Those rows' weighted sum of squared distances in scaled units, plus λ for each cluster. */
  public double getCost() {
    return Models.built(model).cost();
  }

  /** The λ of the last training, also where it was chosen from the data. */
  public double getLambdaUsed() {
    return lambdaUsed;
  }

  @Override
  protected Clusters clusters() {
    return Models.built(model);
  }

  @Override
  public String toString() {
    return Models.print(
        this,
        model,
        fitted ->
            "%sLambda: %s\nNumber of clusters: %d\n%s"
                .formatted(
                    describeTraining(),
                    TextTable.number(lambdaUsed),
                    fitted.clusters(),
                    print(fitted)));
  }

  /** Returns the price of a cluster in DP-means; 0 stands for one chosen from the data. */
  @OptionMetadata(
      displayName = "lambda (0 = automatic)",
      description =
          "What each cluster adds to the DP-means cost, which is the weighted sum of "
              + "squared distances over all rows, in scaled units",
      displayOrder = 10)
  public double getLambda() {
    return settings().get(ClusteringOptions.LAMBDA);
  }

  /** Sets the price of a cluster in DP-means; 0 stands for one chosen from the data. */
  public void setLambda(double lambda) {
    settings().set(ClusteringOptions.LAMBDA, lambda);
  }

  /** The tool tip in the GUI. */
  public String lambdaTipText() {
    return ClusteringOptions.LAMBDA.help();
  }

  /** Returns whether distances are in the columns' own units. */
  @OptionMetadata(
      displayName = "dontNormalize",
      description =
          "Measure distances in the columns' own units, instead of scaling each by its " + "range",
      displayOrder = 11)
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
      displayOrder = 32)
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
    CommandLine.run(new CoresetDPMeans(), arguments);
  }
}
