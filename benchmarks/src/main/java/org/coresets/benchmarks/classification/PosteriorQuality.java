package org.coresets.benchmarks.classification;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.logistic.BayesianLogisticRegression;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticPosterior;
import org.coresets.run.Run;

/** The posterior from 1,000 rows, beside that of the same sampler on all rows. */
public final class PosteriorQuality {
  private static final int SIZE = 1000;
  private static final BayesianLogisticRegression SAMPLER = BayesianLogisticRegression.create();

  private interface Summary {
    Coreset of(Run run);
  }

  private PosteriorQuality() {}

  public static void run(DataFolder data) throws Exception {
    compare(generate(200_000, 20));
  }

  /**
   * Correlated Gaussian columns, skewed ones, and indicators that are set in 0.1% to 10% of rows.
   */
  private static Rows generate(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    double[] truth = random.doubles(columns, -1, 1).toArray();
    double[][] points = new double[rows][columns];
    double[] classes = new double[rows];
    for (int i = 0; i < rows; i++) {
      double shared = random.nextGaussian();
      Arrays.setAll(
          points[i],
          c ->
              switch (c % 4) {
                case 0 -> Math.exp(random.nextGaussian() / 2);
                case 1 -> random.nextDouble() < Math.pow(0.1, 1 + c / 4 % 3) ? 1 : 0;
                default -> (shared + random.nextGaussian()) / 2;
              });
      double odds = Math.exp(new Row().wrap(points[i]).dot(truth));
      classes[i] = random.nextDouble() < odds / (1 + odds) ? 0 : 1;
    }
    return Rows.of(points).withLabels(classes);
  }

  private static void compare(Rows rows) throws Exception {
    Measure.Timed<LogisticPosterior> all = Measure.once(() -> SAMPLER.fit(rows, Run.seeded(0)));
    Table table = new Table("rows", "worst mean", "worst deviation", "warned", "time", "faster");
    table.row("all", "", "", !all.result().warnings().isEmpty(), Table.seconds(all.seconds()), "");
    CheckedRows checked = CheckedRows.of(rows, ClassSets.RUN);
    row(table, "fitted weights", all, run -> SAMPLER.objective().summarize(rows, SIZE, run));
    row(table, "drawn weights", all, run -> LogisticObjective.create().summarize(rows, SIZE, run));
    row(table, "uniform", all, run -> Importance.uniform(checked).draw(SIZE, run));
    row(
        table,
        "uniform, twice as many",
        all,
        run -> Importance.uniform(checked).draw(2 * SIZE, run));
  }

  private static void row(
      Table table, String name, Measure.Timed<LogisticPosterior> all, Summary summary)
      throws Exception {
    double[] means = new double[Measure.SEEDS];
    double[] deviations = new double[Measure.SEEDS];
    double[] seconds = new double[Measure.SEEDS];
    int warned = 0;
    int columns = all.result().mean().columns();
    for (int s = 0; s < Measure.SEEDS; s++) {
      Run run = Run.seeded(s + 1L).withWarnings(counted -> {});
      Measure.Timed<LogisticPosterior> few = Measure.once(() -> SAMPLER.fit(summary.of(run), run));
      seconds[s] = few.seconds();
      warned += few.result().warnings().isEmpty() ? 0 : 1;
      for (int c = 0; c <= columns; c++) {
        LogisticPosterior.Marginal right =
            c < columns ? all.result().coefficient(0, c) : all.result().intercept(0);
        LogisticPosterior.Marginal found =
            c < columns ? few.result().coefficient(0, c) : few.result().intercept(0);
        means[s] = Math.max(means[s], Math.abs(found.mean() - right.mean()) / right.deviation());
        deviations[s] =
            Math.max(deviations[s], 100 * Math.abs(found.deviation() / right.deviation() - 1));
      }
    }
    table.row(
        name,
        ClassSets.medianAndWorst(means, 2),
        ClassSets.medianAndWorst(deviations, 0),
        warned + " of " + Measure.SEEDS,
        Table.seconds(Measure.median(seconds)),
        Table.times(all.seconds(), Measure.median(seconds)));
  }
}
