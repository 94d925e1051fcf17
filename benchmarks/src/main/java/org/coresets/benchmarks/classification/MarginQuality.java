package org.coresets.benchmarks.classification;

import java.util.List;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.MarginFit;
import org.coresets.logistic.MarginSolver;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.Instances;

/** Passes with a linear term, and hinge coresets, against the same solver on all rows. */
public final class MarginQuality {
  private static final int SIZE = 5000;
  private static final double RIDGE = 0.5;

  private MarginQuality() {}

  public static void run(DataFolder folder) throws Exception {
    Table table =
        new Table(
            "data",
            "loss",
            "optimum a row",
            "MarginSolver",
            "passes",
            "rows exchanged",
            "coreset",
            "uniform");
    for (String name : folder.present("covertype", "kddcup99", "adult", "diamonds")) {
      Instances data = ClassSets.twoClasses(folder, name);
      addRow(table, name, ClassSets.points(data, Scaling.RANGE), ClassLoss.HINGE);
      addRow(table, name, ClassSets.points(data, Scaling.RANGE), ClassLoss.LOGISTIC);
    }
  }

  private static void addRow(Table table, String name, Rows rows, ClassLoss loss) throws Exception {
    MarginSolver whole = MarginSolver.of(loss).withRidge(RIDGE).withSize(rows.size());
    double optimum = whole.fit(rows, ClassSets.RUN).objective();
    List<MarginFit> fits =
        IntStream.rangeClosed(1, Measure.SEEDS)
            .mapToObj(seed -> whole.withSize(SIZE).fit(rows, Run.seeded(seed)))
            .toList();
    LogisticObjective objective = LogisticObjective.create().withLoss(loss).withRidge(RIDGE);
    double[] coreset =
        Measure.overSeeds(
            seed ->
                objective(
                        whole, objective.summarize(rows, SIZE, Run.seeded(seed)).rows(), rows, loss)
                    / optimum);
    double[] uniform =
        Measure.overSeeds(
            seed -> objective(whole, ClassSets.uniform(rows, SIZE, seed), rows, loss) / optimum);
    table.row(
        name,
        OptionTable.spell(loss),
        Table.fixed(optimum / rows.size(), 5),
        ClassSets.medianAndWorst(
            fits.stream().mapToDouble(fit -> fit.objective() / optimum).toArray(), 4),
        ClassSets.medianAndWorst(fits.stream().mapToDouble(MarginFit::passes).toArray(), 0),
        ClassSets.medianAndWorst(fits.stream().mapToDouble(MarginFit::rowsExchanged).toArray(), 0),
        ClassSets.medianAndWorst(coreset, 4),
        ClassSets.medianAndWorst(uniform, 4));
  }

  /** The objective on all rows of the training rows' optimum, computed apart from the library. */
  private static double objective(MarginSolver solver, Rows training, Rows rows, ClassLoss loss) {
    LogisticModel model = solver.fit(training, ClassSets.RUN).model();
    double[] coefficients = model.coefficients(0);
    double sum = RIDGE * model.squaredNorm();
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      double margin = (1 - 2 * rows.label(i)) * (row.dot(coefficients) + model.intercept(0));
      sum +=
          loss == ClassLoss.HINGE
              ? Math.max(0, 1 - margin)
              : Math.max(0, -margin) + Math.log1p(Math.exp(-Math.abs(margin)));
    }
    return sum;
  }
}
