package org.coresets.benchmarks.classification;

import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import weka.classifiers.Classifier;
import weka.classifiers.functions.Logistic;
import weka.classifiers.functions.WeightedLogistic;
import weka.classifiers.meta.CoresetLogisticRegression;
import weka.core.Instance;
import weka.core.Instances;

/** The time of {@code buildClassifier} under default options, with two classes. */
public final class LogisticSpeed {
  private LogisticSpeed() {}

  public static void run(DataFolder folder) throws Exception {
    String name = folder.present("covertype", "diamonds").get(0);
    Instances data = ClassSets.twoClasses(folder, name);
    Table table = new Table("learner on " + name, "time", "log loss a row");
    add(table, "CoresetLogisticRegression, first run", new CoresetLogisticRegression(), data);
    CoresetLogisticRegression scheme = new CoresetLogisticRegression();
    double warm =
        Measure.warmSeconds(
            seed -> {
              scheme.setSeed(seed);
              scheme.buildClassifier(data);
              return 0;
            });
    table.row("CoresetLogisticRegression, warm", Table.seconds(warm), loss(scheme, data));
    scheme.setClassifier(new Logistic());
    add(table, "CoresetLogisticRegression -W Logistic", scheme, data);
    add(table, "WeightedLogistic, all rows", new WeightedLogistic(), data);
    if (ClassSets.PEERS) {
      add(table, "Weka's Logistic", new Logistic(), data);
    }
  }

  static double seconds(Classifier learner, Instances data) throws Exception {
    return Measure.once(
            () -> {
              learner.buildClassifier(data);
              return learner;
            })
        .seconds();
  }

  private static void add(Table table, String label, Classifier learner, Instances data)
      throws Exception {
    table.row(label, Table.seconds(seconds(learner, data)), loss(learner, data));
  }

  private static String loss(Classifier model, Instances data) throws Exception {
    double sum = 0;
    for (Instance row : data) {
      sum -= Math.log(model.distributionForInstance(row)[(int) row.classValue()]);
    }
    return Table.fixed(sum / data.size(), 5);
  }
}
