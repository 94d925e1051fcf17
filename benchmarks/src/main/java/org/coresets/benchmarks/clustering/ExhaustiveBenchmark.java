package org.coresets.benchmarks.clustering;

import org.coresets.Coreset;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/** Algorithm 3 for k-means at the largest size that its default budget allows. */
public final class ExhaustiveBenchmark {
  private static final int CLUSTERS = 2;
  private static final int SIZE = 24;

  private ExhaustiveBenchmark() {}

  public static void run(DataFolder data) throws Exception {
    Table table = new Table("data", "rows kept", "coreset", "uniform");
    HardClustering solver = HardClustering.bregman(CLUSTERS, Divergence.SQUARED_EUCLIDEAN);
    for (String name : ClusteringSets.names(data, "diamonds", "skin", "hubble-pixels")) {
      Rows rows = Rows.of(data.scaledNumeric(name));
      double reference = KMeans.of(CLUSTERS).fit(rows, Run.seeded(1)).trainingCost();
      double[] ours = new double[Measure.SEEDS];
      double[] uniform = new double[Measure.SEEDS];
      for (int i = 0; i < Measure.SEEDS; i++) {
        Run run = Run.seeded(i + 1L);
        Coreset coreset = KMeansObjective.of(CLUSTERS).summarize(rows, SIZE, run);
        Coreset sample = ClusteringSets.uniformLike(coreset, run);
        ours[i] = solver.searchExhaustively(coreset.rows(), run).cost(rows, run) / reference;
        uniform[i] = solver.searchExhaustively(sample.rows(), run).cost(rows, run) / reference;
      }
      table.row(
          name, SIZE, ClusteringSets.medianAndWorst(ours), ClusteringSets.medianAndWorst(uniform));
    }
  }
}
