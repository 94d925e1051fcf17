package weka.clusterers;

import java.util.Objects;
import org.coresets.run.Run;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.ProjectiveModel;
import org.coresets.subspace.Subspace;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.CentroidTable;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.linear.Formula;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Clusters rows around lines, planes or other subspaces, which it fits to a coreset. */
@NullMarked
public class CoresetProjectiveClustering extends CoresetClusterer
    implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_DIMENSIONS = 1;
  private static final int PRINTED_TERMS = 8;

  private int numClusters = ClusteringOptions.DEFAULT_CLUSTERS;
  private int dimensions = DEFAULT_DIMENSIONS;
  private boolean dontNormalize;
  private @Nullable Features features;
  private @Nullable ProjectiveModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Projective clustering for large data: each cluster is a line, a plane or a subspace of"
        + " more dimensions, and a row belongs to the nearest. They are fitted to a small weighted"
        + " subset of the rows, for which no general guarantee exists. Columns are scaled by their"
        + " ranges and missing cells count as the mean or mode.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    ClusteringOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.integer(
        "M",
        "The dimensions of each cluster: 0 for points, 1 for lines, 2 for planes.",
        DEFAULT_DIMENSIONS,
        this::getDimensions,
        this::setDimensions);
    ClusteringOptions.noNormalize(table, this::getDontNormalize, this::setDontNormalize);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    LinearOptions.requireRoom(
        getSize(), numClusters * (dimensions + 1L), "-N " + numClusters + " -M " + dimensions);
    features =
        Features.fit(
            data,
            Columns.requireSome(Columns.all(data)),
            ClusteringOptions.scaling(dontNormalize),
            run);
    ProjectiveClustering solver = ProjectiveClustering.of(numClusters, dimensions);
    model = solver.fit(summarize(solver.objective(), features.of(data), run).rows(), run);
  }

  @Override
  public int clusterInstance(Instance instance) {
    return model().nearest(features().of(instance));
  }

  /** The number of clusters found: fewer than asked for if fewer subspaces hold all rows. */
  @Override
  public int numberOfClusters() {
    return model == null ? numClusters : model.subspaces().size();
  }

  /** The subspaces, over the scaled columns and indicators. */
  public ProjectiveModel model() {
    if (model == null) {
      throw new IllegalStateException("No model built yet");
    }
    return model;
  }

  /** The clusters' means in the user's units, with the heaviest value of each nominal column. */
  public Instances getClusterCentroids() {
    return features()
        .decode(model().subspaces().stream().map(Subspace::mean).toArray(double[][]::new));
  }

  private Features features() {
    return Objects.requireNonNull(features, "No model built yet");
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder("CoresetProjectiveClustering\n===========================\n\n");
    if (model == null) {
      return text + "No model built yet.";
    }
    text.append(describeTraining())
        .append("Sum of squared distances: ")
        .append(TextTable.number(model.trainingCost()));
    text.append("\n\n").append(CentroidTable.of(getClusterCentroids(), model.clusterWeights()));
    text.append("\nDirections, in scaled units:\n");
    for (int c = 0; c < numberOfClusters(); c++) {
      for (double[] direction : model.subspaces().get(c).components()) {
        text.append("Cluster ")
            .append(c)
            .append(": ")
            .append(Formula.of(features(), direction, PRINTED_TERMS))
            .append('\n');
      }
    }
    return text.toString();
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

  /** Returns the dimensions of each cluster. */
  public int getDimensions() {
    return dimensions;
  }

  /** Sets the dimensions of each cluster. */
  public void setDimensions(int dimensions) {
    this.dimensions = OptionTable.atLeast(0, dimensions, "M");
  }

  /** The tool tip in the GUI. */
  public String dimensionsTipText() {
    return help("M");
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
    CommandLine.run(new CoresetProjectiveClustering(), arguments);
  }
}
