package org.coresets.benchmarks.classification;

import java.util.Random;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Table;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.CoreVectorMachine;
import weka.classifiers.functions.SMO;
import weka.core.Instances;

/** CoreVectorMachine beside SMO with the same kernel, on shuffled rows with others held out. */
public final class KernelSpeed {
  private static final int MOST_TRAINING_ROWS = 50_000;
  private static final int MOST_TEST_ROWS = 20_000;

  private KernelSpeed() {}

  /** At 50,000 rows, on a set where SMO ends within two minutes. */
  public static void large(DataFolder folder) throws Exception {
    run(folder, MOST_TRAINING_ROWS, "skin");
  }

  /** At 5,000 rows, on sets whose classes overlap. */
  public static void overlapping(DataFolder folder) throws Exception {
    run(folder, MOST_TRAINING_ROWS / 10, "adult", "covertype", "diamonds");
  }

  private static void run(DataFolder folder, int size, String... names) throws Exception {
    Table table = new Table("data", "learner", "rows used", "time", "accuracy, %");
    for (String name : folder.present(names)) {
      Instances data = ClassSets.allClasses(folder, name);
      data.randomize(new Random(1));
      Instances training = new Instances(data, 0, size);
      Instances test = new Instances(data, size, MOST_TEST_ROWS);
      CoreVectorMachine machine = new CoreVectorMachine();
      String seconds = Table.seconds(LogisticSpeed.seconds(machine, training));
      table.row(
          name,
          "CoreVectorMachine",
          Table.fixed(machine.numCoreVectors(), 0),
          seconds,
          accuracy(machine, test));
      if (ClassSets.PEERS) {
        for (int rows : new int[] {size, machine.numCoreVectors()}) {
          SMO smo = new SMO();
          smo.setOptions(new String[] {"-K", machine.fittedKernel()});
          seconds = Table.seconds(LogisticSpeed.seconds(smo, new Instances(training, 0, rows)));
          table.row(
              name,
              rows == size ? "SMO" : "SMO, uniform sample",
              Table.fixed(rows, 0),
              seconds,
              accuracy(smo, test));
        }
      }
    }
  }

  private static String accuracy(Classifier model, Instances test) throws Exception {
    Evaluation evaluation = new Evaluation(test);
    evaluation.evaluateModel(model, test);
    return Table.fixed(evaluation.pctCorrect(), 2);
  }
}
