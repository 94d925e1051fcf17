package org.coresets.benchmarks.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coresets.benchmarks.kmeans.KMeansSets;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.quality.TradeOff;
import org.coresets.run.Run;

/** The time to a confirmed, fixed quality as more and more of a data set is on offer. */
public final class TradeOffSpeed {
  /** The target, in reference costs. */
  private static final double TARGET = 1.1;

  private static final KMeans SOLVER = KMeans.of(KMeansSets.CLUSTERS);
  private static final TradeOff<KMeansModel> TRADE_OFF =
      TradeOff.of(EpsilonSizes.OBJECTIVE, SOLVER::fit);

  private TradeOffSpeed() {}

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table(
            "data",
            "rows on offer",
            "confirmed",
            "rows used",
            "size",
            "cost",
            "time",
            "solver alone");
    for (String name : KMeansSets.names(data)) {
      double[][] all = data.scaledNumeric(name);
      Collections.shuffle(Arrays.asList(all), new Random(1));
      for (int count : new int[] {all.length / 64, all.length / 16, all.length / 4, all.length}) {
        addRow(table, name, Rows.of(all), Rows.of(Arrays.copyOf(all, count)));
      }
    }
  }

  private static void addRow(Table table, String name, Rows all, Rows offered) throws Exception {
    double reference = KMeansSets.referenceCost(name);
    double target = TARGET * reference / all.size();
    TRADE_OFF.reach(offered, target, Run.seeded(0));
    List<TradeOff.Result<KMeansModel>> results = new ArrayList<>();
    double[] seconds =
        Measure.overSeeds(
            seed -> {
              long start = System.nanoTime();
              results.add(TRADE_OFF.reach(offered, target, Run.seeded(seed)));
              return (System.nanoTime() - start) / 1e9;
            });
    Run run = Run.seeded(1);
    double[] costs = results.stream().mapToDouble(r -> r.solution().cost(all, run)).toArray();
    table.row(
        name,
        Table.fixed(offered.size(), 0),
        results.stream().filter(TradeOff.Result::confirmed).count() + " of " + Measure.SEEDS,
        Table.fixed(Measure.median(results.stream().mapToDouble(r -> r.rowsUsed()).toArray()), 0),
        Table.fixed(Measure.median(results.stream().mapToDouble(r -> r.size()).toArray()), 0),
        Table.fixed(Measure.median(costs) / reference, 3),
        Table.seconds(Measure.median(seconds)),
        Table.seconds(Measure.once(() -> SOLVER.withRestarts(1).fit(offered, run)).seconds()));
  }
}
