package org.coresets.benchmarks.subset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A set, shuffled once, with four fifths of its rows for training and the others for the test. */
record Split(String name, Instances train, Instances test) {
  /** A forest often gives the true class no vote at all, which would make its log loss infinite. */
  private static final double LEAST_PROBABILITY = 0.001;

  /**
   * Those of the sets that the folder has, and that the property {@code sets} names if it is set.
   */
  static List<String> present(DataFolder folder, String... names) {
    return Stream.of(names)
        .filter(name -> System.getProperty("sets", name).contains(name))
        .filter(name -> Files.exists(file(folder, name)) || !folder.present(name).isEmpty())
        .toList();
  }

  private static Path file(DataFolder folder, String name) {
    return name.equals("beijing-air")
        ? folder.file(name).resolveSibling(name + ".tar.gz")
        : folder.file(name);
  }

  static Split of(DataFolder folder, String name) throws IOException {
    Instances data;
    try (TableReader file =
        InstanceFiles.open(List.of(file(folder, name).toString()), ReadOptions.DETECT)) {
      data = InstanceFiles.load(file);
    }
    data.setClassIndex(data.numAttributes() - 1);
    if (name.equals("beijing-air")) {
      data.setClass(data.attribute("PM2.5"));
      data.deleteAttributeAt(data.attribute("No").index());
      data.deleteWithMissingClass();
    }
    data.randomize(new Random(0));
    int cut = data.size() * 4 / 5;
    return new Split(
        name, new Instances(data, 0, cut), new Instances(data, cut, data.size() - cut));
  }

  Split capped(int trainRows, int testRows) {
    return new Split(
        name,
        new Instances(train, 0, Math.min(trainRows, train.size())),
        new Instances(test, 0, Math.min(testRows, test.size())));
  }

  /** A quarter of the training rows get another class. The test rows keep the true one. */
  Split flipped() {
    Instances noisy = new Instances(train);
    Random random = new Random(0);
    int classes = noisy.numClasses();
    for (Instance row : noisy) {
      if (random.nextInt(4) == 0) {
        row.setClassValue((row.classValue() + random.nextInt(1, classes)) % classes);
      }
    }
    return new Split(name + ", flipped", noisy, test);
  }

  boolean classifies() {
    return train.classAttribute().isNominal();
  }

  private List<Integer> shuffled(int seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, train.size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order;
  }

  int[] uniform(int size, int seed) {
    return shuffled(seed).stream().limit(size).mapToInt(row -> row).toArray();
  }

  /** The classes take turns, as long as they have rows. */
  int[] balanced(int size, int seed) {
    int[] taken = new int[train.numClasses()];
    int[] turn = new int[train.size()];
    List<Integer> order = shuffled(seed);
    order.forEach(row -> turn[row] = taken[(int) train.get(row).classValue()]++);
    order.sort(Comparator.comparingInt(row -> turn[row]));
    return order.stream().limit(size).mapToInt(row -> row).toArray();
  }

  /** The percentage of wrong classes, or the root mean squared error. */
  double error(double[][] answers) {
    double sum = 0;
    for (int i = 0; i < answers.length; i++) {
      double truth = test.get(i).classValue();
      sum +=
          classifies()
              ? (Utils.maxIndex(answers[i]) == truth ? 0 : 100)
              : Math.pow(answers[i][0] - truth, 2);
    }
    return classifies() ? sum / answers.length : Math.sqrt(sum / answers.length);
  }

  double logLoss(double[][] answers) {
    return IntStream.range(0, classifies() ? answers.length : 0)
        .mapToDouble(
            i -> -Math.log(Math.max(LEAST_PROBABILITY, answers[i][(int) test.get(i).classValue()])))
        .average()
        .orElse(Double.NaN);
  }
}
