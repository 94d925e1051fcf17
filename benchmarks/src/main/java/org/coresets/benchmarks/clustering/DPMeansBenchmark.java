package org.coresets.benchmarks.clustering;

import org.coresets.Coreset;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.DPMeans;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** DP-means at the default λ: cost and time from a summary, against the solver on all rows. */
public final class DPMeansBenchmark {
  private DPMeansBenchmark() {}

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table(
            "data",
            "rows kept",
            "clusters: all rows, coreset",
            "cost, coreset",
            "cost, uniform",
            "time, all rows",
            "time, coreset",
            "faster");
    for (String name :
        ClusteringSets.names(data, "skin", "hubble-pixels", "kddcup99", "covertype")) {
      Rows rows = Rows.of(data.scaledNumeric(name));
      double lambda = DPMeans.defaultLambda(rows, Run.seeded(0));
      DPMeansObjective objective = DPMeansObjective.of(lambda);
      DPMeans solver = DPMeans.of(lambda);
      Measure.Seeded clusters =
          seed ->
              solver.fit(objective.summarize(rows, Run.seeded(seed)), Run.seeded(seed)).clusters();
      // These runs also warm up the solver for all rows.
      int found = (int) Measure.median(Measure.overSeeds(clusters));
      Measure.Timed<ClusterModel> all = Measure.once(() -> solver.fit(rows, Run.seeded(1)));
      double[] ours = new double[Measure.SEEDS];
      double[] uniform = new double[Measure.SEEDS];
      for (int i = 0; i < Measure.SEEDS; i++) {
        Run run = Run.seeded(i + 1L);
        Coreset coreset = objective.summarize(rows, run);
        Coreset sample = ClusteringSets.uniformLike(coreset, run);
        ours[i] = solver.fit(coreset, run).cost(rows, run) / all.result().trainingCost();
        uniform[i] = solver.fit(sample, run).cost(rows, run) / all.result().trainingCost();
      }
      double seconds = Measure.warmSeconds(clusters);
      table.row(
          name,
          Table.fixed(objective.defaultSize(rows), 0),
          all.result().clusters() + ", " + found,
          ClusteringSets.medianAndWorst(ours),
          ClusteringSets.medianAndWorst(uniform),
          Table.seconds(all.seconds()),
          Table.seconds(seconds),
          Table.times(all.seconds(), seconds));
    }
  }
}
