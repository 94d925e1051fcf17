package weka.filters.unsupervised.instance;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.EnclosingBallObjective;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.weka.ClusteringObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.filters.UnsupervisedFilter;

/** Replaces the data by a small weighted subset of its rows that clusters as the whole does. */
@NullMarked
public final class ClusteringCoreset extends CoresetFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private static final Setting<ClusteringObjective> OBJECTIVE =
      Setting.choice(
          "objective",
          ClusteringObjective.K_MEANS,
          "The kind of clustering that the summary is for. " + describeChoices());

  private static String describeChoices() {
    return Arrays.stream(ClusteringObjective.values())
        .map(
            choice ->
                OptionTable.spell(choice)
                    + ": "
                    + (choice == ClusteringObjective.ENCLOSING_BALL
                        ? "the smallest ball around all rows"
                        : choice.type().description()))
        .collect(Collectors.joining("; ", "", "."));
  }

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Keeps a small weighted subset of the rows (a coreset) on which a clusterer that honours"
            + " instance weights finds nearly what it would find on all rows. The weights sum to the"
            + " input's. A class attribute counts as any other column. Later batches pass through"
            + " unchanged.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(
        ClusteringOptions.CLUSTERS,
        OBJECTIVE,
        ClusteringOptions.METHOD,
        ClusteringOptions.LAMBDA,
        ClusteringOptions.BALL_SLACK,
        ClusteringOptions.NO_NORMALIZE,
        ClusteringOptions.SCALING);
    super.declareOptions(table);
  }

  /** The class takes part, because the Explorer marks the last attribute as class unasked. */
  @Override
  protected SchemeObjective schemeObjective() {
    ClusteringOptions.requireRoom(getSize(), getNumClusters());
    ObjectiveType type = getObjective().type();
    if (merges()) {
      return ClusteringOptions.objective(type, settings());
    }
    ClusteringOptions.METHOD.require(
        getMethod() == ClusteringOptions.METHOD.byDefault(),
        "left at its default for enclosing-ball",
        getMethod());
    Objective ball = EnclosingBallObjective.of(getBallSlack());
    return SchemeObjective.of(type, 1, getDontNormalize(), features -> ball);
  }

  @Override
  protected boolean merges() {
    return getObjective() != ClusteringObjective.ENCLOSING_BALL;
  }

  @Override
  protected boolean usesCategories() {
    return getObjective().type().usesCategories();
  }

  /** Returns the number of clusters. */
  @OptionMetadata(
      displayName = "numClusters",
      description = "The number of clusters",
      displayOrder = 10)
  public int getNumClusters() {
    return settings().get(ClusteringOptions.CLUSTERS);
  }

  /** Sets the number of clusters. */
  public void setNumClusters(int numClusters) {
    settings().set(ClusteringOptions.CLUSTERS, numClusters);
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return ClusteringOptions.CLUSTERS.help();
  }

  /** Returns the kind of clustering that the summary is for. */
  @OptionMetadata(
      displayName = "objective",
      description = "The kind of clustering that the summary is for",
      displayOrder = 11)
  public ClusteringObjective getObjective() {
    return settings().get(OBJECTIVE);
  }

  /** Sets the kind of clustering that the summary is for. */
  public void setObjective(ClusteringObjective objective) {
    settings().set(OBJECTIVE, objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return OBJECTIVE.help();
  }

  /** Returns the price of a cluster in DP-means; 0 stands for one chosen from the data. */
  @OptionMetadata(
      displayName = "lambda (0 = automatic)",
      description =
          "What each cluster adds to the DP-means cost, which is the weighted sum of "
              + "squared distances over all rows, in scaled units",
      displayOrder = 33,
      category = "Advanced")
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

  /** Returns the share by which an enclosing ball may have to grow. */
  @OptionMetadata(
      displayName = "ballSlack",
      description =
          "For enclosing-ball: the share by which the summary's smallest ball may have to "
              + "grow to hold all rows",
      displayOrder = 34,
      category = "Advanced")
  public double getBallSlack() {
    return settings().get(ClusteringOptions.BALL_SLACK);
  }

  /** Sets the share by which an enclosing ball may have to grow. */
  public void setBallSlack(double ballSlack) {
    settings().set(ClusteringOptions.BALL_SLACK, ballSlack);
  }

  /** The tool tip in the GUI. */
  public String ballSlackTipText() {
    return ClusteringOptions.BALL_SLACK.help();
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(displayName = "method", description = "How rows are chosen", displayOrder = 50)
  public KMeansMethod getMethod() {
    return settings().get(ClusteringOptions.METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(KMeansMethod method) {
    settings().set(ClusteringOptions.METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return ClusteringOptions.METHOD.help();
  }

  /** Returns whether distances are in the columns' own units. */
  @OptionMetadata(
      displayName = "dontNormalize",
      description =
          "Measure distances in the columns' own units, instead of scaling each by its " + "range",
      displayOrder = 35)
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
      displayOrder = 36)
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
    CommandLine.run(new ClusteringCoreset(), arguments);
  }
}
