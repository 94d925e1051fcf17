package org.coresets.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.coresets.Objective;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.KCenterObjective;
import org.coresets.clustering.KMedianObjective;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticObjective;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureObjective;
import org.coresets.regression.RegressionObjective;
import org.coresets.subspace.SubspaceObjective;

/**
 * The one list of the objectives whose summaries are weighted rows that can be merged, with what a
 * host must know of each. Menus, help texts and streams take their facts from here. The passes that
 * an objective gains by follow from {@link Objective#firstPass()}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
public enum ObjectiveType {
  /** k-means with k clusters. */
  K_MEANS(
      "squared distances to k centres",
      Count.CLUSTERS,
      Scaling.RANGE,
      (k, method) -> KMeansObjective.of(k).withMethod(method)),

  /** k-median with k clusters, under the L1 distance. */
  K_MEDIAN(
      "L1 distances to k centres",
      Count.CLUSTERS,
      Scaling.RANGE,
      (k, method) -> KMedianObjective.of(k).withMethod(method)),

  /** k-center with k clusters. */
  K_CENTER(
      "the greatest distance to k centres", Count.CLUSTERS, Scaling.RANGE, KCenterObjective::of),

  /** DP-means with its default λ. It chooses the number of clusters itself. */
  DP_MEANS(
      "squared distances, and a price for each centre",
      Count.NONE,
      Scaling.RANGE,
      (k, method) -> DPMeansObjective.create().withMethod(method)),

  /** k clusters under the Mahalanobis distance of the data's covariance. */
  MAHALANOBIS(
      "distances that allow for the data's covariance", Scaling.RANGE, Divergence.MAHALANOBIS),

  /** k clusters under the KL divergence, for unscaled values of at least 0. */
  KL("KL divergences between amounts of at least 0", Scaling.NONE, Divergence.KL),

  /** k clusters under the Itakura-Saito divergence, for unscaled values above 0. */
  ITAKURA_SAITO(
      "Itakura-Saito divergences between amounts above 0", Scaling.NONE, Divergence.ITAKURA_SAITO),

  /** k clusters of directions, on unscaled columns. */
  COSINE("1 - cosine to k directions, for texts and embeddings", Scaling.NONE, Divergence.COSINE),

  /** A mixture of k Gaussians. */
  GAUSSIAN("a mixture of Gaussians", Scaling.STANDARD, Family.GAUSSIAN),

  /** A mixture of k Poisson components, on unscaled counts. */
  POISSON("a Poisson mixture of counts", Scaling.NONE, Family.POISSON),

  /** A mixture of k multinomials, on unscaled counts. */
  MULTINOMIAL("a multinomial mixture of counts", Scaling.NONE, Family.MULTINOMIAL),

  /** A mixture of k exponential components, on values of at least 0. */
  EXPONENTIAL("an exponential mixture of amounts", Scaling.NONE, Family.EXPONENTIAL),

  /** Least squares and ridge regression. */
  LEAST_SQUARES("linear and ridge regression", Target.NUMBER, RegressionObjective::create),

  /** PCA, NMF and other fits of a subspace with k dimensions. */
  SUBSPACE(
      "PCA and other fits of a subspace",
      Count.DIMENSIONS,
      Scaling.STANDARD,
      SubspaceObjective::of),

  /** Logistic regression with two or more classes. */
  LOGISTIC("logistic regression", Target.CLASS, LogisticObjective::create),

  /** A linear support vector machine with C = 1. */
  HINGE(
      "a linear support vector machine",
      Target.CLASS,
      () -> LogisticObjective.create().withLoss(ClassLoss.HINGE));

  /** What an objective expects as a row's label. */
  public enum Target {
    /** Labels are not read. */
    NONE,
    /** A class index, counted from 0. */
    CLASS,
    /** A number to predict. */
    NUMBER
  }

  /** What an objective's k counts. */
  public enum Count {
    /** It has no k. */
    NONE,
    /** Clusters or components. */
    CLUSTERS,
    /** The dimensions of a subspace. */
    DIMENSIONS
  }

  private interface Factory {
    Objective create(int k, KMeansMethod method);
  }

  private final String description;
  private final Target target;
  private final Count count;
  private final Scaling scaling;
  private final boolean takesMethod;
  private final Factory factory;

  ObjectiveType(String description, Scaling scaling, Divergence divergence) {
    this(
        description,
        Count.CLUSTERS,
        scaling,
        (k, method) -> BregmanObjective.of(k, divergence).withMethod(method));
  }

  ObjectiveType(String description, Scaling scaling, Family family) {
    this(
        description,
        Count.CLUSTERS,
        scaling,
        (k, method) -> MixtureObjective.of(family, k).withMethod(method));
  }

  ObjectiveType(String description, Count count, Scaling scaling, Factory factory) {
    this(description, Target.NONE, count, scaling, true, factory);
  }

  ObjectiveType(String description, Count count, Scaling scaling, IntFunction<Objective> factory) {
    this(description, Target.NONE, count, scaling, false, (k, method) -> factory.apply(k));
  }

  ObjectiveType(String description, Target target, Supplier<Objective> factory) {
    this(description, target, Count.NONE, Scaling.STANDARD, false, (k, method) -> factory.get());
  }

  ObjectiveType(
      String description,
      Target target,
      Count count,
      Scaling scaling,
      boolean takesMethod,
      Factory factory) {
    this.description = description;
    this.target = target;
    this.count = count;
    this.scaling = scaling;
    this.takesMethod = takesMethod;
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

  /** The type for clusters under this divergence. */
  public static ObjectiveType of(Divergence divergence) {
    return switch (divergence) {
      case SQUARED_EUCLIDEAN -> K_MEANS;
      case MAHALANOBIS -> MAHALANOBIS;
      case COSINE -> COSINE;
      case KL -> KL;
      case ITAKURA_SAITO -> ITAKURA_SAITO;
    };
  }

  /** The type for a mixture of this family. */
  public static ObjectiveType of(Family family) {
    return switch (family) {
      case GAUSSIAN -> GAUSSIAN;
      case POISSON -> POISSON;
      case MULTINOMIAL -> MULTINOMIAL;
      case EXPONENTIAL -> EXPONENTIAL;
    };
  }

  /** The name in options and files, such as {@code k-means}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A few words for menus and help texts. */
  public String description() {
    return description;
  }

  /** What the objective expects as a row's label. */
  public Target target() {
    return target;
  }

  /** What its k counts. */
  public Count count() {
    return count;
  }

  /**
   * How columns are scaled before the objective sees them. Those with a label always see
   * standardised columns, to which their ridge or C refers.
   *
   * @param ownUnits whether distances are to be in the columns' own units
   */
  public Scaling scaling(boolean ownUnits) {
    return ownUnits && target == Target.NONE ? Scaling.NONE : scaling;
  }

  /** False for a cost between amounts, which takes the numeric columns alone and as they are. */
  public boolean usesCategories() {
    return scaling != Scaling.NONE;
  }

  /** Whether a {@link KMeansMethod} chooses its rows. */
  public boolean takesMethod() {
    return takesMethod;
  }

  /**
   * The objective for k clusters, components or dimensions. Those with no such number ignore it.
   */
  public Objective create(int k) {
    return create(k, KMeansMethod.STRATIFIED);
  }

  /**
   * The same with another method, which is ignored unless it {@linkplain #takesMethod takes one}.
   */
  public Objective create(int k, KMeansMethod method) {
    return factory.create(k, method);
  }
}
