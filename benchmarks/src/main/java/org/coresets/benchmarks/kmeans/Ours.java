package org.coresets.benchmarks.kmeans;

import org.coresets.benchmarks.support.Measure;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import weka.clusterers.CoresetKMeans;
import weka.core.Instance;
import weka.core.Instances;

/** This library's k-means with default options, from data in memory to centres. */
final class Ours {
  /** A way to find centres. */
  interface Learner {
    double[][] centres(int seed) throws Exception;
  }

  private Ours() {}

  static double[][] core(Rows rows, int k, int seed) {
    Run run = Run.seeded(seed);
    return KMeans.of(k).fit(KMeansObjective.of(k).summarize(rows, run), run).centres();
  }

  static double[][] coresetKMeans(Instances data, int k, int seed) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setNumClusters(k);
    clusterer.setSeed(seed);
    clusterer.buildClusterer(data);
    return cells(clusterer.getClusterCentroids());
  }

  static double[][] cells(Instances centroids) {
    return centroids.stream().map(Instance::toDoubleArray).toArray(double[][]::new);
  }

  /** The same solver on a uniform sample, which reads no other row. */
  static double[][] uniform(Rows rows, int k, int size, int seed) {
    Run run = Run.seeded(seed);
    int[] sample = run.step(-1).random().ints(size, 0, rows.size()).sorted().toArray();
    return KMeans.of(k).fit(size < rows.size() ? rows.select(sample) : rows, run).centres();
  }

  /** About the largest uniform sample that is solved in the given time. */
  static int uniformSizeFor(double seconds, Rows rows, int k) throws Exception {
    int size = KMeansObjective.of(k).defaultSize(rows);
    for (int round = 0; round < 2; round++) {
      int tried = size;
      double taken = Measure.once(() -> uniform(rows, k, tried, 1)).seconds();
      size = (int) Math.min(rows.size(), size * seconds / taken);
    }
    return size;
  }
}
