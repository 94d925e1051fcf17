package org.coresets.benchmarks.kmeans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coresets.Coreset;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.rows.PointInstances;
import smile.math.MathEx;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.SimpleKMeans;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Time from data in memory to a model, beside the peers. */
public final class KMeansSpeed {
  private KMeansSpeed() {}

  public static void run(DataFolder data) throws Exception {
    Table table = new Table("data", "learner", "time", "cost", "over CoresetKMeans", "over core");
    for (String name : KMeansSets.names(data)) {
      double[][] points = data.scaledNumeric(name);
      Instances instances = PointInstances.of(Rows.of(points));
      Map<String, Measure.Timed<double[][]>> results = new LinkedHashMap<>();
      Measure.Timed<double[][]> weka = warm(seed -> coresetKMeans(instances, seed));
      Measure.Timed<double[][]> core = warm(seed -> core(points, seed));
      results.put("CoresetKMeans", weka);
      results.put("core", core);
      if (!Boolean.getBoolean("skipPeers")) {
        results.put("Smile 3.1.1", medianOfThree(seed -> smile(points, seed)));
        results.put("SimpleKMeans", Measure.once(() -> simpleKMeans(instances)));
      }
      results.forEach(
          (learner, timed) ->
              table.row(
                  name,
                  learner,
                  Table.seconds(timed.seconds()),
                  Table.fixed(
                      KMeansSets.cost(Rows.of(points), timed.result())
                          / KMeansSets.referenceCost(name),
                      3),
                  Table.times(timed.seconds(), weka.seconds()),
                  Table.times(timed.seconds(), core.seconds())));
    }
  }

  private interface Learner {
    double[][] centres(int seed) throws Exception;
  }

  private static Measure.Timed<double[][]> warm(Learner learner) throws Exception {
    double seconds = Measure.warmSeconds(seed -> learner.centres(seed).length);
    return new Measure.Timed<>(learner.centres(1), seconds);
  }

  private static Measure.Timed<double[][]> medianOfThree(Learner learner) throws Exception {
    List<Measure.Timed<double[][]>> runs = new ArrayList<>();
    for (int seed : new int[] {1, 2, 3}) {
      runs.add(Measure.once(() -> learner.centres(seed)));
    }
    runs.sort(Comparator.comparingDouble(Measure.Timed::seconds));
    return runs.get(1);
  }

  static double[][] core(double[][] points, int seed) {
    Run run = Run.seeded(seed);
    Coreset coreset = KMeansObjective.of(KMeansSets.CLUSTERS).summarize(Rows.of(points), run);
    return KMeans.of(KMeansSets.CLUSTERS).fit(coreset, run).centres();
  }

  private static double[][] coresetKMeans(Instances data, int seed) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setNumClusters(KMeansSets.CLUSTERS);
    clusterer.setSeed(seed);
    clusterer.buildClusterer(data);
    return cells(clusterer.getClusterCentroids());
  }

  private static double[][] simpleKMeans(Instances data) throws Exception {
    SimpleKMeans clusterer = new SimpleKMeans();
    clusterer.setOptions(
        Utils.splitOptions("-init 1 -num-slots 2 -fast -N " + KMeansSets.CLUSTERS));
    clusterer.buildClusterer(data);
    return cells(clusterer.getClusterCentroids());
  }

  private static double[][] smile(double[][] points, int seed) {
    MathEx.setSeed(seed);
    return smile.clustering.KMeans.fit(points, KMeansSets.CLUSTERS).centroids;
  }

  private static double[][] cells(Instances centroids) {
    return centroids.stream().map(Instance::toDoubleArray).toArray(double[][]::new);
  }
}
