package org.coresets.weka.internal.classification;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Generated training sets, and schemes from their options. */
final class ClassData {
  private ClassData() {}

  /**
   * Two numbers, a constant, a colour, some missing cells, and two or three overlapping classes.
   */
  static Instances mixed(int size, int classes, long seed) {
    Instances data =
        empty(
            new Attribute("age"),
            new Attribute("dose"),
            new Attribute("constant"),
            new Attribute("colour", List.of("red", "green", "blue")),
            new Attribute("class", List.of("a", "b", "c").subList(0, classes)));
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < size; i++) {
      double x = random.nextGaussian();
      double y = random.nextGaussian();
      int colour = random.nextInt(3);
      double score = 2 * x - y + colour + random.nextGaussian();
      double label = score < 0 ? 0 : score < 2 ? 1 : classes - 1;
      data.add(
          new DenseInstance(
              1, new double[] {40 + 10 * x, i % 50 == 0 ? Double.NaN : y / 100, 5, colour, label}));
    }
    return data;
  }

  /** No rows, with the last attribute as class. */
  static Instances empty(Attribute... attributes) {
    Instances data = new Instances("generated", new ArrayList<>(List.of(attributes)), 0);
    data.setClassIndex(attributes.length - 1);
    return data;
  }

  static <T extends Classifier & OptionHandler> T trained(T scheme, String options, Instances data)
      throws Exception {
    scheme.setOptions(Utils.splitOptions(options));
    scheme.buildClassifier(data);
    return scheme;
  }

  static double logLoss(Classifier model, Instances data) throws Exception {
    double sum = 0;
    for (Instance row : data) {
      sum -= Math.log(model.distributionForInstance(row)[(int) row.classValue()]);
    }
    return sum / data.size();
  }

  static double percentCorrect(Classifier model, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(model, data);
    return evaluation.pctCorrect();
  }
}
