package org.coresets.benchmarks.classification;

import java.util.ArrayList;
import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.run.Run;
import weka.core.Instances;

/** The objective on all rows of the model from a summary. */
public final class LogisticQuality {
  private static final int SIZE = 5000;
  private static final LogisticRegression SOLVER = LogisticRegression.create().withRidge(1);

  private LogisticQuality() {}

  /** Each method at ridge 1, over the optimum. */
  public static void methods(DataFolder folder) throws Exception {
    Table table =
        new Table(
            "data", "optimum a row", "pilot", "leverage", "huggins", "uniform by class", "uniform");
    for (String name : folder.present("covertype", "kddcup99", "adult", "diamonds")) {
      Rows rows = ClassSets.points(ClassSets.twoClasses(folder, name), Scaling.STANDARD);
      double optimum = objective(rows, rows);
      List<String> cells = new ArrayList<>(List.of(name, Table.fixed(optimum / rows.size(), 5)));
      for (LogisticMethod method : LogisticMethod.values()) {
        LogisticObjective objective = LogisticObjective.create().withRidge(1).withMethod(method);
        double[] ratios =
            Measure.overSeeds(
                seed ->
                    objective(objective.summarize(rows, SIZE, Run.seeded(seed)).rows(), rows)
                        / optimum);
        cells.add(ClassSets.medianAndWorst(ratios, 4));
      }
      double[] uniform =
          Measure.overSeeds(seed -> objective(ClassSets.uniform(rows, SIZE, seed), rows) / optimum);
      cells.add(ClassSets.medianAndWorst(uniform, 4));
      table.row(cells.toArray());
    }
  }

  private static double objective(Rows training, Rows rows) {
    LogisticModel model = SOLVER.fit(training, ClassSets.RUN);
    return model.cost(rows, ClassSets.RUN) + model.squaredNorm();
  }

  /** The log loss under default options, with two classes. */
  public static void defaults(DataFolder folder) throws Exception {
    Table table = lossTable();
    for (String name : folder.present("kddcup99", "adult")) {
      addLosses(table, name, ClassSets.twoClasses(folder, name));
    }
  }

  /** The same with all classes. */
  public static void manyClasses(DataFolder folder) throws Exception {
    Table table = lossTable();
    for (String name : folder.present("covertype", "diamonds", "kddcup99")) {
      addLosses(table, name, ClassSets.allClasses(folder, name));
    }
  }

  private static Table lossTable() {
    return new Table("data", "classes", "rows kept", "all rows", "pilot", "uniform");
  }

  private static void addLosses(Table table, String name, Instances data) throws Exception {
    Rows rows = ClassSets.points(data, Scaling.STANDARD);
    LogisticRegression solver = LogisticRegression.create().withClasses(data.numClasses());
    LogisticObjective objective = LogisticObjective.create();
    int size = objective.defaultSize(rows);
    double[] pilot =
        overSeeds(
            seed ->
                loss(solver.fit(objective.summarize(rows, Run.seeded(seed)), ClassSets.RUN), rows));
    double[] uniform =
        overSeeds(
            seed -> loss(solver.fit(ClassSets.uniform(rows, size, seed), ClassSets.RUN), rows));
    table.row(
        name,
        data.numClasses(),
        Table.fixed(size, 0),
        ClassSets.PEERS ? Table.fixed(loss(solver.fit(rows, ClassSets.RUN), rows), 5) : "not run",
        ClassSets.medianAndWorst(pilot, 5),
        ClassSets.medianAndWorst(uniform, 5));
  }

  /** Many separable classes fit slowly, so {@code -DoneSeed=true} makes do with the first seed. */
  private static double[] overSeeds(Measure.Seeded measurement) throws Exception {
    return Boolean.getBoolean("oneSeed")
        ? new double[] {measurement.of(1)}
        : Measure.overSeeds(measurement);
  }

  private static double loss(LogisticModel model, Rows rows) {
    return model.cost(rows, ClassSets.RUN) / rows.size();
  }
}
