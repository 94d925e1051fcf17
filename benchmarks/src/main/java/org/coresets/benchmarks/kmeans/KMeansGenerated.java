package org.coresets.benchmarks.kmeans;

import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;

/** Time and cost on generated data, beside the two fastest peers. */
public final class KMeansGenerated {
  /** On larger problems Smile takes minutes. */
  private static final double MOST_PRODUCTS_FOR_SMILE = 2e8;

  private KMeansGenerated() {}

  public static void run(DataFolder unused) throws Exception {
    Table table = Standings.newTable();
    for (GeneratedSets.Problem problem : GeneratedSets.dense()) {
      double[][] points = problem.points().get();
      Comparison all = ours(table, problem.name(), Rows.of(points), problem.k());
      if (Comparison.withPeers()) {
        if ((double) points.length * points[0].length * problem.k() <= MOST_PRODUCTS_FOR_SMILE) {
          all.addPeer("Smile", List.of(Peers.smile(points, problem.k(), 1)));
        }
        all.addPeer("ELKI", List.of(Peers.elki(points, problem.k())));
      }
    }
    // The peers' fast variants would need these rows dense, in 80 GB.
    Rows texts = GeneratedSets.texts();
    int k = KMeansSets.CLUSTERS;
    ours(table, "sparse texts", texts, k)
        .addPeer(
            "core's solver on all rows",
            List.of(Measure.once(() -> KMeans.of(k).fit(texts, Run.seeded(1)).centres())));
  }

  private static Comparison ours(Table table, String name, Rows rows, int k) throws Exception {
    Comparison all = new Comparison(table, name, rows, 0);
    all.addUniform(all.addWarm("core", seed -> Ours.core(rows, k, seed)), k);
    return all;
  }
}
