package org.coresets.benchmarks.subset;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.xgboost.XGBoostClassificationTrainer;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.classifiers.lazy.IBk;
import weka.classifiers.trees.J48;

/** The properties {@code sets} and {@code learners} narrow a run to those that they name. */
public final class SubsetBenchmarks {
  private static final Map<String, Double> SHARES =
      Map.of(
          "kddcup99",
          0.01,
          "skin",
          0.01,
          "adult",
          0.1,
          "covertype",
          0.1,
          "beijing-air",
          0.05,
          "diamonds",
          0.1);

  private static final int FEW_TREES = 20;

  private SubsetBenchmarks() {}

  private static int size(Split split) {
    return (int) (Objects.requireNonNull(SHARES.get(split.name())) * split.train().size());
  }

  /** Forests on whole sets. Those on large subsets have few trees, unless {@code trees} is set. */
  public static void forests(DataFolder data) throws Exception {
    Table table =
        new Table(
            "set",
            "rows",
            "trees",
            "ours",
            "uniform",
            "ratio",
            "balanced",
            "uniform, twice the rows",
            "uniform, equal time",
            "log loss: ours",
            "uniform");
    for (String name :
        Split.present(data, "kddcup99", "skin", "adult", "covertype", "beijing-air", "diamonds")) {
      Split split = Split.of(data, name).capped(Integer.MAX_VALUE, 100_000);
      int size = size(split);
      int trees = Integer.getInteger("trees", size > 10_000 ? FEW_TREES : 100);
      Comparison result =
          new Comparison(split, new WekaContender(split, WekaContender.forest(trees, 1), 1), size);
      boolean classes = split.classifies();
      table.row(
          name,
          Table.fixed(size, 0),
          trees,
          result.format(result.ours.error()),
          result.format(result.uniform.error()),
          result.ratio(),
          classes ? result.balanced() : "",
          classes ? "" : result.format(result.onUniform(2 * size).error()),
          result.inEqualTime(Outcome::trainSeconds),
          classes ? Table.fixed(result.ours.logLoss(), 4) : "",
          classes ? Table.fixed(result.uniform.logLoss(), 4) : "");
    }
  }

  /** Weka's default forest on all rows and on 1% of them, both with all cores. */
  public static void speed(DataFolder data) throws Exception {
    Table table =
        new Table("set", "all rows", "error", "ours, first call", "ours, warm", "speed-up");
    for (String name : Split.present(data, "kddcup99", "skin")) {
      Split split = Split.of(data, name);
      Contender ours = new WekaContender(split, WekaContender.forest(100, 1), 0);
      double first = Measure.once(() -> ours.onSubset(size(split), 0)).seconds();
      double warm =
          Measure.median(
              Measure.overSeeds(
                  seed -> Measure.once(() -> ours.onSubset(size(split), seed)).seconds()));
      Contender peer =
          new WekaContender(
              split, WekaContender.forest(100, Runtime.getRuntime().availableProcessors()), 0);
      int[] rows = IntStream.range(0, split.train().size()).toArray();
      Measure.Timed<Contender.Trained> all = Measure.once(() -> peer.onRows(rows, 1));
      table.row(
          name,
          Table.seconds(all.seconds()),
          Table.fixed(split.error(all.result().answers()), 3) + "%",
          Table.seconds(first),
          Table.seconds(warm),
          Table.times(all.seconds(), warm));
    }
  }

  /** Every learner on a part of every set, with true and with flipped labels. */
  public static void learners(DataFolder data) throws Exception {
    Table table =
        new Table("set", "learner", "ours", "uniform", "ratio", "balanced", "uniform, equal time");
    for (String name : Split.present(data, "kddcup99", "skin", "adult", "covertype")) {
      Split clean = Split.of(data, name).capped(40_000, 5000);
      for (Split split : List.of(clean, clean.flipped())) {
        for (String learner :
            List.of("RandomForest", "J48", "NaiveBayes", "CART", "XGBoost", "IBk", "SMO")) {
          if (System.getProperty("learners", learner).contains(learner)) {
            compare(split, learner, table);
          }
        }
      }
    }
  }

  private static void compare(Split whole, String learner, Table table) throws Exception {
    boolean slow = learner.equals("IBk") || learner.equals("SMO");
    Split split = slow ? whole.capped(Integer.MAX_VALUE, 2000) : whole;
    Comparison result = new Comparison(split, contender(learner, split), slow ? 400 : 1000);
    table.row(
        split.name(),
        learner,
        result.format(result.ours.error()),
        result.format(result.uniform.error()),
        result.ratio(),
        result.balanced(),
        // IBk does all its work in the test.
        result.inEqualTime(outcome -> outcome.trainSeconds() + outcome.testSeconds()));
  }

  private static Contender contender(String learner, Split split) {
    return switch (learner) {
      case "RandomForest" -> new WekaContender(split, WekaContender.forest(FEW_TREES, 1), 1);
      case "J48" -> new WekaContender(split, new J48(), 1);
      case "NaiveBayes" -> new WekaContender(split, new NaiveBayes(), 1);
      case "IBk" -> new WekaContender(split, new IBk(), 1);
      case "SMO" -> new WekaContender(split, kernelMachine(), 1);
      case "CART" -> new TribuoContender(split, seed -> new CARTClassificationTrainer());
      default ->
          new TribuoContender(split, seed -> new XGBoostClassificationTrainer(FEW_TREES, 1, true));
    };
  }

  /** The default gamma of 0.01 and C of 1 are too smooth for a few hundred rows. */
  private static SMO kernelMachine() {
    RBFKernel kernel = new RBFKernel();
    kernel.setGamma(1);
    SMO machine = new SMO();
    machine.setKernel(kernel);
    machine.setC(10);
    return machine;
  }
}
