package weka.filters.unsupervised.instance;

import java.util.List;
import java.util.Objects;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.clustering.ClusteringObjective;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.jspecify.annotations.NullMarked;
import weka.core.Instances;
import weka.filters.UnsupervisedFilter;

/** Replaces the data by a small weighted subset of its rows that clusters as the whole does. */
@NullMarked
public class ClusteringCoreset extends CoresetFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;
  private static final double DEFAULT_SLACK = 0.01;

  private int numClusters = ClusteringOptions.DEFAULT_CLUSTERS;
  private ClusteringObjective objective = ClusteringObjective.K_MEANS;
  private double lambda;
  private double ballSlack = DEFAULT_SLACK;
  private boolean dontNormalize;
  private KMeansMethod method = KMeansMethod.STRATIFIED;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Keeps a small weighted subset of the rows (a coreset) on which a clusterer that honours"
        + " instance weights finds nearly what it would find on all rows. The weights sum to the"
        + " input's. A class attribute counts as any other column. Later batches pass through"
        + " unchanged.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    ClusteringOptions.clusters(table, this::getNumClusters, this::setNumClusters);
    table.choice(
        "objective",
        "The kind of clustering that the summary is for. mahalanobis, kl and itakura-saito are the"
            + " divergences of CoresetKMeans; the last two use the numeric columns, unscaled."
            + " gaussian, poisson, multinomial and exponential are the mixture families of CoresetEM.",
        ClusteringObjective.K_MEANS,
        this::getObjective,
        this::setObjective);
    ClusteringOptions.method(table, this::getMethod, this::setMethod);
    ClusteringOptions.lambda(table, this::getLambda, this::setLambda);
    table.number(
        "ball-slack",
        "For enclosing-ball: the share by which the summary's smallest ball may have to grow to hold"
            + " all rows.",
        DEFAULT_SLACK,
        this::getBallSlack,
        this::setBallSlack);
    ClusteringOptions.noNormalize(table, this::getDontNormalize, this::setDontNormalize);
    super.declareOptions(table);
  }

  /** The class takes part, because the Explorer marks the last attribute as class unasked. */
  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return objective.columnKinds(header);
  }

  @Override
  protected Scaling scaling() {
    return objective.scaling(dontNormalize);
  }

  @Override
  protected Objective objective(Features features) {
    ClusteringOptions.requireRoom(getSize(), numClusters);
    return objective.create(
        new ClusteringObjective.Request(numClusters, method, lambda, ballSlack, features));
  }

  /** Returns the number of clusters. */
  public int getNumClusters() {
    return numClusters;
  }

  /** Sets the number of clusters. */
  public void setNumClusters(int numClusters) {
    this.numClusters = OptionTable.atLeast(1, numClusters, "N");
  }

  /** The tool tip in the GUI. */
  public String numClustersTipText() {
    return help("N");
  }

  /** Returns the kind of clustering that the summary is for. */
  public ClusteringObjective getObjective() {
    return objective;
  }

  /** Sets the kind of clustering that the summary is for. */
  public void setObjective(ClusteringObjective objective) {
    this.objective = Objects.requireNonNull(objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return help("objective");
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

  /** Returns the share by which an enclosing ball may have to grow. */
  public double getBallSlack() {
    return ballSlack;
  }

  /** Sets the share by which an enclosing ball may have to grow. */
  public void setBallSlack(double ballSlack) {
    OptionTable.require(ballSlack > 0 && ballSlack < 1, "ball-slack", "between 0 and 1", ballSlack);
    this.ballSlack = ballSlack;
  }

  /** The tool tip in the GUI. */
  public String ballSlackTipText() {
    return help("ball-slack");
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
    CommandLine.run(new ClusteringCoreset(), arguments);
  }
}
