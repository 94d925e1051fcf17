package org.coresets.weka.internal.clustering;

import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.scheme.SummaryOptions;
import org.coresets.weka.internal.stream.SchemeObjective;
import weka.core.Instances;

/** Options that mean the same in every clustering scheme. */
public final class ClusteringOptions {
  /** The default is that of SimpleKMeans. */
  public static final Setting<Integer> CLUSTERS =
      Setting.count("N", 2, 1, "The number of clusters.");

  public static final Setting<KMeansMethod> METHOD =
      Setting.choice(
          "method",
          KMeansMethod.STRATIFIED,
          "How rows are chosen. Stratified has the least measured error; sensitivity is the paper's"
              + " unbiased Algorithm 2; lightweight scores rows by their distance from the mean;"
              + " uniform loses rare clusters; grid, lines (both for at most 6 dimensions) and ring are the classical"
              + " constructions of Har-Peled and Mazumdar, of Har-Peled and Kushal, and of Chen.");

  public static final Setting<Boolean> NO_NORMALIZE =
      Setting.toggle(
          "no-normalize",
          "Measure distances in the columns' own units, instead of scaling each by its range.");

  public static final Setting<Scaling> SCALING =
      Setting.choice(
          "scaling",
          Scaling.RANGE,
          "What each numeric column is divided by: nothing, its range, its standard deviation, or"
              + " (robust) its range without the few wild cells that would flatten the rest.");

  public static final Setting<Integer> POLISH =
      Setting.count(
          "polish", 0, 0, "The most iterations over all rows, after training on the summary.");

  public static final Setting<Double> LAMBDA =
      Setting.number(
              "lambda",
              0,
              "What each cluster adds to the DP-means cost, which is the weighted sum of squared distances"
                  + " over all rows, in scaled units. Less gives more clusters. 0 takes 1% of the data's"
                  + " sum of squares around its mean.")
          .where(lambda -> lambda >= 0 && Double.isFinite(lambda), "finite and at least 0");

  public static final Setting<Double> BALL_SLACK =
      Setting.number(
              "ball-slack",
              0.01,
              "For enclosing-ball: the share by which the summary's smallest ball may have to grow to hold"
                  + " all rows.")
          .where(slack -> slack > 0 && slack < 1, "between 0 and 1");

  private ClusteringOptions() {}

  /**
   * The objective of this type under a scheme's options. Those that it lacks have their defaults.
   */
  public static SchemeObjective objective(ObjectiveType type, Settings settings) {
    int clusters = settings.get(CLUSTERS);
    KMeansMethod method = settings.get(METHOD);
    METHOD.require(
        type.takesMethod() || method == METHOD.byDefault(),
        "left at its default for " + type.id(),
        method);
    double lambda = settings.get(LAMBDA);
    Objective objective =
        type == ObjectiveType.DP_MEANS && lambda > 0
            ? DPMeansObjective.of(lambda).withMethod(method)
            : type.create(clusters, method);
    return SchemeObjective.of(type, clusters, false, features -> objective)
        .withScaling(scaling(type, settings));
  }

  /**
   * An objective that does not scale by ranges has its own way, which only turning off can change.
   */
  private static Scaling scaling(ObjectiveType type, Settings settings) {
    Scaling chosen = settings.get(SCALING);
    boolean ownUnits = settings.get(NO_NORMALIZE);
    if (chosen == Scaling.RANGE || chosen == Scaling.NONE) {
      return type.scaling(ownUnits || chosen == Scaling.NONE);
    }
    SCALING.require(!ownUnits, "left at its default with -no-normalize", chosen);
    SCALING.require(
        type.scaling(false) == Scaling.RANGE, "left at its default for " + type.id(), chosen);
    return chosen;
  }

  /** The features for Euclidean distances, in which all columns but texts take part. */
  public static EncodedData encode(Instances data, Settings settings, Run run) {
    return EncodedData.of(
        data,
        Columns.requireSome(Columns.all(data)),
        scaling(ObjectiveType.K_MEANS, settings),
        run);
  }

  /** Refuses a size that cannot hold a row for each cluster. */
  public static void requireRoom(int size, int clusters) {
    SummaryOptions.requireRoom(size, clusters, "the " + clusters + " clusters of -N");
  }
}
