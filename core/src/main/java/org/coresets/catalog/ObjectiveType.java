package org.coresets.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.coresets.Objective;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.KCenterObjective;
import org.coresets.clustering.KMedianObjective;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticObjective;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureObjective;
import org.coresets.regression.RegressionObjective;
import org.coresets.subspace.SubspaceObjective;

/** The objectives whose summaries are weighted rows that can be merged, with default settings. */
public enum ObjectiveType {
  /** k-means with k clusters. */
  K_MEANS(Target.NONE, KMeansObjective::of),

  /** k-median with k clusters, under the L1 distance. */
  K_MEDIAN(Target.NONE, KMedianObjective::of),

  /** k-center with k clusters. */
  K_CENTER(Target.NONE, KCenterObjective::of),

  /** DP-means with its default λ. It chooses the number of clusters itself. */
  DP_MEANS(Target.NONE, k -> DPMeansObjective.create()),

  /** k clusters under the Mahalanobis distance of the data's covariance. */
  MAHALANOBIS(Target.NONE, k -> BregmanObjective.of(k, Divergence.MAHALANOBIS)),

  /** k clusters under the KL divergence, for unscaled values of at least 0. */
  KL(Target.NONE, k -> BregmanObjective.of(k, Divergence.KL)),

  /** k clusters under the Itakura-Saito divergence, for unscaled values above 0. */
  ITAKURA_SAITO(Target.NONE, k -> BregmanObjective.of(k, Divergence.ITAKURA_SAITO)),

  /** A mixture of k Gaussians. */
  GAUSSIAN(Target.NONE, k -> MixtureObjective.of(Family.GAUSSIAN, k)),

  /** A mixture of k Poisson components, on unscaled counts. */
  POISSON(Target.NONE, k -> MixtureObjective.of(Family.POISSON, k)),

  /** A mixture of k multinomials, on unscaled counts. */
  MULTINOMIAL(Target.NONE, k -> MixtureObjective.of(Family.MULTINOMIAL, k)),

  /** A mixture of k exponential components, on values of at least 0. */
  EXPONENTIAL(Target.NONE, k -> MixtureObjective.of(Family.EXPONENTIAL, k)),

  /** Least squares and ridge regression. */
  LEAST_SQUARES(Target.NUMBER, k -> RegressionObjective.create()),

  /** PCA, NMF and other fits of a subspace with k dimensions. */
  SUBSPACE(Target.NONE, SubspaceObjective::of),

  /** Logistic regression with two or more classes. */
  LOGISTIC(Target.CLASS, k -> LogisticObjective.create()),

  /** A linear support vector machine with C = 1. */
  HINGE(Target.CLASS, k -> LogisticObjective.create().withLoss(ClassLoss.HINGE));

  /** What an objective expects as a row's label. */
  public enum Target {
    /** Labels are not read. */
    NONE,
    /** A class index, counted from 0. */
    CLASS,
    /** A number to predict. */
    NUMBER
  }

  private final Target target;

  @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
  private final IntFunction<Objective> factory;

  ObjectiveType(Target target, IntFunction<Objective> factory) {
    this.target = target;
    this.factory = factory;
  }

  /** The type with this {@linkplain #id() id}. Case, hyphens and underscores do not matter. */
  public static ObjectiveType named(String name) {
    for (ObjectiveType type : values()) {
      if (type.id().replace("-", "").equalsIgnoreCase(name.replaceAll("[-_]", ""))) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        "There is no objective '%s'; choose one of %s"
            .formatted(name, Arrays.stream(values()).map(ObjectiveType::id).toList()));
  }

  /** The name in options and files, such as {@code k-means}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the objective expects as a row's label. */
  public Target target() {
    return target;
  }

  /**
   * The objective for k clusters, components or dimensions. Those with no such number ignore it.
   */
  public Objective create(int k) {
    return factory.apply(k);
  }
}
