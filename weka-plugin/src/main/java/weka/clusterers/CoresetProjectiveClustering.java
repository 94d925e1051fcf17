package weka.clusterers;

import org.coresets.Coreset;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.ProjectiveModel;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.linear.ProjectiveClusters;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** Clusters rows around lines, planes or other subspaces, which it fits to a coreset. */
@NullMarked
public final class CoresetProjectiveClustering extends CoresetClusterer
    implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> DIMENSIONS =
      Setting.count(
          "M", 1, 0, "The dimensions of each cluster: 0 for points, 1 for lines, 2 for planes.");

  private @Nullable Features features;
  private @Nullable ProjectiveModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Projective clustering for large data: each cluster is a line, a plane or a subspace of"
            + " more dimensions, and a row belongs to the nearest. They are fitted to a small weighted"
            + " subset of the rows, for which no general guarantee exists. Columns are scaled by their"
            + " ranges and missing cells count as the mean or mode.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(
        ClusteringOptions.CLUSTERS,
        DIMENSIONS,
        ClusteringOptions.NO_NORMALIZE,
        ClusteringOptions.SCALING);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    int clusters = getNumClusters();
    int dimensions = getDimensions();
    LinearOptions.requireRoom(
        getSize(), clusters * (dimensions + 1L), "-N " + clusters + " -M " + dimensions);
    EncodedData encoded = ClusteringOptions.encode(data, settings(), run);
    features = encoded.features();
    ProjectiveClustering solver = ProjectiveClustering.of(clusters, dimensions);
    Coreset coreset = summarize(solver.objective(), encoded.points(), run);
    model = solver.fit(coreset.rows(), run);
    measure(model, run);
    describe(clusters(), data, encoded.profile(), coreset);
  }

  @Override
  public int clusterInstance(Instance instance) {
    return model().nearest(features().of(instance));
  }

  /** The number of clusters found: fewer than asked for if fewer subspaces hold all rows. */
  @Override
  public int numberOfClusters() {
    return model == null ? getNumClusters() : model.subspaces().size();
  }

  /** The subspaces, over the scaled columns and indicators. */
  public ProjectiveModel model() {
    return Models.built(model);
  }

  /** The clusters' means in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return clusters().centroids();
  }

  private Features features() {
    return Models.built(features);
  }

  @Override
  public String toString() {
    return Models.print(this, model, fitted -> describeTraining() + print(clusters()));
  }

  @Override
  protected ProjectiveClusters clusters() {
    return new ProjectiveClusters(features(), model());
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

  /** Returns the dimensions of each cluster. */
  @OptionMetadata(
      displayName = "dimensions",
      description = "The dimensions of each cluster: 0 for points, 1 for lines, 2 for planes",
      displayOrder = 11)
  public int getDimensions() {
    return settings().get(DIMENSIONS);
  }

  /** Sets the dimensions of each cluster. */
  public void setDimensions(int dimensions) {
    settings().set(DIMENSIONS, dimensions);
  }

  /** The tool tip in the GUI. */
  public String dimensionsTipText() {
    return DIMENSIONS.help();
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
    CommandLine.run(new CoresetProjectiveClustering(), arguments);
  }
}
