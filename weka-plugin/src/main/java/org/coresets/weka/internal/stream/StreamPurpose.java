package org.coresets.weka.internal.stream;

import org.coresets.catalog.ObjectiveType;
import org.coresets.clustering.Divergence;
import org.coresets.logistic.LogisticMethod;
import org.coresets.weka.internal.options.OptionTable;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetKMeans;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.filters.unsupervised.instance.SubspaceCoreset;

/**
 * What a scheme's saved summaries say they are for, and how it may read. The names are those of the
 * core's catalogue, so that summaries from Spark merge with ours.
 */
public record StreamPurpose(String objective, int k, Passes passes) {
  /** How an objective's summary can be made from a stream. */
  public enum Passes {
    /** Not at all: the summaries of parts cannot be summarised again. */
    NONE,
    ONE,
    /** With a pass for each pilot round, where the input can be read again. */
    PILOTS
  }

  /** The purpose under the scheme's current options. */
  public static StreamPurpose of(Object scheme) {
    if (scheme instanceof ClusteringCoreset filter) {
      return clustering(OptionTable.spell(filter.getObjective()), filter.getNumClusters());
    } else if (scheme instanceof CoresetKMeans clusterer) {
      boolean euclidean = clusterer.getDivergence() == Divergence.SQUARED_EUCLIDEAN;
      Object cost = euclidean ? clusterer.getObjective() : clusterer.getDivergence();
      return clustering(OptionTable.spell(cost), clusterer.getNumClusters());
    } else if (scheme instanceof CoresetEM clusterer) {
      int k = clusterer.getNumClusters();
      return clustering(
          OptionTable.spell(clusterer.getFamily()),
          k > 0 ? k : clusterer.getMaximumNumberOfClusters());
    } else if (scheme instanceof ClassificationCoreset filter) {
      boolean pilots = filter.getMethod() == LogisticMethod.PILOT;
      return new StreamPurpose(
          OptionTable.spell(filter.getObjective()), 0, pilots ? Passes.PILOTS : Passes.ONE);
    } else if (scheme instanceof RegressionCoreset) {
      return new StreamPurpose(ObjectiveType.LEAST_SQUARES.id(), 0, Passes.ONE);
    } else if (scheme instanceof SubspaceCoreset filter) {
      return new StreamPurpose(ObjectiveType.SUBSPACE.id(), filter.getDimensions(), Passes.ONE);
    }
    return new StreamPurpose(scheme.getClass().getSimpleName(), 0, Passes.ONE);
  }

  private static StreamPurpose clustering(String objective, int k) {
    return new StreamPurpose(
        objective, k, objective.equals("enclosing-ball") ? Passes.NONE : Passes.ONE);
  }
}
