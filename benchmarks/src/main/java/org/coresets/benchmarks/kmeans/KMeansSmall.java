package org.coresets.benchmarks.kmeans;

import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Standings;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.run.Run;

/** From how many rows on a summary pays: the same solver with and without one. */
public final class KMeansSmall {
  private static final int K = KMeansSets.CLUSTERS;
  private static final int[] ROWS = {6_000, 20_000, 100_000};

  private KMeansSmall() {}

  public static void run(DataFolder data) throws Exception {
    Table table = Standings.newTable();
    for (String name : data.present("hubble-pixels")) {
      Rows all = Rows.of(data.scaledNumeric(name));
      for (int count : ROWS) {
        Rows rows =
            all.select(Run.seeded(1).random().ints(count, 0, all.size()).sorted().toArray());
        Comparison both = new Comparison(table, Table.fixed(count, 0) + " rows", rows, 0);
        both.addWarm("all rows", seed -> KMeans.of(K).fit(rows, Run.seeded(seed)).centres());
        both.addWarm("summary", seed -> Ours.core(rows, K, seed));
      }
    }
  }
}
