package org.coresets.weka.internal.classification;

import java.util.function.Supplier;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticRegression;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/** Options that several classification schemes have. */
public final class ClassificationOptions {
  private ClassificationOptions() {}

  public static void ridge(
      OptionTable table, Supplier<Double> getter, OptionTable.Setter<Double> setter) {
    table.number(
        "R",
        "The ridge of logistic regression, as in Logistic on the full data: it multiplies the squared"
            + " coefficients of the standardised attributes.",
        LogisticRegression.DEFAULT_RIDGE,
        getter,
        setter);
  }

  public static double checkedRidge(double ridge) {
    OptionTable.require(ridge >= 0 && Double.isFinite(ridge), "R", "finite and at least 0", ridge);
    return ridge;
  }

  public static double checkedCost(double cost) {
    OptionTable.require(cost > 0 && Double.isFinite(cost), "C", "finite and above 0", cost);
    return cost;
  }

  public static void method(
      OptionTable table,
      Supplier<LogisticMethod> getter,
      OptionTable.Setter<LogisticMethod> setter) {
    table.choice(
        "method",
        "How rows are chosen: by rounds of pilot models, by the root of their leverage, by the bound"
            + " of Huggins et al., or uniformly within each class.",
        LogisticMethod.PILOT,
        getter,
        setter);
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
      OptionTable.require(
          size >= classes, "size", "at least the number of classes, " + classes, size);
    }
  }

  /** Adds a nominal class to a classifier's capabilities. */
  public static Capabilities withNominalClass(Capabilities capabilities) {
    capabilities.enable(Capabilities.Capability.NOMINAL_CLASS);
    return capabilities;
  }
}
