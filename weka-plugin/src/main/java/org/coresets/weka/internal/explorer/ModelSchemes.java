package org.coresets.weka.internal.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coresets.catalog.ObjectiveType;
import org.coresets.mixture.Family;
import org.coresets.weka.CentroidObjective;
import org.coresets.weka.ClusteringObjective;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.clusterers.CoresetDPMeans;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetEMUpdateable;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** The clusterer that fits what a summary is for. */
final class ModelSchemes {
  private static final Set<String> OWN_FLAGS = Set.of("-objective", "-report");

  private ModelSchemes() {}

  /**
   * The clusterer for the request, with the filter's options; empty if its objective has no
   * clusters.
   *
   * @param k the number of clusters; 0 for what was requested
   */
  static Optional<CoresetClusterer> of(Request request, int k) throws Exception {
    if (!(request.filter() instanceof ClusteringCoreset filter)
        || filter.getObjective() == ClusteringObjective.ENCLOSING_BALL) {
      return Optional.empty();
    }
    ObjectiveType type = filter.getObjective().type();
    boolean streamed = request.source().isStreamed();
    List<String> options = new ArrayList<>(List.of("-report", "none"));
    CoresetClusterer clusterer;
    if (type == ObjectiveType.DP_MEANS) {
      clusterer = new CoresetDPMeans();
    } else if (isMixture(type)) {
      clusterer = streamed ? new CoresetEMUpdateable() : new CoresetEM();
      options.addAll(List.of("-family", type.id()));
    } else {
      clusterer = streamed ? new CoresetKMeansUpdateable() : new CoresetKMeans();
      boolean isObjective =
          Arrays.stream(CentroidObjective.values()).anyMatch(objective -> objective.type() == type);
      options.addAll(List.of(isObjective ? "-objective" : "-divergence", type.id()));
    }
    options.addAll(Flags.shared(filter, clusterer, OWN_FLAGS));
    clusterer.setOptions(options.toArray(new String[0]));
    if (k > 0) {
      Flags.set(clusterer, List.of("-N", Integer.toString(k)));
    } else if (request.choosesK()) {
      Flags.set(clusterer, List.of("-N", "-1", "-max", Flags.get(filter, "-N")));
    }
    return Optional.of(clusterer);
  }

  static boolean isMixture(ObjectiveType type) {
    return Arrays.stream(Family.values()).anyMatch(family -> ObjectiveType.of(family) == type);
  }

  /** Whether the filter's clusterer can choose k. */
  static boolean canChoose(FilterScheme filter) {
    return filter instanceof ClusteringCoreset clustering
        && clustering.getObjective() != ClusteringObjective.ENCLOSING_BALL
        && (isMixture(clustering.getObjective().type())
            || ChoiceOptions.suitsSweep(clustering.getObjective().type()));
  }
}
