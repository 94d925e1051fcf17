package org.coresets.weka.internal.clustering;

import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.HostLearners;
import org.coresets.weka.internal.rows.PointInstances;
import org.coresets.weka.internal.rows.UnitFrame;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.clusterers.NumberOfClustersRequestable;
import weka.clusterers.SimpleKMeans;
import weka.core.EuclideanDistance;
import weka.core.Instances;

/** Runs one of Weka's clusterers on a summary. */
public final class HostClusterer {
  private static final String ALTERNATIVE = "SimpleKMeans or EM";

  private HostClusterer() {}

  /**
   * A copy of the user's clusterer with our number of clusters and seed.
   *
   * @throws IllegalArgumentException if it would ignore the summary's weights
   */
  public static Clusterer configuredCopy(Clusterer template, int clusters, int seed)
      throws Exception {
    Clusterer copy = AbstractClusterer.makeCopy(template);
    configure(copy, clusters, seed);
    return copy;
  }

  private static void configure(Clusterer clusterer, int clusters, int seed) throws Exception {
    HostLearners.prepare(clusterer, seed, ALTERNATIVE);
    if (clusterer instanceof MakeDensityBasedClusterer wrapper) {
      configure(wrapper.getClusterer(), clusters, seed);
      return;
    }
    if (clusterer instanceof SimpleKMeans kMeans) {
      if (!(kMeans.getDistanceFunction() instanceof EuclideanDistance distance)) {
        throw HostLearners.refusal(
            clusterer, "it honours them only with the Euclidean distance", ALTERNATIVE);
      }
      // It would scale by the summary's ranges; the points are scaled by the full data's.
      distance.setDontNormalize(true);
    }
    if (clusterer instanceof NumberOfClustersRequestable requestable) {
      requestable.setNumClusters(clusters);
    }
  }

  /** Trains the clusterer on the points, and returns the cluster that it gives to each. */
  public static int[] partition(Clusterer clusterer, Rows points, Run run) throws Exception {
    // SimpleKMeans goes wrong at distances above 2^31, and EM's variances at large offsets.
    Instances instances = PointInstances.of(UnitFrame.around(points, run));
    clusterer.buildClusterer(instances);
    int[] labels = new int[instances.numInstances()];
    for (int i = 0; i < labels.length; i++) {
      run.stopIfInterrupted();
      labels[i] = clusterer.clusterInstance(instances.instance(i));
    }
    return labels;
  }
}
