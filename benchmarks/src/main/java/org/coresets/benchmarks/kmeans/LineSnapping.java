package org.coresets.benchmarks.kmeans;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.Objective;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/** The distortion of line snapping at one size, as the rows and the columns grow. */
public final class LineSnapping {
  private static final int SIZE = 8000;

  private LineSnapping() {}

  public static void run(DataFolder data) throws Exception {
    Table table = new Table("data", "rows x columns", "lines", "grid", "stratified", "uniform");
    for (String name : data.present("hubble-pixels")) {
      Rows all = Rows.of(data.scaledNumeric(name));
      for (int step : new int[] {16, 4}) {
        int[] taken =
            new SplittableRandom(1)
                .ints(0, all.size())
                .distinct()
                .limit(all.size() / step)
                .toArray();
        compare(table, name, all.select(taken));
      }
      compare(table, name, all);
    }
    for (String name : data.present("skin")) {
      compare(table, name, Rows.of(data.scaledNumeric(name)));
    }
    SplittableRandom random = new SplittableRandom(1);
    double[][] tails = new double[200_000][6];
    for (double[] row : tails) {
      Arrays.setAll(row, j -> Math.exp(random.nextGaussian()));
    }
    compare(table, "log-normal", Rows.of(tails));
  }

  private static void compare(Table table, String name, Rows rows) throws Exception {
    table.row(
        name,
        Table.fixed(rows.size(), 0) + " x " + rows.columns(),
        distortion(rows, KMeansMethod.LINES),
        distortion(rows, KMeansMethod.GRID),
        distortion(rows, KMeansMethod.STRATIFIED),
        distortion(rows, KMeansMethod.UNIFORM));
  }

  private static String distortion(Rows rows, KMeansMethod method) throws Exception {
    Objective objective = KMeansObjective.of(KMeansSets.CLUSTERS).withMethod(method);
    double[] values =
        Measure.overSeeds(
            seed ->
                KMeansSets.distortion(
                    rows, objective.summarize(rows, SIZE, Run.seeded(seed)).rows(), seed));
    return Table.fixed(Measure.mean(values), 3) + " (" + Table.fixed(Measure.max(values), 3) + ")";
  }
}
