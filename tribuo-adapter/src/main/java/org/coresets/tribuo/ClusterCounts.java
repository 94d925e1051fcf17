package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.util.MutableLong;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tribuo.clustering.ImmutableClusteringInfo;

/** The output domain of a clustering model. */
final class ClusterCounts {
  private ClusterCounts() {}

  /** Shares the examples out by weight. Tribuo cannot load a model that has a count of 0. */
  static ImmutableClusteringInfo estimate(double[] clusterWeights, int examples) {
    double total = Arrays.stream(clusterWeights).sum();
    Map<Integer, MutableLong> counts = new HashMap<>();
    for (int cluster = 0; cluster < clusterWeights.length; cluster++) {
      long count = Math.round(clusterWeights[cluster] / total * examples);
      counts.put(cluster, new MutableLong(Math.max(1, count)));
    }
    return new ImmutableClusteringInfo(counts);
  }
}
