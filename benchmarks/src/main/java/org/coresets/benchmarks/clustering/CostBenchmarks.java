package org.coresets.benchmarks.clustering;

import java.util.List;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KMedianObjective;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;

/** The cost on all rows of a model from a summary, over that of the same solver on all rows. */
public final class CostBenchmarks {
  private static final int K = ClusteringSets.CLUSTERS;

  private CostBenchmarks() {}

  public static void kMedian(DataFolder data) throws Exception {
    Table table = table();
    for (String name :
        ClusteringSets.names(data, "diamonds", "skin", "hubble-pixels", "kddcup99", "covertype")) {
      Rows rows = Rows.of(data.scaledNumeric(name));
      compare(table, "k-median", name, rows, KMedianObjective.of(K), HardClustering.kMedian(K));
    }
  }

  public static void bregman(DataFolder data) throws Exception {
    Table table = table();
    for (String name : ClusteringSets.names(data, "diamonds", "skin", "batting-counts")) {
      for (Divergence divergence :
          List.of(Divergence.MAHALANOBIS, Divergence.KL, Divergence.ITAKURA_SAITO)) {
        // All of the sets have zeros, which Itakura-Saito does not allow.
        Rows rows =
            ClusteringSets.unscaled(data, name, divergence == Divergence.ITAKURA_SAITO ? 1 : 0);
        Objective objective = BregmanObjective.of(K, divergence);
        HardClustering solver = HardClustering.bregman(K, divergence);
        compare(table, OptionTable.spell(divergence), name, rows, objective, solver);
      }
    }
  }

  private static Table table() {
    return new Table("cost", "data", "rows kept", "on all rows", "coreset", "uniform");
  }

  private static void compare(
      Table table,
      String cost,
      String name,
      Rows rows,
      Objective objective,
      HardClustering solver) {
    double reference = solver.fit(rows, Run.seeded(1)).trainingCost();
    double[] ours = new double[Measure.SEEDS];
    double[] uniform = new double[Measure.SEEDS];
    for (int i = 0; i < Measure.SEEDS; i++) {
      Run run = Run.seeded(i + 1L);
      Coreset coreset = objective.summarize(rows, run);
      Coreset sample = ClusteringSets.uniformLike(coreset, run);
      ours[i] = solver.fit(coreset, run).cost(rows, run) / reference;
      uniform[i] = solver.fit(sample, run).cost(rows, run) / reference;
    }
    table.row(
        cost,
        name,
        Table.fixed(objective.defaultSize(rows), 0),
        Table.fixed(reference, 0),
        ClusteringSets.medianAndWorst(ours),
        ClusteringSets.medianAndWorst(uniform));
  }
}
