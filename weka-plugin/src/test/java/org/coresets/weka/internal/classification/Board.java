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

/** Points on a board, whose class is a known rule of two numbers and a colour. */
final class Board {
  private Board() {}

  static Instances of(int rows, long seed) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    attributes.add(new Attribute("x"));
    attributes.add(new Attribute("y"));
    attributes.add(new Attribute("colour", List.of("red", "green", "blue")));
    attributes.add(new Attribute("noise"));
    attributes.add(new Attribute("class", List.of("out", "in")));
    Instances data = new Instances("board", attributes, rows);
    data.setClassIndex(4);
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < rows; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      int colour = random.nextInt(3);
      double noise = random.nextInt(10) == 0 ? Double.NaN : random.nextInt(5);
      boolean in = colour != 1 && Math.hypot(x - 0.5, y - 0.5) < 0.2;
      data.add(new DenseInstance(1, new double[] {x, y, colour, noise, in ? 1 : 0}));
    }
    return data;
  }

  static Evaluation test(Classifier model) throws Exception {
    Instances fresh = of(10_000, 99);
    Evaluation evaluation = new Evaluation(fresh);
    for (Instance row : fresh) {
      evaluation.evaluateModelOnce(model, row);
    }
    return evaluation;
  }

  static <C extends Classifier> C trained(C model, Instances data) throws Exception {
    model.buildClassifier(data);
    return model;
  }
}
