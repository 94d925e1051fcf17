package org.coresets.benchmarks.kmeans;

import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.PointInstances;
import weka.core.Instances;

/** Time from real data in memory to a model, and its cost on all rows, beside the peers. */
public final class KMeansSpeed {
  private static final int K = KMeansSets.CLUSTERS;

  private KMeansSpeed() {}

  public static void run(DataFolder data) throws Exception {
    Table table = Standings.newTable();
    for (String name : KMeansSets.names(data)) {
      double[][] points = data.scaledNumeric(name);
      Rows rows = Rows.of(points);
      Instances instances = PointInstances.of(rows);
      Comparison all = new Comparison(table, name, rows, KMeansSets.referenceCost(name));
      all.addWarm("CoresetKMeans", seed -> Ours.coresetKMeans(instances, K, seed));
      all.addUniform(all.addWarm("core", seed -> Ours.core(rows, K, seed)), K);
      all.addPeer(
          "core's solver on all rows",
          List.of(Measure.once(() -> KMeans.of(K).fit(rows, Run.seeded(1)).centres())));
      if (Comparison.withPeers()) {
        all.addPeer(
            "Smile",
            List.of(
                Peers.smile(points, K, 1), Peers.smile(points, K, 2), Peers.smile(points, K, 3)));
        all.addPeer("ELKI", List.of(Peers.elki(points, K)));
        all.addPeer("MOA BICO", List.of(Peers.bico(points, K)));
        all.addPeer("SimpleKMeans", List.of(Peers.simpleKMeans(instances, K)));
      }
    }
  }
}
