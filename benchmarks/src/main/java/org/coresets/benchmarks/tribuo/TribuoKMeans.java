package org.coresets.benchmarks.tribuo;

import java.util.Arrays;
import org.coresets.benchmarks.kmeans.KMeansSets;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.tribuo.CoresetKMeansTrainer;
import org.tribuo.Dataset;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.clustering.kmeans.KMeansTrainer;
import org.tribuo.math.distance.L2Distance;
import org.tribuo.math.la.DenseVector;

/** Time from a Dataset to a KMeansModel, and the model's cost on all rows. */
public final class TribuoKMeans {
  private static final int THREADS = 2;
  private static final int PEER_ITERATIONS = 100;

  private TribuoKMeans() {}

  public static void run(DataFolder folder) throws Exception {
    Table table = new Table("data", "trainer", "time", "first call", "cost", "speed-up");
    for (String name : KMeansSets.names(folder)) {
      double[][] points = folder.scaledNumeric(name);
      Dataset<ClusterID> data =
          Datasets.of(
              Rows.of(points),
              new ClusteringFactory(),
              row -> ClusteringFactory.UNASSIGNED_CLUSTER_ID);
      double first = Measure.once(() -> ours(data, 1)).seconds();
      double seconds = Measure.warmSeconds(seed -> ours(data, seed).getOutputIDInfo().size());
      double[] costs = Measure.overSeeds(seed -> cost(ours(data, seed), points, name));
      String speedUp = "";
      if (!Boolean.getBoolean("skipPeers")) {
        Measure.Timed<KMeansModel> peer = Measure.once(() -> peer(data));
        String cost = Table.fixed(cost(peer.result(), points, name), 3);
        table.row(name, "KMeansTrainer", Table.seconds(peer.seconds()), "", cost, "");
        speedUp = Table.times(peer.seconds(), seconds);
      }
      table.row(
          name,
          "CoresetKMeansTrainer",
          Table.seconds(seconds),
          Table.seconds(first),
          Table.fixed(Measure.median(costs), 3) + " (" + Table.fixed(Measure.max(costs), 3) + ")",
          speedUp);
    }
  }

  private static KMeansModel ours(Dataset<ClusterID> data, int seed) {
    return new CoresetKMeansTrainer(KMeansSets.CLUSTERS, seed).withThreads(THREADS).train(data);
  }

  private static KMeansModel peer(Dataset<ClusterID> data) {
    return new KMeansTrainer(
            KMeansSets.CLUSTERS,
            PEER_ITERATIONS,
            new L2Distance(),
            KMeansTrainer.Initialisation.PLUSPLUS,
            THREADS,
            1)
        .train(data);
  }

  private static double cost(KMeansModel model, double[][] points, String name) {
    double[][] centres =
        Arrays.stream(model.getCentroidVectors())
            .map(DenseVector::toArray)
            .toArray(double[][]::new);
    return KMeansSets.cost(Rows.of(points), centres) / KMeansSets.referenceCost(name);
  }
}
