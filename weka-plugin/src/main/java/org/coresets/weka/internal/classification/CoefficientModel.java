package org.coresets.weka.internal.classification;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticRegression;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Attribute;
import weka.core.Instance;

/** A logistic model of instances, which prints in the user's units. */
public final class CoefficientModel implements ClassModel {
  private static final long serialVersionUID = 1L;

  private final Features features;
  private final LogisticModel model;
  private final double ridge;

  public CoefficientModel(Features features, LogisticModel model, double ridge) {
    this.features = features;
    this.model = model;
    this.ridge = ridge;
  }

  /** The core's solver for the features' classes. */
  public static LogisticRegression solver(Features features, double ridge) {
    return LogisticRegression.create().withRidge(ridge).withClasses(features.header().numClasses());
  }

  @Override
  public double[] distribution(Instance instance) {
    return model.probabilities(features.of(instance));
  }

  Features features() {
    return features;
  }

  /** The classes with rows, of which the last is what the others are compared with. */
  int[] present() {
    return IntStream.range(0, model.classes()).filter(model::hasClass).toArray();
  }

  /** The features that varied in training. */
  int[] shown() {
    return IntStream.range(0, model.columns())
        .filter(f -> features.encoding().scale(f) != 0)
        .toArray();
  }

  /**
   * Laid out as Logistic's: the intercepts, then a row for each variable; a column for each class.
   */
  public double[][] coefficients() {
    LogisticModel raw = model.inRawUnits(features.encoding());
    int[] present = present();
    int[] shown = shown();
    int last = present[present.length - 1];
    double[] reference = raw.coefficients(last);
    double[][] table = new double[shown.length + 1][present.length - 1];
    for (int k = 0; k < present.length - 1; k++) {
      double[] own = raw.coefficients(present[k]);
      table[0][k] = raw.intercept(present[k]) - raw.intercept(last);
      for (int i = 0; i < shown.length; i++) {
        table[i + 1][k] = own[shown[i]] - reference[shown[i]];
      }
    }
    return table;
  }

  @Override
  public String toString() {
    int[] present = present();
    Attribute classes = features.header().classAttribute();
    String title = "Logistic Regression with ridge parameter of " + ridge + "\n";
    String last = classes.value(present[present.length - 1]);
    if (present.length == 1) {
      return title + "All rows have the class " + last + "\n";
    }
    List<String> absent =
        IntStream.range(0, model.classes())
            .filter(k -> !model.hasClass(k))
            .mapToObj(classes::value)
            .toList();
    double[][] coefficients = coefficients();
    TextTable slopes = table(coefficients, DoubleUnaryOperator.identity());
    slopes.addRow("Intercept", present.length - 1, k -> TextTable.number(coefficients[0][k]));
    return title
        + ("Odds are against the class " + last + "\n")
        + (absent.isEmpty() ? "" : "Classes without rows: " + String.join(", ", absent) + "\n")
        + ("\nCoefficients...\n" + slopes)
        + ("\nOdds Ratios...\n" + table(coefficients, Math::exp));
  }

  private TextTable table(double[][] coefficients, DoubleUnaryOperator shownAs) {
    int[] present = present();
    int columns = present.length - 1;
    TextTable table = new TextTable();
    table.addRow("", 1, k -> "Class");
    table.addRow("Variable", columns, k -> features.header().classAttribute().value(present[k]));
    table.addRule();
    int[] shown = shown();
    for (int i = 0; i < shown.length; i++) {
      double[] row = coefficients[i + 1];
      table.addRow(
          FeatureNames.of(features, shown[i]),
          columns,
          k -> TextTable.number(shownAs.applyAsDouble(row[k])));
    }
    return table;
  }

  /** The model as a solution for encoded points. */
  public Solution solution() {
    return model;
  }
}
