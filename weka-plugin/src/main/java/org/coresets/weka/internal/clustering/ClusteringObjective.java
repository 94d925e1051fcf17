package org.coresets.weka.internal.clustering;

import java.util.List;
import java.util.function.Function;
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
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import weka.core.Instances;

/** The choices of ClusteringCoreset's {@code -objective}: what the summary will be used for. */
@SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
public enum ClusteringObjective {
  /** Squared distances to k centres. */
  K_MEANS(Scaling.RANGE, Columns::all, r -> KMeansObjective.of(r.clusters).withMethod(r.method)),

  /** L1 distances to k centres. */
  K_MEDIAN(Scaling.RANGE, Columns::all, r -> KMedianObjective.of(r.clusters).withMethod(r.method)),

  /** The greatest distance to k centres. */
  K_CENTER(
      Scaling.RANGE, Columns::all, r -> r.noMethod(KCenterObjective.of(r.clusters), "k-center")),

  /** Squared distances, and a price for each centre. */
  DP_MEANS(Scaling.RANGE, Columns::all, r -> r.dpMeans().withMethod(r.method)),

  /** The smallest ball around all rows. */
  ENCLOSING_BALL(
      Scaling.RANGE,
      Columns::all,
      r -> r.noMethod(EnclosingBallObjective.of(r.slack), "enclosing-ball")),

  /** Mahalanobis distances to k centres. */
  MAHALANOBIS(Scaling.RANGE, Columns::all, r -> r.bregman(Divergence.MAHALANOBIS)),

  /** KL divergences from k centres. */
  KL(Scaling.NONE, ClusteringOptions::quantities, r -> r.bregman(Divergence.KL)),

  /** Itakura-Saito divergences from k centres. */
  ITAKURA_SAITO(
      Scaling.NONE, ClusteringOptions::quantities, r -> r.bregman(Divergence.ITAKURA_SAITO)),

  /** The likelihood of k Gaussians. */
  GAUSSIAN(Scaling.STANDARD, Columns::all, r -> r.mixture(Family.GAUSSIAN)),

  /** The likelihood of k Poisson components. */
  POISSON(Scaling.NONE, ClusteringOptions::quantities, r -> r.mixture(Family.POISSON)),

  /** The likelihood of k multinomials. */
  MULTINOMIAL(Scaling.NONE, ClusteringOptions::quantities, r -> r.mixture(Family.MULTINOMIAL)),

  /** The likelihood of k exponential components. */
  EXPONENTIAL(Scaling.NONE, ClusteringOptions::quantities, r -> r.mixture(Family.EXPONENTIAL));

  /** The filter's options, and how it turns instances into the points that are summarised. */
  public record Request(
      int clusters, KMeansMethod method, double lambda, double slack, Features features) {
    private Objective bregman(Divergence divergence) {
      return BregmanObjective.of(clusters, divergence).withMethod(method);
    }

    private Objective mixture(Family family) {
      return MixtureObjective.of(family, clusters).withMethod(method);
    }

    private DPMeansObjective dpMeans() {
      return lambda > 0 ? DPMeansObjective.of(lambda) : DPMeansObjective.withDefaultLambda();
    }

    private Objective noMethod(Objective objective, String name) {
      ClusteringOptions.requireDefaultMethod(method, name);
      return objective;
    }
  }

  private final Scaling scaling;
  private final Function<Instances, List<ColumnKind>> columns;
  private final Function<Request, Objective> factory;

  ClusteringObjective(
      Scaling scaling,
      Function<Instances, List<ColumnKind>> columns,
      Function<Request, Objective> factory) {
    this.scaling = scaling;
    this.columns = columns;
    this.factory = factory;
  }

  /** How the columns are scaled, given {@code -no-normalize}. */
  public Scaling scaling(boolean dontNormalize) {
    return dontNormalize ? Scaling.NONE : scaling;
  }

  /** The part that each attribute takes. */
  public List<ColumnKind> columnKinds(Instances data) {
    return Columns.requireSome(columns.apply(data));
  }

  /** The objective for these options. */
  public Objective create(Request request) {
    return factory.apply(request);
  }
}
