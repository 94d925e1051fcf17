package org.coresets.weka.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.classifiers.Classifier;
import weka.classifiers.functions.LinearRegression;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;

/** Data and conveniences for the tests of regression and subspace schemes. */
public final class LinearData {
  private LinearData() {}

  /** Numeric attributes a, b, c and so on. */
  public static Instances numeric(double[]... rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < rows[0].length; c++) {
      attributes.add(new Attribute(String.valueOf((char) ('a' + c))));
    }
    Instances data = new Instances("numbers", attributes, rows.length);
    Arrays.stream(rows).forEach(row -> data.add(new DenseInstance(1, row)));
    return data;
  }

  /** A date, a heavy-tailed number with gaps, a group with a rare value, and a class with gaps. */
  public static Instances sales(int size) {
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(
                new Attribute("time", "yyyy-MM-dd'T'HH:mm:ss"),
                new Attribute("amount"),
                new Attribute("group", List.of("common", "other", "rare")),
                new Attribute("price")));
    Instances data = new Instances("sales", attributes, size);
    data.setClassIndex(3);
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      double amount = Math.exp(random.nextGaussian());
      int group = i % (size / 4) == 7 ? 2 : i % 2;
      double price = 0.001 * i + 2 * amount + Math.pow(30, group) + random.nextGaussian();
      double[] cells = {
        1.7e12 + 1000.0 * i,
        i % 50 == 0 ? Double.NaN : amount,
        group,
        i % 20 == 3 ? Double.NaN : price
      };
      data.add(new DenseInstance(1 + i % 3, cells));
    }
    return data;
  }

  /**
   * Sparse rows in 5,000 columns, each a multiple of one of three, and a class of that times 1, 2
   * or 3.
   */
  public static Instances wide(int size) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c <= 5000; c++) {
      attributes.add(new Attribute("w" + c));
    }
    Instances data = new Instances("wide", attributes, size);
    data.setClassIndex(5000);
    for (int i = 0; i < size; i++) {
      double count = 1 + i % 7;
      data.add(
          new SparseInstance(
              1,
              new double[] {count, count * (1 + i % 3)},
              new int[] {1000 * (i % 3), 5000},
              5001));
    }
    return data;
  }

  public static Instances filter(Filter filter, String options, Instances data) throws Exception {
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  /** Fits LinearRegression with the options under which it honours weights. */
  public static Classifier leastSquares(Instances data, String options) throws Exception {
    LinearRegression learner = new LinearRegression();
    learner.setOptions(Utils.splitOptions("-S 1 -C " + options));
    learner.buildClassifier(data);
    return learner;
  }

  public static double squaredError(Classifier model, Instances data) throws Exception {
    double sum = 0;
    for (Instance row : data) {
      sum +=
          row.classIsMissing()
              ? 0
              : row.weight() * Math.pow(model.classifyInstance(row) - row.classValue(), 2);
    }
    return sum;
  }
}
