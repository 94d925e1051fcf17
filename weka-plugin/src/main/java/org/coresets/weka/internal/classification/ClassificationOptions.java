package org.coresets.weka.internal.classification;

import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticRegression;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.SummaryOptions;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/** Options that several classification schemes have. */
public final class ClassificationOptions {
  public static final Setting<Double> RIDGE =
      Setting.number(
              "R",
              LogisticRegression.DEFAULT_RIDGE,
              "The ridge of logistic regression, as in Logistic on the full data: it multiplies the squared"
                  + " coefficients of the standardised attributes.")
          .where(ridge -> ridge >= 0 && Double.isFinite(ridge), "finite and at least 0");

  public static final Setting<LogisticMethod> METHOD =
      Setting.choice(
          "method",
          LogisticMethod.PILOT,
          "How rows are chosen: by rounds of pilot models, by the root of their leverage, by the bound"
              + " of Huggins and others, or uniformly within each class.");

  private ClassificationOptions() {}

  /** The {@code -C} of a support vector machine, with the default of SMO. */
  public static Setting<Double> cost(String help) {
    return Setting.number("C", 1, help)
        .where(cost -> cost > 0 && Double.isFinite(cost), "finite and above 0");
  }

  /** Refuses a size that cannot hold a row of every class that has one. */
  public static void requireRoom(int size, Instances data) {
    if (size > 0 && size < data.numClasses()) {
      long classes =
          data.stream()
              .filter(row -> !row.classIsMissing() && row.weight() > 0)
              .mapToDouble(Instance::classValue)
              .distinct()
              .count();
      SummaryOptions.requireRoom(size, classes, "the number of classes, " + classes);
    }
  }

  /** Adds a nominal class to a classifier's capabilities. */
  public static Capabilities withNominalClass(Capabilities capabilities) {
    capabilities.enable(Capabilities.Capability.NOMINAL_CLASS);
    return capabilities;
  }
}
