package org.coresets.benchmarks.kmeans;

import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;

/**
 * For each method: the cost on all rows of the model from a summary, and a summary's distortion.
 */
public final class KMeansQuality {
  private KMeansQuality() {}

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table("data", "method", "rows kept", "cost, median", "cost, worst", "distortion");
    for (String name : KMeansSets.names(data)) {
      Rows rows = Rows.of(data.scaledNumeric(name));
      for (KMeansMethod method : KMeansMethod.values()) {
        KMeansObjective objective = KMeansObjective.of(KMeansSets.CLUSTERS).withMethod(method);
        int size = objective.defaultSize(rows);
        try {
          objective.check(rows, Run.seeded(0));
        } catch (IllegalArgumentException refusal) {
          table.row(
              name,
              OptionTable.spell(method),
              "refused: " + rows.columns() + " columns",
              "",
              "",
              "");
          continue;
        }
        double[] costs = new double[Measure.SEEDS];
        double[] distortions = new double[Measure.SEEDS];
        for (int seed = 1; seed <= Measure.SEEDS; seed++) {
          Run run = Run.seeded(seed);
          Sampler sampler = objective.samplerOf(rows, size, run);
          Coreset coreset = sampler.draw(size, run.step(1));
          double[][] centres = KMeans.of(KMeansSets.CLUSTERS).fit(coreset, run).centres();
          costs[seed - 1] = KMeansSets.cost(rows, centres) / KMeansSets.referenceCost(name);
          Rows summary = sampler.draw(KMeansSets.DISTORTION_SIZE, run.step(1)).rows();
          distortions[seed - 1] = KMeansSets.distortion(rows, summary, seed);
        }
        table.row(
            name,
            OptionTable.spell(method),
            Table.fixed(size, 0),
            Table.fixed(Measure.median(costs), 3),
            Table.fixed(Measure.max(costs), 3),
            Table.fixed(Measure.mean(distortions), 3));
      }
    }
  }
}
