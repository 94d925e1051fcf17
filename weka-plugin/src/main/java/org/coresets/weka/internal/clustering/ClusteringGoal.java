package org.coresets.weka.internal.clustering;

import java.util.List;
import org.coresets.Objective;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.EnclosingBallObjective;
import org.coresets.clustering.KCenterObjective;
import org.coresets.clustering.KMedianObjective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureObjective;
import org.coresets.weka.ClusteringObjective;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.stream.Recipe;
import weka.core.Instances;

/** The columns, scaling and objective of the core that a kind of clustering takes. */
public record ClusteringGoal(
    ClusteringObjective kind,
    int clusters,
    KMeansMethod method,
    boolean dontNormalize,
    double lambda,
    double ballSlack) {

  /** The goal under a scheme's options. Those that it lacks have their defaults. */
  public static ClusteringGoal of(ClusteringObjective kind, Settings settings) {
    return new ClusteringGoal(
        kind,
        settings.get(ClusteringOptions.CLUSTERS),
        settings.get(ClusteringOptions.METHOD),
        settings.get(ClusteringOptions.NO_NORMALIZE),
        settings.get(ClusteringOptions.LAMBDA),
        settings.get(ClusteringOptions.BALL_SLACK));
  }

  /** False for a cost between amounts, which takes the numeric columns as they are. */
  public boolean usesCategories() {
    return switch (kind) {
      case KL, ITAKURA_SAITO, POISSON, MULTINOMIAL, EXPONENTIAL -> false;
      default -> true;
    };
  }

  /** The part that each attribute takes. A header alone will do. */
  public List<ColumnKind> columnKinds(Instances data) {
    return usesCategories()
        ? Columns.requireSome(Columns.all(data))
        : ClusteringOptions.quantities(data);
  }

  public Scaling scaling() {
    if (!usesCategories()) {
      return Scaling.NONE;
    }
    return kind == ClusteringObjective.GAUSSIAN && !dontNormalize
        ? Scaling.STANDARD
        : ClusteringOptions.scaling(dontNormalize);
  }

  /** What summarises the points. */
  public Objective objective() {
    return switch (kind) {
      case K_MEANS -> KMeansObjective.of(clusters).withMethod(method);
      case K_MEDIAN -> KMedianObjective.of(clusters).withMethod(method);
      case K_CENTER -> withoutMethod(KCenterObjective.of(clusters));
      case DP_MEANS ->
          (lambda > 0 ? DPMeansObjective.of(lambda) : DPMeansObjective.create()).withMethod(method);
      case ENCLOSING_BALL -> withoutMethod(EnclosingBallObjective.of(ballSlack));
      case MAHALANOBIS, KL, ITAKURA_SAITO ->
          BregmanObjective.of(clusters, Divergence.valueOf(kind.name())).withMethod(method);
      case GAUSSIAN, POISSON, MULTINOMIAL, EXPONENTIAL ->
          MixtureObjective.of(Family.valueOf(kind.name()), clusters).withMethod(method);
    };
  }

  private Objective withoutMethod(Objective objective) {
    ClusteringOptions.METHOD.require(
        method == ClusteringOptions.METHOD.byDefault(),
        "left at its default for " + OptionTable.spell(kind),
        method);
    return objective;
  }

  public Recipe recipe() {
    Objective objective = objective();
    return Recipe.of(
        OptionTable.spell(kind), clusters, this::columnKinds, scaling(), features -> objective);
  }
}
